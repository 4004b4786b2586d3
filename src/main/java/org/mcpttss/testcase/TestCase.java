package org.mcpttss.testcase;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A case made ready to run for one profile.
 *
 * @param guard the longest that it may take, an upper tester's time aside; null to let the engine work it out
 */
public record TestCase(
        CaseFile file,
        Flow.Series preamble,
        Flow.Series body,
        Flow.Series postamble,
        @Nullable Duration guard) {

    public String id() {
        return file.id();
    }

    public Flow.Series all() {
        return new Flow.Series(List.of(preamble, body, postamble));
    }

    public List<Step> steps() {
        return all().steps().toList();
    }

    /** About how long it takes with a quick client: its waits, silences and timers, and a moment for each step. */
    public Duration expectedDuration() {
        return steps().stream().map(TestCase::durationOf).reduce(Duration.ZERO, Duration::plus);
    }

    private static Duration durationOf(Step step) {
        Duration time = step.head().delay().plusMillis(20);
        if (step instanceof Step.Wait wait) {
            return time.plus(wait.time());
        } else if (step instanceof Step.Expect expect) {
            Duration within = Objects.requireNonNullElse(expect.timing().within(), Duration.ZERO);
            return time.plus(
                    expect.forbidden()
                            ? within
                            : expect.timing().notBefore().isZero()
                                    ? within.dividedBy(2)
                                    : expect.timing().notBefore());
        }
        return time;
    }
}
