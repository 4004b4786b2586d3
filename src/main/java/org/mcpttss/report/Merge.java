package org.mcpttss.report;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mcpttss.result.KnownFailure;
import org.mcpttss.result.RunInfo;
import org.mcpttss.result.RunResult;

/** Joins runs, such as the shards of one suite. */
final class Merge {
    private Merge() {}

    static RunResult of(List<RunResult> results) {
        if (results.isEmpty()) {
            throw new IllegalArgumentException("no run to merge");
        }
        if (results.size() == 1) {
            return results.get(0);
        }
        List<RunInfo> runs = results.stream().map(RunResult::run).toList();
        List<String> problems = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            // A shard that an earlier merge lacked may be among the other runs.
            List<String> gaps = Shards.missing(runs.get(i).shards());
            for (String problem : runs.get(i).problems()) {
                if (!gaps.contains(problem)) {
                    problems.add("Run " + (i + 1) + " of " + results.size() + ": " + problem);
                }
            }
        }
        Instant started = runs.stream()
                .map(RunInfo::started)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        RunInfo merged = new RunInfo(
                joined(runs, RunInfo::harness),
                joined(runs, RunInfo::profile),
                joined(runs, RunInfo::source),
                settings(runs),
                started,
                runs.stream().mapToLong(RunInfo::durationMillis).sum(),
                runs.stream().anyMatch(RunInfo::strict),
                runs.stream().mapToDouble(RunInfo::timeScale).min().orElseThrow(),
                notChecked(runs),
                problems);
        return new RunResult(
                withTheRest(merged, runs),
                results.stream().flatMap(result -> result.cases().stream()).toList());
    }

    private static RunInfo withTheRest(RunInfo merged, List<RunInfo> runs) {
        Map<String, Boolean> capabilities = new TreeMap<>();
        runs.forEach(
                run -> run.capabilities().forEach((name, has) -> capabilities.merge(name, has, Boolean::logicalOr)));
        RunInfo whole = merged.declaring(capabilities)
                .repeated(runs.stream().mapToInt(RunInfo::repeats).max().orElseThrow())
                .holding(runs.stream().flatMap(run -> run.shards().stream()).toList());
        List<List<KnownFailure>> baselines =
                runs.stream().map(RunInfo::baseline).filter(Objects::nonNull).toList();
        return baselines.isEmpty()
                ? whole
                : whole.against(
                        baselines.stream().flatMap(List::stream).distinct().toList());
    }

    private static String joined(List<RunInfo> runs, Function<RunInfo, String> value) {
        return runs.stream()
                .map(value)
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
    }

    private static Map<String, String> settings(List<RunInfo> runs) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (RunInfo run : runs) {
            for (String key : run.settings().keySet()) {
                settings.computeIfAbsent(
                        key, k -> joined(runs, other -> other.settings().getOrDefault(k, "")));
            }
        }
        return settings;
    }

    private static List<String> notChecked(List<RunInfo> runs) {
        List<String> sentences = new ArrayList<>(runs.stream()
                .flatMap(run -> run.notChecked().stream())
                .distinct()
                .toList());
        long lenient = runs.stream().filter(run -> !run.strict()).count();
        if (lenient > 0 && lenient < runs.size()) {
            sentences.add("Strict rows only warned in " + lenient + " of the " + runs.size() + " merged runs.");
        }
        return sentences;
    }
}
