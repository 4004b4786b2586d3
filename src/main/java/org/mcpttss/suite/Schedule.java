package org.mcpttss.suite;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcpttss.result.KnownFailure;
import org.mcpttss.result.RunInfo;
import org.mcpttss.result.Shard;

/**
 * How a run goes through its cases.
 *
 * @param repeats how often each case runs
 * @param mostAtOnce a cap on the cases that run side by side
 * @param failFast whether the first case that does not count as passed ends the run
 * @param baseline null if the run is held against none
 * @param shard null if the selection was not split
 */
public record Schedule(
        int repeats,
        int mostAtOnce,
        boolean failFast,
        @Nullable List<KnownFailure> baseline,
        @Nullable Shard shard) {
    public static final int MOST_AT_ONCE = 200;

    /** Each case once, to the end. */
    public static final Schedule PLAIN = new Schedule(1, MOST_AT_ONCE, false, null, null);

    RunInfo describe(RunInfo run) {
        RunInfo described = run.repeated(repeats).holding(shard == null ? List.of() : List.of(shard));
        return baseline == null ? described : described.against(baseline);
    }
}
