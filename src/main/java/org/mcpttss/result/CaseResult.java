package org.mcpttss.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of one case.
 *
 * @param verdict NONE for a case that was planned but not run
 * @param step the step that decided a verdict other than PASS
 * @param reason one sentence
 * @param purposes the verdict of each test purpose, in the case's order
 * @param purposeTexts what each test purpose says
 * @param notChecked what this case did not or could not judge, a sentence each
 * @param notes what the operator added
 */
public record CaseResult(
        String id,
        String title,
        Origin origin,
        Verdict verdict,
        @Nullable String step,
        String reason,
        Map<String, Verdict> purposes,
        Map<String, String> purposeTexts,
        List<Finding> findings,
        List<String> notChecked,
        Instant started,
        long durationMillis,
        List<StepResult> steps,
        List<TraceEntry> trace,

        @JsonSetter(nulls = Nulls.AS_EMPTY) @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<String> notes,

        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable ClientLog client) {

    /** As the engine gives it. */
    public CaseResult(
            String id,
            String title,
            Origin origin,
            Verdict verdict,
            @Nullable String step,
            String reason,
            Map<String, Verdict> purposes,
            Map<String, String> purposeTexts,
            List<Finding> findings,
            List<String> notChecked,
            Instant started,
            long durationMillis,
            List<StepResult> steps,
            List<TraceEntry> trace) {
        this(
                id,
                title,
                origin,
                verdict,
                step,
                reason,
                purposes,
                purposeTexts,
                findings,
                notChecked,
                started,
                durationMillis,
                steps,
                trace,
                List.of(),
                null);
    }

    public boolean ran() {
        return verdict != Verdict.NONE && verdict != Verdict.SKIPPED;
    }

    /** The findings that are more than warnings. */
    public List<Finding> faults() {
        return findings.isEmpty()
                ? List.of()
                : findings.stream().filter(Finding::fails).toList();
    }

    /** Whether the UE's faults are all that went wrong, and nothing of the set-up broke. */
    public boolean decidedByItsFaults() {
        Set<String> faulty = faults().stream().map(Finding::step).collect(Collectors.toSet());
        return (verdict == Verdict.FAIL || verdict == Verdict.INCONC)
                && faulty.contains(step)
                && steps.stream().noneMatch(one -> one.verdict() == Verdict.ERROR);
    }

    public CaseResult withNotes(List<String> all) {
        return copy(verdict, reason, all, client);
    }

    public CaseResult withClient(ClientLog log) {
        return copy(verdict, reason, notes, log);
    }

    /** This result, with a verdict that something outside the case has decided. */
    public CaseResult overruled(Verdict other, String why) {
        return copy(other, why, notes, client);
    }

    private CaseResult copy(Verdict outcome, String why, List<String> all, @Nullable ClientLog log) {
        return new CaseResult(
                id,
                title,
                origin,
                outcome,
                step,
                why,
                purposes,
                purposeTexts,
                findings,
                notChecked,
                started,
                durationMillis,
                steps,
                trace,
                List.copyOf(all),
                log);
    }
}
