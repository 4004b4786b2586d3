package org.mcpttss.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.KnownFailure;
import org.mcpttss.result.RunInfo;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Standing;
import org.mcpttss.result.Standings;
import org.mcpttss.result.Verdict;

/** The phrases for baselines, repeats and waivers that all reports share. None of them is escaped yet. */
final class Remarks {
    private static final String FLAKY = "flaky";
    private static final String MENDED = "mended but still in the baseline";
    private static final String KNOWN = "failed as known";

    /** The order in which a reader wants them. */
    private static final List<String> OUTCOMES = List.of(
            Words.outcome(Verdict.FAIL),
            FLAKY,
            MENDED,
            Words.outcome(Verdict.ERROR),
            Words.outcome(Verdict.INCONC),
            Words.outcome(Verdict.NONE),
            KNOWN,
            Words.outcome(Verdict.PASS),
            Words.outcome(Verdict.SKIPPED));

    private Remarks() {}

    /** Such as "12 cases: 1 flaky, 2 failed as known, 9 passed". A repeated case counts once. */
    static String counts(RunResult result) {
        Standings standings = result.standings();
        int repeats = result.run().repeats();
        Map<Object, Integer> worst = new HashMap<>();
        for (CaseResult one : result.cases()) {
            worst.merge(
                    repeats > 1 ? one.id() : worst.size(),
                    OUTCOMES.indexOf(outcome(one, standings.of(one))),
                    Math::min);
        }
        Map<Integer, Long> counts = worst.values().stream()
                .collect(Collectors.groupingBy(rank -> rank, TreeMap::new, Collectors.counting()));
        String parts = counts.entrySet().stream()
                .map(count -> Words.number(count.getValue()) + " " + OUTCOMES.get(count.getKey()))
                .collect(joining(", "));
        return Words.count(worst.size(), "case")
                + (repeats > 1 ? ", " + repeats + " times each" : "")
                + (parts.isEmpty() ? "" : ": " + parts);
    }

    private static String outcome(CaseResult result, Standing standing) {
        return switch (standing.kind()) {
            case FLAKY -> FLAKY;
            case MENDED -> MENDED;
            case KNOWN -> KNOWN;
            case PLAIN, NEW -> Words.outcome(result.verdict());
        };
    }

    /** The word that stands for a result: KNOWN, MENDED, FLAKY, or else its verdict. */
    static String label(CaseResult result, Standing standing) {
        return switch (standing.kind()) {
            case PLAIN, NEW -> result.verdict().name();
            case KNOWN, MENDED, FLAKY -> standing.kind().name();
        };
    }

    /** What the baseline and the other attempts add to a result, a sentence each. */
    static List<String> of(Standing standing) {
        List<String> sentences = new ArrayList<>();
        if (standing.kind() == Standing.Kind.FLAKY) {
            sentences.add("Flaky: its attempts were " + verdicts(standing.attempts()) + ".");
        }
        standing.fresh().stream()
                .map(fault -> "New failure: step " + fault.step() + ", " + fault.field() + ".")
                .distinct()
                .forEach(sentences::add);
        standing.mended()
                .forEach(entry -> sentences.add("No longer fails: " + place(entry) + " (" + entry.reason()
                        + "). Take it out of the baseline."));
        standing.known()
                .forEach(entry -> sentences.add("Known failure: " + place(entry) + " (" + entry.reason() + ")."));
        return sentences;
    }

    /** The one line that says why a result has its label. */
    static String headline(CaseResult result, Standing standing) {
        return switch (standing.kind()) {
            case PLAIN, NEW -> Words.reason(result);
            case KNOWN, MENDED, FLAKY -> of(standing).get(0);
        };
    }

    private static String place(KnownFailure entry) {
        return "step " + entry.step() + ", " + entry.field();
    }

    /** Such as "2 PASS, 1 FAIL". */
    private static String verdicts(List<Verdict> attempts) {
        return attempts.stream()
                .distinct()
                .map(verdict -> Collections.frequency(attempts, verdict) + " " + verdict)
                .collect(joining(", "));
    }

    /** Such as "; 2 warnings; 1 waived fault", or nothing. */
    static String tolerated(RunResult result) {
        Map<Boolean, Long> waived = result.cases().stream()
                .flatMap(one -> Words.warnings(one).stream())
                .collect(Collectors.partitioningBy(finding -> finding.waiver() != null, Collectors.counting()));
        return some(waived.getOrDefault(false, 0L), "warning") + some(waived.getOrDefault(true, 0L), "waived fault");
    }

    private static String some(long count, String noun) {
        return count == 0 ? "" : "; " + Words.count(count, noun);
    }

    /** How the run differed from a default one, a sentence each. */
    static List<String> conditions(RunInfo run) {
        List<String> sentences = new ArrayList<>(Words.conditions(run));
        if (run.shards().size() == 1 && run.shards().get(0).of() > 1) {
            sentences.add("This is shard " + run.shards().get(0).number() + " of "
                    + run.shards().get(0).of() + ".");
        }
        return sentences;
    }
}
