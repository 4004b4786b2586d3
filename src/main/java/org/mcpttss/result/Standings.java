package org.mcpttss.result;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@link Standing} of each result of one run. */
public final class Standings {
    private final boolean baselined;
    private final Map<String, List<KnownFailure>> entries;
    private final Map<String, List<Verdict>> attempts;

    /** For a run that is still going on, and whose attempts cannot be compared yet. */
    public Standings(@Nullable List<KnownFailure> baseline) {
        this(baseline, Map.of());
    }

    Standings(RunInfo run, List<CaseResult> cases) {
        this(
                run.baseline(),
                cases.stream()
                        .filter(result -> run.repeats() > 1 && result.ran() && !cutShort(result, run))
                        .collect(groupingBy(CaseResult::id, mapping(CaseResult::verdict, toList()))));
    }

    private Standings(@Nullable List<KnownFailure> baseline, Map<String, List<Verdict>> attempts) {
        this.attempts = attempts;
        baselined = baseline != null;
        entries = baseline == null ? Map.of() : baseline.stream().collect(groupingBy(KnownFailure::caseId));
    }

    /** The end of the run says nothing of the client. */
    private static boolean cutShort(CaseResult result, RunInfo run) {
        return result.verdict() == Verdict.INCONC
                && run.problems().stream().anyMatch(problem -> problem.endsWith(result.reason()));
    }

    public Standing of(CaseResult result) {
        return Standing.of(
                result,
                entries.getOrDefault(result.id(), List.of()),
                baselined,
                attempts.getOrDefault(result.id(), List.of()));
    }

    /** What the result counts as for the exit code. */
    public Verdict weigh(CaseResult result) {
        return of(result).weigh(result.verdict());
    }
}
