package org.mcpttss.engine;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.mcpttss.input.Durations;
import org.mcpttss.message.Field;
import org.mcpttss.message.Message;
import org.mcpttss.message.Text;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Level;
import org.mcpttss.result.Span;
import org.mcpttss.table.Deviation;
import org.mcpttss.table.MessageTable;
import org.mcpttss.table.Values;
import org.mcpttss.testcase.Step;

/** The steps that are waiting for the UE: their timers, and the judging of the message that one takes. */
final class Watches {
    /** This long before a deadline, half a message is judged as it stands. */
    private static final Duration LAST_CALL = Duration.ofMillis(20);

    /** After a stall, the time that the harness gets to read what has come meanwhile. */
    private static final Duration CATCHING_UP = Duration.ofMillis(250);

    private final Stage stage;
    private final UserSteps user;
    private final Consumer<Watch> lastCall;
    private final Consumer<Transaction> network;
    private final List<Watch> open = new ArrayList<>();

    /** A message that was read before this time may have come much earlier. */
    private long unsureUntil = -1;

    Watches(Stage stage, UserSteps user, Consumer<Watch> lastCall, Consumer<Transaction> network) {
        this.network = network;
        this.stage = stage;
        this.user = user;
        this.lastCall = lastCall;
    }

    /** Those that the UE must satisfy come first. */
    List<Watch> open() {
        open.removeIf(watch -> watch.run.isOver());
        return open.stream()
                .sorted(Comparator.comparing(watch -> watch.optional))
                .toList();
    }

    StepRun current() {
        return stage.board.current(run -> open.stream().anyMatch(watch -> watch.optional && watch.run.equals(run)));
    }

    void begin(Watch watch) {
        stage.open(watch.run);
        open.add(watch);
        watch.run.followers.add(() -> watch.timers.forEach(Timeline.Timer::cancel));
        if (watch.optional && watch.step.timing().within() == null) {
            return;
        }
        String dueAfter = watch.step.timing().dueAfter();
        Consumer<Runnable> afterUser = watch.step.forbidden() ? user::whenAnswered : user::whenActed;
        Runnable start = () -> startClock(watch);
        // A user's step is over as soon as it is asked, and the UE's time must wait for the user too.
        boolean ofUser = stage.board
                .find(dueAfter)
                .filter(run -> run.step instanceof Step.User)
                .isPresent();
        afterUser.accept(() -> stage.whenOver(dueAfter, ofUser ? () -> afterUser.accept(start) : start));
    }

    /** Starts the clocks that a capture had to hold, now that the user's action has shown its effect. */
    private void startHeldClocks() {
        if (stage.ports.foreign()) {
            open().stream()
                    .filter(watch -> watch.clockStart < 0
                            && !watch.optional
                            && watch.step.timing().dueAfter() == null)
                    .forEach(this::startClock);
        }
    }

    private void startClock(Watch watch) {
        if (watch.run.isOver() || watch.clockStart >= 0 || (user.actionUnseen() && !watch.step.forbidden())) {
            return;
        }
        watch.clockStart = stage.timeline.now();
        Duration within = Objects.requireNonNullElse(watch.step.timing().within(), stage.setup.reply());
        Duration time = watch.step.forbidden() ? stage.setup.silence(watch.step.timing()) : within;
        if (watch.step.forbidden() || watch.step.timing().within() != null) {
            stage.observer.waiting(stage.testCase.id(), watch.run.label(), time);
        }
        arm(watch, time, time);
    }

    private void arm(Watch watch, Duration left, Duration time) {
        watch.time = time;
        if (left.compareTo(LAST_CALL) > 0) {
            watch.timers.add(stage.after(left.minus(LAST_CALL), () -> lastCall.accept(watch)));
        }
        watch.timers.add(stage.after(left, () -> expire(watch, time)));
    }

    /** The harness's own pause is not charged to the UE. */
    void extend(Event.Stalled stall) {
        Duration pause = Duration.ofMillis(stall.micros() / 1000);
        for (Watch watch : open()) {
            if (watch.run.label().equals(stall.step()) && watch.clockStart >= 0) {
                watch.timers.forEach(Timeline.Timer::cancel);
                arm(watch, pause.plus(CATCHING_UP), watch.time);
                unsureUntil = stage.timeline.now() + Timeline.micros(pause.plus(CATCHING_UP));
                stage.scorecard.notChecked("The exact time of the message of step " + stall.step()
                        + ": the harness stood still for " + Durations.text(pause) + " as its time ran out.");
            }
        }
    }

    private void expire(Watch watch, Duration time) {
        if (watch.step.forbidden()) {
            watch.run.effect = stage.timeline.now();
            watch.run.note = "silent for " + Durations.text(time);
            stage.pass(watch.run);
            watch.then.run();
            return;
        }
        if (!watch.optional) {
            int wanted = watch.step.timing().packets();
            String expected = (wanted > 1 ? wanted + " packets of " : "") + watch.expectation() + " within "
                    + Durations.text(time);
            Watch.NearMiss miss = watch.nearMiss;
            stage.scorecard.judge(
                    watch.run,
                    List.of(watch.deviation(SipDecoder.MESSAGE, expected, watch.whatCame())),
                    miss == null ? null : miss.seen().index());
        }
        if (!stage.scorecard.stopped()) {
            stage.skip(watch.step, "did not come");
            watch.then.run();
        }
    }

    /** Gives a message to its step. */
    void take(Watch watch, Seen seen, List<Deviation> ofOrder) {
        Values values = stage.values(watch.step, seen);
        stage.board.took(watch.run, seen);
        stage.trace.assign(seen.index(), watch.run.label());
        SipMessage sip = seen.sip();
        MessageTable table = watch.step.table();
        List<Deviation> deviations = new ArrayList<>(ofOrder);
        if (watch.step.served() && seen.transaction() != null) {
            seen.transaction().background = true;
            network.accept(seen.transaction());
        }
        if (watch.step.forbidden()) {
            deviations.add(forbidden(watch, seen.summary(), seen.micros()));
        } else if (!table.admits(sip.status())) {
            Span status = sip.root().first(SipMessage.STATUS_CODE).orElseThrow().span();
            deviations.add(new Deviation(
                    Level.MUST,
                    SipMessage.STATUS_CODE,
                    String.valueOf(table.status()),
                    String.valueOf(sip.status()),
                    table.clause(),
                    status));
        } else {
            stage.observer.checking(watch.step, sip.message(), values);
            deviations.addAll(
                    Seals.hidesContent(seen.packet())
                                    && Seals.deviations(seen.packet(), null).stream()
                                            .anyMatch(stage.scorecard::fails)
                            ? List.of()
                            : table.check(sip.message(), values));
            reusedBranch(seen).ifPresent(deviations::add);
            tooSoon(watch, seen.micros()).ifPresent(deviations::add);
            watch.run.checks = table.rows().size();
        }
        if (seen.isSip()) {
            deviations.addAll(0, Seals.deviations(seen.packet(), sip.message()));
        }
        conclude(watch, deviations, seen.index());
    }

    static Optional<Deviation> reusedBranch(Seen seen) {
        SipMessage sip = seen.sip();
        return sip.isRequest() && !sip.is("ACK") && seen.transaction() != null && seen.transaction().reusesBranch
                ? Optional.of(new Deviation(
                        Level.MUST,
                        "Via[1];branch",
                        "a branch that no earlier request had",
                        Text.excerpt(sip.branch()),
                        "RFC 3261 8.1.1.7",
                        sip.root().first("Via").map(Field::span).orElse(null)))
                : Optional.empty();
    }

    /** Gives an RTP packet to its step. */
    void take(Watch watch, Message packet, int index) {
        stage.trace.assign(index, watch.run.label());
        watch.run.message = packet;
        watch.run.checks = watch.step.table().rows().size();
        if (watch.step.forbidden()) {
            conclude(watch, List.of(forbidden(watch, "an RTP packet", stage.timeline.now())), index);
            return;
        }
        Values values = stage.values(watch.step, null);
        stage.observer.checking(watch.step, packet, values);
        List<Deviation> deviations = watch.step.table().check(packet, values);
        boolean fails = deviations.stream().anyMatch(stage.scorecard::fails);
        if (++watch.packets >= watch.step.timing().packets() || fails) {
            conclude(watch, deviations, index);
        }
    }

    private static Deviation forbidden(Watch watch, String what, long micros) {
        long since = Math.max(0, micros - requireNonNull(watch.run.start));
        return watch.deviation(
                SipDecoder.MESSAGE,
                watch.expectation(),
                what + " after " + Durations.text(Duration.ofNanos(since * 1000)));
    }

    private Optional<Deviation> tooSoon(Watch watch, long micros) {
        Duration earliest = watch.step.timing().notBefore();
        Duration took = Duration.ofNanos(watch.clockStart < 0 ? 0 : Math.max(0, micros - watch.clockStart) * 1000);
        return took.compareTo(earliest) >= 0 || (watch.clockStart >= 0 && watch.clockStart <= unsureUntil)
                ? Optional.empty()
                : Optional.of(watch.deviation(
                        Dispatcher.ORDER,
                        watch.expectation() + " after " + Durations.text(earliest) + " to "
                                + Durations.text(
                                        requireNonNull(watch.step.timing().within())),
                        "it after " + Durations.text(took)));
    }

    private void conclude(Watch watch, List<Deviation> deviations, int index) {
        stage.scorecard.judge(watch.run, deviations, index);
        if (!watch.optional) {
            stage.deadlines.taken(watch.run, watch.step.table().isRtp());
        }
        if (!stage.scorecard.stopped()) {
            watch.onTaken.run();
            stage.pass(watch.run);
            if (!watch.optional) {
                user.effectSeen(watch.run);
                startHeldClocks();
            }
            watch.then.run();
        }
    }
}
