package org.mcpttss.engine;

import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import org.mcpttss.profile.Profile;
import org.mcpttss.testcase.Step;

/**
 * The circumstances of one case.
 *
 * @param timeScale shortens the table's waits and silences
 * @param leftovers marks of the messages of the case before, whose late copies must not be judged
 */
public record Setup(Profile profile, boolean strict, double timeScale, Set<String> leftovers) {

    public Duration scaled(Duration time) {
        return Duration.ofNanos(Math.round(time.toNanos() * timeScale));
    }

    /** How long a forbidden message is watched for. A timer of the UE cannot be shortened. */
    public Duration silence(Step.Timing timing) {
        Duration within = Objects.requireNonNullElse(timing.within(), reply());
        return timing.notBefore().isZero() ? scaled(within) : within;
    }

    public Duration reply() {
        return profile.timers().reply();
    }
}
