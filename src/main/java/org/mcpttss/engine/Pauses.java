package org.mcpttss.engine;

import java.time.Duration;
import org.mcpttss.testcase.Step;

/** Floor messages, SIP and the user reach a client on different ways, so one cue could overtake the one before. */
final class Pauses {
    /** Lets the UE take in one cue before the next comes on another way. */
    private static final Duration SETTLING = Duration.ofMillis(80);

    private Pauses() {}

    /**
     * How long the SS holds a step back.
     *
     * @param transit how long a packet may be on its way
     */
    static Duration before(StepRun run, Duration transit) {
        Duration delay = run.step.head().delay();
        if (run.step instanceof Step.Expect) {
            return delay;
        } else if (!delay.isZero()) {
            // What the UE does too early must have the time to get here.
            return delay.plus(transit.multipliedBy(2));
        } else if (run.opening) {
            // Messages of the case before may still be on their way: first the SS's, and after the reset the UE's.
            return transit;
        }
        return run.before.stream()
                .filter(earlier -> earlier.status == StepRun.Status.DONE)
                .reduce((first, second) -> second)
                .map(last -> last.step instanceof Step.Send sent ? after(sent, run.step, transit) : Duration.ZERO)
                .orElse(Duration.ZERO);
    }

    private static Duration after(Step.Send sent, Step next, Duration transit) {
        if (next instanceof Step.User) {
            return sent.table().isSip() ? transit : SETTLING.plus(transit);
        } else if (next instanceof Step.Send send) {
            boolean sameWay = send.table().isSip()
                    ? sent.table().isSip()
                    : send.table().method().equals(sent.table().method());
            return sameWay ? Duration.ZERO : SETTLING;
        }
        return Duration.ZERO;
    }
}
