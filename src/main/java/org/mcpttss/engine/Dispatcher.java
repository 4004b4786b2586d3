package org.mcpttss.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.mcpttss.message.Defect;
import org.mcpttss.message.Text;
import org.mcpttss.message.floor.FloorType;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Level;
import org.mcpttss.table.Deviation;
import org.mcpttss.testcase.Step;

/**
 * Decides whose step a message from the UE is. It is first recognised and only then checked, so that a faulty message
 * fails at its own step and never shows as a time-out.
 */
final class Dispatcher {
    /** The field of findings about when a message came. */
    static final String ORDER = "order";

    private final Stage stage;
    private final Watches watches;
    private final Recognition recognition;

    /** Messages that overtook another, in their order, each waiting for its step to open. */
    private final List<Seen> held = new ArrayList<>();

    /** What became of a message. */
    enum Outcome {
        TAKEN,
        HELD,
        UNEXPECTED
    }

    Dispatcher(Stage stage, Watches watches) {
        this.stage = stage;
        this.watches = watches;
        this.recognition = new Recognition(stage);
    }

    /** Whether an open step, or one that the message may have overtaken, is exactly for it. */
    boolean isAwaited(Seen seen) {
        return awaiting(seen).isPresent();
    }

    Optional<StepRun> awaiting(Seen seen) {
        return openWatch(step -> recognition.exactly(step, seen))
                .map(watch -> watch.run)
                .or(() -> seen.status() > 0
                        ? Optional.empty()
                        : laterStep(step -> recognition.exactly(step, seen), Set.of()));
    }

    /**
     * Whether what looks like background traffic is a faulty attempt at an open step: a response that lacks its request's
     * marks, or the step's request outside its dialog.
     */
    boolean isAttempt(Seen seen) {
        return watches.open().stream()
                .filter(watch -> !watch.optional && !watch.step.forbidden() && recognition.loosely(watch.step, seen))
                .anyMatch(watch -> seen.status() > 0
                        || (!watch.step.dialog().isEmpty()
                                && watch.step.table().recognises(seen.message(), stage.values(watch.step, seen))));
    }

    /** A request has counted as background. If a step of its method times out, it may have been meant for that. */
    void passedBy(Seen seen) {
        for (Watch watch : watches.open()) {
            if (watch.nearMiss == null && !watch.step.forbidden() && recognition.loosely(watch.step, seen)) {
                recognition.mismatch(watch.step, seen).ifPresent(key -> watch.nearMiss = new Watch.NearMiss(seen, key));
            }
        }
    }

    /** The step to which a fault of no step's message is charged. */
    StepRun current() {
        return watches.current();
    }

    Outcome dispatch(Seen seen) {
        Set<StepRun> reserved = new HashSet<>();
        held.forEach(earlier -> place(earlier, reserved, false));
        Outcome outcome = place(seen, reserved, true);
        if (outcome == Outcome.HELD) {
            held.add(seen);
        }
        return outcome;
    }

    /** Offers the held messages again, now that other steps may be open. Returns one that no step can take any more. */
    Optional<Seen> retry() {
        Set<StepRun> reserved = new HashSet<>();
        for (Seen seen : List.copyOf(held)) {
            Outcome outcome = stage.scorecard.stopped() ? Outcome.HELD : place(seen, reserved, true);
            if (outcome != Outcome.HELD) {
                held.remove(seen);
                return outcome == Outcome.TAKEN ? retry() : Optional.of(seen);
            }
        }
        return Optional.empty();
    }

    private Outcome place(Seen seen, Set<StepRun> reserved, boolean mayTake) {
        for (Predicate<Step.Expect> test : List.<Predicate<Step.Expect>>of(
                step -> recognition.exactly(step, seen), step -> recognition.loosely(step, seen))) {
            Optional<Watch> watch = openWatch(test);
            if (watch.isPresent()) {
                if (mayTake) {
                    watches.take(
                            watch.get(),
                            seen,
                            tooEarly(watch.get().run, watch.get().step, seen).stream()
                                    .toList());
                }
                return Outcome.TAKEN;
            }
            Optional<StepRun> later = laterStep(test, reserved);
            if (later.isPresent()) {
                reserved.add(later.get());
                return Outcome.HELD;
            }
        }
        return Outcome.UNEXPECTED;
    }

    private Optional<Watch> openWatch(Predicate<Step.Expect> test) {
        return watches.open().stream().filter(watch -> test.test(watch.step)).findFirst();
    }

    /** The step for a message that has overtaken only what it may overtake. */
    private Optional<StepRun> laterStep(Predicate<Step.Expect> test, Set<StepRun> reserved) {
        return stage.board.runs().stream()
                .filter(run -> run.status == StepRun.Status.PENDING && !run.ruledOut && !reserved.contains(run))
                .filter(run -> run.step instanceof Step.Expect expect
                        && (!expect.forbidden() || expect.head().delay().isZero())
                        && test.test(expect)
                        && run.before.stream()
                                .allMatch(earlier -> earlier.isOver()
                                        || earlier.ruledOut
                                        || reserved.contains(earlier)
                                        || isUnderWay(earlier)
                                        || mayOvertake(earlier, expect)))
                .findFirst();
    }

    /** The SS has acted and its own event is in the queue; the times decide once it is here. */
    private static boolean isUnderWay(StepRun run) {
        return run.status == StepRun.Status.OPEN
                && (run.step instanceof Step.Send || (run.step instanceof Step.User user && !user.toNetwork()));
    }

    /**
     * A response or an ACK can be lost and sent again, and nobody can tell whether a message left just before or just
     * after what the SS does at once. A request, a wait, or a cue that the SS holds back on purpose cannot be passed.
     */
    private static boolean mayOvertake(StepRun earlier, Step.Expect step) {
        if (!earlier.step.head().delay().isZero()) {
            return false;
        } else if (earlier.step instanceof Step.User user) {
            return !earlier.opening && (user.isCheck() || !step.table().isResponse());
        } else if (earlier.step instanceof Step.Exchange other
                && !(other instanceof Step.Expect expect && expect.forbidden())) {
            boolean reaction = other.table().isResponse()
                    || other.table().isRtp()
                    || other.table()
                            .floorType()
                            .filter(FloorType::isAcknowledgement)
                            .isPresent()
                    || Set.of("ACK", "PRACK").contains(other.table().method());
            boolean sameTransaction = other.table().isResponse()
                    && step.table().isResponse()
                    && Objects.equals(other.request(), step.request());
            return reaction && !sameTransaction;
        }
        return false;
    }

    private Optional<Deviation> tooEarly(StepRun run, Step.Expect step, Seen seen) {
        if (run.before.stream().anyMatch(earlier -> earlier.isOver() && earlier.effect > seen.micros())) {
            run.note = "came ahead of an earlier step";
        }
        return run.before.stream()
                .filter(earlier -> earlier.status == StepRun.Status.DONE && earlier.effect > seen.micros())
                .filter(earlier -> !mayOvertake(earlier, step)
                        && !(stage.ports.foreign() && !(earlier.step instanceof Step.Exchange)))
                .findFirst()
                .map(earlier -> early(step, earlier, step.head().level()))
                .or(() -> unprompted(run, seen).map(action -> early(step, action, Level.ADVICE)));
    }

    /**
     * The action that a request came ahead of, unless it overtook a lost message. An operator may act a moment early,
     * and a client that acted alone no longer offers the action, so this only warns.
     */
    private Optional<StepRun> unprompted(StepRun run, Seen seen) {
        boolean overtook = run.before.stream()
                .anyMatch(earlier -> earlier.step instanceof Step.Expect && earlier.effect >= seen.micros());
        return run.before.stream()
                .filter(earlier -> !overtook && !stage.ports.foreign() && earlier.effect > seen.micros())
                .filter(earlier -> earlier.step instanceof Step.User user && !user.isCheck() && !user.toNetwork())
                .findFirst();
    }

    private static Deviation early(Step.Expect step, StepRun cue, Level level) {
        return new Deviation(
                level,
                ORDER,
                step.table().title() + " only after step " + cue.label() + " ("
                        + cue.step.text().replaceFirst("[.]$", "") + ")",
                "it before that step",
                step.table().clause(),
                null);
    }

    /** Charges a message that no step can take: to its own step if it is merely early, else to the current one. */
    void refuse(Seen seen) {
        for (StepRun run : stage.board.runs()) {
            if (run.status == StepRun.Status.PENDING
                    && run.step instanceof Step.Expect step
                    && !run.ruledOut
                    && !step.forbidden()
                    && recognition.exactly(step, seen)) {
                List<StepRun> cues = run.before.stream()
                        .filter(earlier -> !earlier.isOver() && !earlier.ruledOut && !mayOvertake(earlier, step))
                        .toList();
                // Far ahead of its place, a message says more about the step that it disturbed.
                if (!cues.isEmpty()
                        && cues.size() <= 2
                        && cues.stream().noneMatch(cue -> cue.step instanceof Step.Wait)) {
                    stage.open(run);
                    stage.trace.assign(seen.index(), run.label());
                    stage.scorecard.judge(
                            run, List.of(early(step, cues.get(cues.size() - 1), Level.MUST)), seen.index());
                    return;
                }
            }
        }
        StepRun run = watches.current();
        Optional<Watch> watch = watches.open().stream()
                .filter(one -> one.run.equals(run) && !one.optional)
                .findFirst();
        List<Deviation> deviations = new ArrayList<>();
        SipMessage sip = seen.sip();
        Defect unreadable = sip.isReadable() || !seen.isSip()
                ? null
                : sip.message().defects().get(0);
        deviations.add(new Deviation(
                Level.MUST,
                SipDecoder.MESSAGE,
                watch.filter(one -> !one.step.forbidden())
                        .map(Watch::expectation)
                        .orElse("no message"),
                unreadable == null ? seen.summary() : sip.kind() + ": " + Text.quoted(unreadable.actual()),
                unreadable != null
                        ? unreadable.clause()
                        : watch.map(one -> one.step.table().clause()).orElse(clauseOf(run)),
                unreadable != null
                        ? unreadable.span()
                        : sip.root().children().get(0).span()));
        stage.trace.assign(seen.index(), run.label());
        stage.scorecard.judge(run, deviations, seen.index());
    }

    private String clauseOf(StepRun run) {
        return run.step.head().clause().isEmpty()
                ? stage.testCase.file().origin().from()
                : run.step.head().clause();
    }
}
