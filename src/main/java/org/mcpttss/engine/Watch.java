package org.mcpttss.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mcpttss.input.Durations;
import org.mcpttss.message.Text;
import org.mcpttss.table.Deviation;
import org.mcpttss.testcase.Step;

/** An open step that waits for a message from the UE, or for the lack of one. */
final class Watch {
    final StepRun run;
    final Step.Expect step;
    final Runnable then;

    /** The UE need not send it. */
    boolean optional;

    /** Run when its message is taken, before the step ends. */
    Runnable onTaken = () -> {};

    /** The first steps of the branches among which the UE chooses here. */
    List<Step.Expect> alternatives;

    /** When the UE's time started to run; -1 while it waits for the user. */
    long clockStart = -1;

    /** How long that time is. */
    Duration time = Duration.ZERO;

    /** The first request of its method that came meanwhile and counted as background. */
    @Nullable
    NearMiss nearMiss;

    int packets;
    final List<Timeline.Timer> timers = new ArrayList<>();

    /** @param key the field that shows it to be of another kind */
    record NearMiss(Seen seen, Deviation key) {}

    Watch(StepRun run, Step.Expect step, Runnable then) {
        this.run = run;
        this.step = step;
        this.then = then;
        this.alternatives = List.of(step);
    }

    String expectation() {
        if (step.forbidden()) {
            return "no " + step.table().title();
        }
        return alternatives.stream().map(one -> one.table().title()).distinct().collect(Collectors.joining(" or "));
    }

    /** What came in its time. */
    String whatCame() {
        if (packets > 0) {
            return "only " + packets;
        } else if (nearMiss == null) {
            return "nothing in " + Durations.text(time);
        }
        Deviation key = nearMiss.key();
        return "only a " + nearMiss.seen().summary() + " whose " + key.field() + " is "
                + (key.span() == null ? key.actual() : Text.quoted(key.actual())) + " (expected " + key.expected()
                + ")";
    }

    Deviation deviation(String field, String expected, String actual) {
        return new Deviation(
                step.head().level(), field, expected, actual, step.table().clause(), null);
    }
}
