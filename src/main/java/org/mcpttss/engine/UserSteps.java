package org.mcpttss.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Text;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.result.Verdict;
import org.mcpttss.table.Deviation;
import org.mcpttss.testcase.Step;

/**
 * The steps that go to the upper tester. None blocks: a message may come before the reply, and the reply may wait
 * for the SS's answer to that message.
 */
final class UserSteps {
    /** The field of findings about the user's side. */
    static final String USER = "user";

    /** The field of findings that the network makes. */
    static final String NETWORK = "network";

    /** The ports' own reply to an opening step, if the client is in that state already. */
    private static final String NOT_NEEDED = "not-needed";

    /** Starts a reply of the network that may well have its cause in the set-up. */
    private static final String INCONCLUSIVE = "inconclusive: ";

    /** How long the next request waits for the reply to an action whose message has come. */
    private static final Duration GRACE = Duration.ofSeconds(1);

    private final Stage stage;
    private final Map<String, Pending> pending = new LinkedHashMap<>();
    private final List<Waiting> waiting = new ArrayList<>();

    /** An action in a foreign capture whose effect has not shown yet, so that nobody knows when it was made. */
    private boolean unseenAction;

    private static final class Pending {
        final StepRun run;
        final Step.User step;
        final UserRequest request;
        final Runnable then;
        boolean effectSeen;
        boolean graceOver;

        Pending(StepRun run, Step.User step, UserRequest request, Runnable then) {
            this.run = run;
            this.step = step;
            this.request = request;
            this.then = then;
        }
    }

    private record Waiting(Predicate<Pending> blockedBy, Runnable task) {}

    UserSteps(Stage stage) {
        this.stage = stage;
    }

    /** Whether the steps before the case's own are still running. */
    boolean resetting() {
        return !stage.ports.foreign()
                && stage.board.runs().stream()
                        .takeWhile(run -> run.opening)
                        .anyMatch(run -> run.verdict == Verdict.NONE);
    }

    boolean busy() {
        return !pending.isEmpty();
    }

    boolean actionUnseen() {
        return unseenAction;
    }

    /** Runs a task once every reply is in. */
    void whenAnswered(Runnable task) {
        when(one -> true, task);
    }

    /** The same, but an action that has shown its effect gets only a moment more: it may last as long as its call. */
    void whenFree(Runnable task) {
        when(one -> !one.graceOver, task);
    }

    /** Runs a task once the user has acted: the UE's time starts then. */
    void whenActed(Runnable task) {
        when(one -> !one.step.isCheck() && !one.effectSeen, task);
    }

    private void when(Predicate<Pending> blockedBy, Runnable task) {
        waiting.add(new Waiting(blockedBy, task));
        wake();
    }

    private void wake() {
        for (Waiting one : List.copyOf(waiting)) {
            if (!stage.scorecard.stopped()
                    && pending.values().stream().noneMatch(one.blockedBy())
                    && waiting.remove(one)) {
                one.task().run();
            }
        }
    }

    /** A step after some actions has got its message. */
    void effectSeen(StepRun taker) {
        unseenAction = false;
        for (Pending one : pending.values()) {
            if (!one.step.isCheck() && !one.effectSeen && taker.before.contains(one.run)) {
                one.effectSeen = true;
                stage.observer.tookEffect(stage.testCase.id(), one.step.label());
                if (!stage.setup.profile().tester().operator()) {
                    stage.after(GRACE, () -> {
                        one.graceOver = true;
                        wake();
                    });
                }
            }
        }
        wake();
    }

    void run(StepRun run, Step.User step, Runnable then) {
        if (step.isCheck() && !stage.setup.profile().checks()) {
            notMade(run, "the upper tester cannot see the screen");
            stage.skip(step, "not made");
            then.run();
            return;
        }
        stage.deadlines.due(run, step);
        whenFree(() -> {
            stage.open(run);
            UserRequest request = new UserRequest(
                    step.action(),
                    step.args(),
                    stage.testCase.id(),
                    step.label(),
                    step.text(),
                    silenceAfter(run),
                    step.toNetwork());
            pending.put(step.label(), new Pending(run, step, request, then));
            stage.ports.ask(request);
            if (stage.ports.foreign()) {
                asked(new Event.Asked(step.label()));
            }
        });
    }

    private @Nullable Duration silenceAfter(StepRun run) {
        return stage.board
                .next(run)
                .flatMap(next -> next.step instanceof Step.Expect expect
                                && expect.forbidden()
                                && expect.timing().within() != null
                        ? Optional.of(stage.setup.silence(expect.timing()))
                        : Optional.empty())
                .orElse(null);
    }

    void asked(Event.Asked event) {
        Pending one = pending.get(event.step());
        if (one == null || one.run.isOver()) {
            return;
        }
        if (stage.ports.noted()) {
            String summary = one.step.isCheck() ? "check " + one.step.args().get("shown") : one.step.action();
            stage.trace.note(TraceEntry.Kind.ASK, event.step(), summary, Notes.asked(one.request));
        }
        unseenAction |= stage.ports.foreign() && !one.step.isCheck();
        one.run.effect = stage.timeline.now();
        if (!stage.scorecard.stopped() && !one.step.toNetwork()) {
            if (!one.step.isCheck()) {
                stage.observer.stepEnded(stage.testCase.id(), one.run.result());
            }
            stage.deadlines.asked(one.run);
            stage.release(one.run, StepRun.Status.DONE);
            one.then.run();
        }
    }

    void answered(Event.Answered event) {
        Pending one = pending.remove(event.step());
        if (one == null) {
            return;
        }
        if (stage.ports.noted()) {
            stage.trace.note(TraceEntry.Kind.ANSWER, event.step(), event.result(), Notes.of(event));
        }
        if (!stage.scorecard.stopped()) {
            stage.deadlines.answered(one.run, !event.result().equals(Event.Answered.UNSEEN));
            stage.settle(one.run, judge(one, event.result()));
            if (one.step.toNetwork() && !stage.scorecard.stopped()) {
                stage.release(one.run, StepRun.Status.DONE);
                one.then.run();
            }
            wake();
        }
    }

    private Verdict judge(Pending one, String result) {
        Step.User step = one.step;
        StepRun run = one.run;
        boolean dispensable = Opening.DISPENSABLE.contains(step.action());
        boolean needed = !dispensable && stage.scorecard.fails(step.head().level());
        if (result.equals(step.answer())) {
            return Verdict.PASS;
        } else if (result.equals(Event.Answered.UNSEEN)) {
            notMade(run, "a capture does not show the user");
            if (needed && step.isCheck()) {
                stage.scorecard.doubt(run, Verdict.INCONC, "A capture does not show what the user was told.");
            } else if (step.toNetwork() && !step.head().column().isEmpty()) {
                stage.scorecard.doubt(run, Verdict.INCONC, "Only mcptt-ss's own network can make this step.");
            }
            return Verdict.SKIPPED;
        } else if (result.equals(NOT_NEEDED) && (run.opening || step.toNetwork())) {
            run.note = "not needed";
            return Verdict.SKIPPED;
        } else if (step.toNetwork()) {
            return refused(run, result);
        } else if (result.equals("unsupported")) {
            notMade(run, "the upper tester does not support it");
            if (needed || (!step.isCheck() && !dispensable)) {
                String what = step.isCheck()
                        ? "make the check \"" + step.args().get("shown")
                                + "\" (upper-tester.checks: false leaves checks out)"
                        : "do \"" + step.action() + "\"";
                stage.scorecard.stop(
                        run, Verdict.INCONC, "The upper tester cannot " + what + ", and the verdict needs it.");
            }
            return Verdict.SKIPPED;
        } else if (step.isCheck() ? !result.matches("yes|no") : !result.equals("not-offered")) {
            String valid = step.isCheck() ? "yes, no or unsupported" : "done, not-offered or unsupported";
            stage.scorecard.stop(
                    run,
                    Verdict.ERROR,
                    "The upper tester replied " + Text.quoted(result) + " to " + step.action() + "; it must reply "
                            + valid + ".");
            return Verdict.ERROR;
        }
        run.note = step.isCheck() ? "the answer was " + result : "not offered";
        if (!step.mayBeAbsent()) {
            stage.scorecard.judge(run, List.of(deviation(step, result)), null);
        }
        return Verdict.PASS;
    }

    /** The network has said in a sentence what the client failed to do. */
    private Verdict refused(StepRun run, String sentence) {
        Step.Head head = run.step.head();
        if (run.opening || sentence.startsWith(INCONCLUSIVE)) {
            stage.scorecard.stop(run, Verdict.INCONC, sentence.replaceFirst("^" + INCONCLUSIVE, ""));
        } else {
            String expected = "\"" + run.step.text().replaceFirst("[.]$", "") + "\" to succeed";
            stage.scorecard.judge(
                    run,
                    List.of(new Deviation(head.level(), NETWORK, expected, "this: " + sentence, head.clause(), null)),
                    null);
        }
        return Verdict.PASS;
    }

    private static Deviation deviation(Step.User step, String result) {
        String expected = step.isCheck()
                ? "that the user is " + (step.answer().equals("yes") ? "" : "not ") + "shown "
                        + step.args().get("shown")
                : "that the client offers " + step.action();
        return new Deviation(
                step.head().level(),
                USER,
                expected,
                "the answer \"" + result + "\"",
                step.head().clause(),
                null);
    }

    private void notMade(StepRun run, String why) {
        run.note = "not made: " + why;
        stage.scorecard.notChecked("Step " + run.label() + " was not made, since " + why + ": " + run.step.text());
    }
}
