package org.mcpttss.result;

import java.util.Collections;
import java.util.List;

/**
 * What one result means for its run, given the baseline and the other attempts of its case.
 *
 * @param known the entries of the baseline that it has
 * @param fresh its faults that the baseline lacks; empty in a run with no baseline
 * @param mended the entries of the baseline that it is seen to be rid of
 * @param attempts the verdict of each attempt of its case
 */
public record Standing(
        Kind kind, List<KnownFailure> known, List<Finding> fresh, List<KnownFailure> mended, List<Verdict> attempts) {

    /** Of a run with no baseline and no repeats. */
    public static final Standing PLAIN = new Standing(Kind.PLAIN, List.of(), List.of(), List.of(), List.of());

    /** Where several apply, the last wins. */
    public enum Kind {
        /** The verdict says it all. */
        PLAIN,
        /** The baseline has each of its faults, so it does not fail the run. */
        KNOWN,
        /** A known failure is gone. It fails the run, or the baseline would hide the fault's return. */
        MENDED,
        /** It has a fault that the baseline lacks. */
        NEW,
        /** The attempts of a repeated case differ. None of them counts as passed. */
        FLAKY
    }

    static Standing of(CaseResult result, List<KnownFailure> entries, boolean baselined, List<Verdict> attempts) {
        if (!baselined && attempts.isEmpty()) {
            return PLAIN;
        }
        List<Finding> faults = result.faults();
        List<KnownFailure> known = entries.stream()
                .filter(entry -> faults.stream().anyMatch(entry::covers))
                .toList();
        List<Finding> fresh = faults.stream()
                .filter(fault -> baselined && known.stream().noneMatch(entry -> entry.covers(fault)))
                .toList();
        boolean excused = fresh.isEmpty() && !known.isEmpty() && result.decidedByItsFaults();
        // A new fault, such as silence, may keep the step from seeing the known one.
        List<KnownFailure> mended = entries.stream()
                .filter(entry -> !known.contains(entry))
                .filter(entry -> result.verdict() == Verdict.PASS
                        || passed(result, entry.step())
                        || (excused && entry.step().equals(result.step())))
                .toList();
        Kind kind;
        if (attempts.stream().distinct().count() > 1) {
            kind = Kind.FLAKY;
        } else if (!fresh.isEmpty()) {
            kind = Kind.NEW;
        } else if (!mended.isEmpty()) {
            kind = Kind.MENDED;
        } else {
            kind = excused ? Kind.KNOWN : Kind.PLAIN;
        }
        return new Standing(kind, known, fresh, mended, attempts);
    }

    private static boolean passed(CaseResult result, String step) {
        return result.steps().stream().anyMatch(one -> one.label().equals(step) && one.verdict() == Verdict.PASS);
    }

    /** What a result with this verdict counts as for the exit code. */
    public Verdict weigh(Verdict verdict) {
        if (!mended.isEmpty()) {
            return Verdict.FAIL;
        }
        if (kind == Kind.FLAKY && verdict == Verdict.PASS) {
            return Collections.max(attempts);
        }
        return kind == Kind.KNOWN ? Verdict.PASS : verdict;
    }
}
