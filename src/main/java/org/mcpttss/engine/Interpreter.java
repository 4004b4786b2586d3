package org.mcpttss.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.FieldPath;
import org.mcpttss.result.Verdict;
import org.mcpttss.testcase.Flow;
import org.mcpttss.testcase.Step;

/** Walks a case's flows. Nothing here blocks: each step calls its continuation when it is over. */
final class Interpreter {
    private final Stage stage;
    private final UserSteps user;
    private final Watches watches;
    private final SendSteps sends;

    /** What an opener's watch needs before it begins, by its label. */
    private final Map<String, Consumer<Watch>> openers = new HashMap<>();

    private final List<Flow.Option> openOptions = new ArrayList<>();
    private int runningOptions;
    private @Nullable Runnable afterOptions;

    Interpreter(Stage stage, UserSteps user, Watches watches, SendSteps sends) {
        this.stage = stage;
        this.user = user;
        this.watches = watches;
        this.sends = sends;
    }

    /** Runs a phase to its end: its steps, the replies to them, and the optional parts that the UE has begun. */
    void phase(Flow flow, Runnable then) {
        run(
                flow,
                () -> user.whenAnswered(() -> {
                    List.copyOf(openOptions).forEach(this::close);
                    afterOptions = () -> user.whenAnswered(then);
                    optionEnded(0);
                }));
    }

    private void run(Flow flow, Runnable then) {
        if (stage.scorecard.stopped()) {
            return;
        }
        if (flow instanceof Step step) {
            step(step, then);
        } else if (flow instanceof Flow.Series series) {
            series(series.parts(), then);
        } else if (flow instanceof Flow.AnyOrder) {
            int[] left = {flow.parts().size()};
            flow.parts()
                    .forEach(branch -> run(branch, () -> {
                        if (--left[0] == 0) {
                            then.run();
                        }
                    }));
        } else if (flow instanceof Flow.Choice choice) {
            choice(choice, then);
        } else if (flow instanceof Flow.Option option) {
            option(option, then);
        } else {
            gate((Flow.Gate) flow, then);
        }
    }

    private void gate(Flow.Gate gate, Runnable then) {
        boolean holds =
                gate.ofStep() ? happened(gate.name()) : stage.setup.profile().supports(gate.name());
        if (holds == gate.wanted()) {
            run(gate.body(), then);
        } else {
            stage.skip(gate, "only if " + gate.condition());
            then.run();
        }
    }

    /** Takes a step's label, and after a slash a field that its message must have. */
    private boolean happened(String name) {
        String[] pieces = name.split("/", 2);
        StepRun run = stage.board.run(pieces[0]);
        return run.status == StepRun.Status.DONE
                && (pieces.length == 1
                        || (run.message != null
                                && !run.message
                                        .select(FieldPath.parse(pieces[1]))
                                        .isEmpty()));
    }

    private void series(List<Flow> parts, Runnable then) {
        if (parts.isEmpty()) {
            then.run();
        } else {
            run(parts.get(0), () -> series(parts.subList(1, parts.size()), then));
        }
    }

    private void choice(Flow.Choice choice, Runnable then) {
        List<Step.Expect> firsts =
                choice.parts().stream().map(Flow.Series::opener).toList();
        for (Flow.Series branch : choice.parts()) {
            Runnable dropOthers = () -> choice.parts().stream()
                    .filter(other ->
                            !other.opener().label().equals(branch.opener().label()))
                    .forEach(other -> stage.skip(other, "another branch was taken"));
            openers.put(branch.opener().label(), watch -> {
                watch.alternatives = firsts;
                watch.onTaken = dropOthers;
            });
            run(branch, () -> {
                dropOthers.run();
                then.run();
            });
        }
    }

    private void option(Flow.Option option, Runnable then) {
        StepRun opener = stage.board.run(option.body().opener().label());
        openers.put(opener.label(), watch -> {
            watch.optional = true;
            watch.onTaken = () -> runningOptions++;
        });
        if (option.window() != null) {
            stage.whenOver(opener.label(), () -> close(option));
            run(option.body(), () -> {
                optionEnded(opener.message != null ? 1 : 0);
                then.run();
            });
            return;
        }
        openOptions.add(option);
        run(option.body(), () -> optionEnded(opener.message != null ? 1 : 0));
        if (option.until() != null) {
            stage.whenOver(option.until(), () -> close(option));
        }
        then.run();
    }

    private void close(Flow.Option option) {
        if (stage.board.run(option.body().opener().label()).status != StepRun.Status.DONE) {
            stage.skip(option, "optional; did not come");
        }
    }

    private void optionEnded(int count) {
        runningOptions -= count;
        Runnable next = afterOptions;
        if (runningOptions == 0 && next != null) {
            afterOptions = null;
            next.run();
        }
    }

    private void step(Step step, Runnable then) {
        StepRun run = stage.board.run(step.label());
        boolean orphan = step instanceof Step.Exchange exchange
                && stage.board
                        .find(exchange.request())
                        .filter(request -> request.isOver() && request.seen == null)
                        .isPresent();
        if (run.isOver() || orphan) {
            stage.skip(step, "its request did not come");
            then.run();
            return;
        }
        Duration pause = stage.ports.foreign() && !(step instanceof Step.Expect)
                ? Duration.ZERO
                : Pauses.before(run, stage.setup.profile().timers().transit());
        if (pause.isZero()) {
            start(run, then);
        } else {
            stage.after(pause, () -> start(run, then));
        }
    }

    private void start(StepRun run, Runnable then) {
        if (run.step instanceof Step.User step) {
            user.run(run, step, then);
        } else if (run.step instanceof Step.Expect step) {
            expect(run, step, then);
        } else if (run.step instanceof Step.Send step) {
            // After a user's step, a request is a new cue and must not run ahead of it. A response never waits:
            // the UE's transaction would time out while an operator thinks.
            boolean afterUser = run.before.stream()
                    .map(earlier -> earlier.step)
                    .filter(earlier -> !(earlier instanceof Step.Wait
                            || (earlier instanceof Step.Expect silence && silence.forbidden())))
                    .reduce((first, second) -> second)
                    .filter(Step.User.class::isInstance)
                    .isPresent();
            Runnable send = () -> sends.run(run, step, then);
            if (afterUser && !step.table().isResponse()) {
                user.whenFree(send);
            } else {
                send.run();
            }
        } else if (stage.ports.foreign()) {
            stage.skip(run.step, "the server in the capture kept its own time");
            then.run();
        } else {
            user.whenActed(() -> pause(run, stage.setup.scaled(((Step.Wait) run.step).time()), then));
        }
    }

    private void pause(StepRun run, Duration time, Runnable then) {
        stage.open(run);
        stage.observer.waiting(stage.testCase.id(), run.label(), time);
        stage.after(time, () -> {
            run.effect = stage.timeline.now();
            stage.pass(run);
            then.run();
        });
    }

    private void expect(StepRun run, Step.Expect step, Runnable then) {
        if (step.forbidden() && stage.ports.foreign() && !openers.containsKey(step.label())) {
            if (user.actionUnseen()) {
                stage.scorecard.doubt(
                        run,
                        Verdict.INCONC,
                        "A capture does not show whether the user acted, so the UE's silence proves nothing.");
            }
            List<StepRun> later = stage.board.runs().stream()
                    .filter(other -> other.before.contains(run))
                    .toList();
            Optional<StepRun> next = later.stream()
                    .filter(other -> other.step instanceof Step.Exchange)
                    .findFirst();
            if (next.isPresent()
                    && (later.get(0).step instanceof Step.User || later.get(0).step instanceof Step.Send)) {
                interruptibleSilence(new Watch(run, step, () -> {}), next.get());
                then.run();
                return;
            }
        }
        Watch watch = new Watch(run, step, then);
        openers.getOrDefault(step.label(), one -> {}).accept(watch);
        watches.begin(watch);
    }

    /** In a capture the user may go on to the next action before the silence has lasted, which is no fault of the UE. */
    private void interruptibleSilence(Watch watch, StepRun next) {
        watch.optional = true;
        watches.begin(watch);
        stage.whenOver(next.label(), () -> {
            if (!watch.run.isOver()) {
                stage.scorecard.doubt(
                        watch.run,
                        Verdict.INCONC,
                        "In the capture the user or the server went on before the silence had lasted.");
                stage.release(watch.run, StepRun.Status.DONE);
            }
        });
    }
}
