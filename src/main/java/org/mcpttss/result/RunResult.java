package org.mcpttss.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The content of results.json. */
public record RunResult(int format, RunInfo run, List<CaseResult> cases) {
    public static final int FORMAT = 1;

    public RunResult(RunInfo run, List<CaseResult> cases) {
        this(FORMAT, run, cases);
    }

    public long count(Verdict verdict) {
        return cases.stream().filter(c -> c.verdict() == verdict).count();
    }

    /** PASS only if the run is whole, at least one case ran, and all that ran passed. */
    public Verdict verdict() {
        return verdictOf(CaseResult::verdict);
    }

    /** The verdict behind the exit code: known failures count as passed, and mended ones as failed. */
    public Verdict outcome() {
        return verdictOf(standings()::weigh);
    }

    private Verdict verdictOf(Function<CaseResult, Verdict> weight) {
        Set<Verdict> all = cases.stream().map(weight).collect(Collectors.toSet());
        for (Verdict bad : List.of(Verdict.FAIL, Verdict.ERROR, Verdict.INCONC)) {
            if (all.contains(bad)) {
                return bad;
            }
        }
        if (all.contains(Verdict.NONE) || !run.problems().isEmpty() || cases.isEmpty()) {
            return Verdict.INCONC;
        }
        return all.contains(Verdict.PASS) ? Verdict.PASS : Verdict.SKIPPED;
    }

    /** It reads every case, so make it once. */
    public Standings standings() {
        return new Standings(run, cases);
    }

    /** The ids of the repeated cases whose attempts differ. */
    @JsonProperty(value = "flaky", access = JsonProperty.Access.READ_ONLY)
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public List<String> flaky() {
        Standings standings = standings();
        return cases.stream()
                .filter(result -> run.repeats() > 1 && standings.of(result).kind() == Standing.Kind.FLAKY)
                .map(CaseResult::id)
                .distinct()
                .toList();
    }

    public RunResult with(RunInfo other) {
        return new RunResult(other, cases);
    }

    /** This run with more reasons why it is not whole. */
    public RunResult withProblems(Collection<String> more) {
        return with(run.ended(
                run.durationMillis(),
                Stream.concat(run.problems().stream(), more.stream()).distinct().toList()));
    }
}
