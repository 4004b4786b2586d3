package org.mcpttss.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mcpttss.input.Durations;
import org.mcpttss.result.Verdict;
import org.mcpttss.testcase.Step;

/**
 * The user's steps that race a timer of the client. Once the user is late the client may have moved on by itself, so
 * what it does next proves nothing either way.
 */
final class UserDeadlines {
    private final Stage stage;
    private final List<Race> races = new ArrayList<>();

    private static final class Race {
        final StepRun run;
        final Duration time;
        final long deadline;
        long confirmed = Long.MAX_VALUE;

        Race(StepRun run, Duration time, long deadline) {
            this.run = run;
            this.time = time;
            this.deadline = deadline;
        }

        String reason() {
            return "Step " + run.label() + " was not confirmed within the " + Durations.text(time)
                    + " that the client's own timer leaves, so the client may have moved on by itself.";
        }
    }

    UserDeadlines(Stage stage) {
        this.stage = stage;
    }

    /** The step's turn has come. The client's timer has run since the last message before it. */
    void due(StepRun run, Step.User step) {
        Duration time = step.within();
        if (time == null) {
            return;
        }
        long since = run.before.stream()
                .filter(earlier -> earlier.step instanceof Step.Exchange && earlier.message != null)
                .mapToLong(earlier -> earlier.effect)
                .max()
                .orElse(stage.timeline.now());
        races.add(new Race(run, time, since + Timeline.micros(time)));
    }

    void asked(StepRun run) {
        races.stream().filter(race -> race.run.equals(run)).forEach(race -> countDown(race, race.deadline));
    }

    /** @param known false if a capture does not show when the user acted */
    void answered(StepRun run, boolean known) {
        for (Race race : List.copyOf(races)) {
            if (race.run.equals(run)) {
                race.confirmed = stage.timeline.now();
                countDown(race, race.confirmed);
                if (known && race.confirmed <= race.deadline) {
                    races.remove(race);
                }
            }
        }
    }

    /** A step has got its message. That shows the client in step again, unless the timer may have sent it. */
    void taken(StepRun taker, boolean speech) {
        for (Race race : List.copyOf(races)) {
            if (!taker.before.contains(race.run) && !race.run.label().equals(dueAfter(taker))) {
                continue;
            }
            // No timer makes a client speak.
            if (!speech && taker.effect > race.deadline && taker.effect < race.confirmed) {
                stage.scorecard.stop(race.run, Verdict.INCONC, race.reason());
            }
            countDown(race, stage.timeline.now());
            races.remove(race);
        }
    }

    private static String dueAfter(StepRun run) {
        return run.step instanceof Step.Expect step && step.timing().dueAfter() != null
                ? step.timing().dueAfter()
                : "";
    }

    /** Why a deviation that is found now cannot be charged to the UE. */
    Optional<Scorecard.Excuse> excuse() {
        return races.stream()
                .filter(race -> stage.timeline.now() > race.deadline)
                .findFirst()
                .map(race -> new Scorecard.Excuse(race.run, race.reason()));
    }

    private void countDown(Race race, long until) {
        if (stage.setup.profile().tester().operator()) {
            Duration left = Duration.ofNanos(Math.max(0, until - stage.timeline.now()) * 1000);
            stage.observer.waiting(stage.testCase.id(), race.run.label(), left);
        }
    }
}
