package org.mcpttss.referenceue.offnetwork;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.mcpttss.referenceue.OffNetworkFault;
import org.mcpttss.referenceue.media.AmrWb;
import org.mcpttss.referenceue.offnetwork.Monp.Item;
import org.mcpttss.referenceue.offnetwork.Monp.Kind;
import org.mcpttss.referenceue.offnetwork.Radio.Shown;

/** The group's call, and its type (TS 24.379 10.2.2 and 10.2.3). */
final class DirectGroupCall extends DirectCall {
    private static final int REFRESH_MILLIS = 10_000;
    private static final int LONGEST_PROBE_DELAY_MILLIS = 83;

    private enum State {
        IDLE,
        PROBING,
        IN_CALL,
        ASKING,
        IGNORING
    }

    /** TFG1, TFG2, TFG4 or TFG5: each state has one. */
    private final Radio.Countdown timer = radio.timer();

    /** TFG3, TFG11 or TFG12. */
    private final Radio.Countdown repeats = radio.timer();

    private State state = State.IDLE;
    private Monp call = Monp.of(Kind.ANNOUNCEMENT);
    private boolean owesResponse;

    DirectGroupCall(Radio radio) {
        super(radio);
    }

    void start(int type) {
        if (state == State.IGNORING && !radio.has(OffNetworkFault.PROBE_ON_REJOIN)) {
            join();
        } else if (state == State.IDLE || state == State.IGNORING) {
            state = State.PROBING;
            call = changedTo(
                            Monp.newCall(Kind.ANNOUNCEMENT, type),
                            radio.has(OffNetworkFault.ORDINARY_TYPE_ONLY) ? Monp.BASIC : type)
                    .with(Item.GROUP, radio.mode.group());
            repeats.repeat("tfg3", () -> radio.send(call.as(Kind.PROBE)));
            timer.start(
                    radio.mode.timer("tfg1").dividedBy(radio.has(OffNetworkFault.ANNOUNCE_EARLY) ? 2 : 1),
                    this::originate);
        }
    }

    private Monp changedTo(Monp old, int type) {
        return old.with(Item.TYPE, type)
                .with(Item.CHANGED, Instant.now().getEpochSecond())
                .with(Item.CHANGER, radio.user);
    }

    private void originate() {
        repeats.stop();
        call = call.with(Item.REFRESH, REFRESH_MILLIS)
                .with(Item.STARTED, Instant.now().getEpochSecond())
                .with(Item.ORIGINATOR, radio.user)
                .with(Item.SDP, DirectMedia.describe(radio, true, AmrWb.PREFERRED));
        FloorControl floor = join();
        announce();
        floor.originate();
    }

    private FloorControl join() {
        state = State.IN_CALL;
        radio.show(Shown.CALL_ESTABLISHED, radio.mode.group());
        awaitTurn();
        return useMedia(call, () -> DirectMedia.ofGroup(radio, call));
    }

    private void awaitTurn() {
        owesResponse = false;
        double share = 2 * (1 + ThreadLocalRandom.current().nextDouble()) / 3;
        timer.start(
                Duration.ofMillis(Math.max(LONGEST_PROBE_DELAY_MILLIS, Math.round(call.number(Item.REFRESH) * share))),
                this::announce);
    }

    private void announce() {
        Monp own = radio.has(OffNetworkFault.ANNOUNCE_AS_ORIGINATOR) ? call.with(Item.ORIGINATOR, radio.user) : call;
        radio.send(new Monp(Kind.ANNOUNCEMENT, own.values(), false, owesResponse));
        awaitTurn();
    }

    @Override
    void receive(Monp message) {
        if (message.kind() == Kind.ANNOUNCEMENT
                && DirectMedia.usable(message.text(Item.SDP)).isPresent()) {
            announced(message);
        } else if (state != State.IN_CALL) {
            return;
        } else if (message.kind() == Kind.PROBE && !owesResponse && !radio.has(OffNetworkFault.IGNORE_PROBE)) {
            owesResponse = true;
            timer.start(
                    Duration.ofMillis(ThreadLocalRandom.current().nextInt(LONGEST_PROBE_DELAY_MILLIS)), this::announce);
        } else if (endOf(call.number(Item.TYPE)).equals(Optional.of(message.kind()))
                && message.agrees(call, Item.ID)
                && !radio.has(OffNetworkFault.IGNORE_DOWNGRADE)) {
            follow(message.with(Item.TYPE, Monp.BASIC));
        }
    }

    private static Optional<Kind> endOf(long type) {
        return Optional.ofNullable(
                type == Monp.EMERGENCY ? Kind.EMERGENCY_END : type == Monp.IMMINENT_PERIL ? Kind.PERIL_END : null);
    }

    private void announced(Monp message) {
        if (state == State.IN_CALL) {
            heardInCall(message);
        } else if (state == State.IGNORING && !radio.has(OffNetworkFault.OFFER_DECLINED_CALL)) {
            call = message;
            ignore();
        } else if (state == State.PROBING) {
            repeats.answered();
            call = message;
            join();
        } else if (state != State.ASKING) {
            call = message;
            state = State.ASKING;
            timer.start(radio.mode.timer("tfg4"), this::ignore);
            radio.show(Shown.INCOMING_CALL, message.text(Item.ORIGINATOR), radio.mode.group());
            showType(Monp.BASIC);
            if (!radio.asksFirst || radio.has(OffNetworkFault.JOIN_UNASKED)) {
                answer(true);
            }
        }
    }

    private void heardInCall(Monp message) {
        if (!message.agrees(call, Item.ID) || !message.agrees(call, Item.ORIGINATOR)) {
            if (radio.has(OffNetworkFault.ALWAYS_MERGE)
                    || (outranks(message) && !radio.has(OffNetworkFault.NEVER_MERGE))) {
                call = message;
                join();
            }
            return;
        }
        boolean newer = message.number(Item.CHANGED) > call.number(Item.CHANGED)
                || (!message.agrees(call, Item.CHANGER) && !message.agrees(call, Item.TYPE));
        if (newer && !radio.has(OffNetworkFault.IGNORE_UPGRADE)) {
            follow(message);
        }
        if (!owesResponse || message.probeResponse()) {
            awaitTurn();
        }
    }

    /** Of two calls in one group the more urgent stays, then the older, then that with the lower identifier. */
    private boolean outranks(Monp rival) {
        Comparator<Monp> order = Comparator.<Monp>comparingInt(one -> -urgency(one.number(Item.TYPE)))
                .thenComparingLong(one -> one.number(Item.STARTED))
                .thenComparingLong(one -> radio.has(OffNetworkFault.MERGE_BY_TIME_ONLY) ? 0 : one.number(Item.ID));
        return order.compare(rival, call) < 0;
    }

    private static int urgency(long type) {
        return type == Monp.EMERGENCY ? 2 : type == Monp.IMMINENT_PERIL ? 1 : 0;
    }

    private void follow(Monp change) {
        long before = call.number(Item.TYPE);
        for (Item item : List.of(Item.TYPE, Item.CHANGED, Item.CHANGER)) {
            call = call.with(item, change.text(item));
        }
        repeats.stop();
        floor().ifPresent(floor -> floor.callType(call.number(Item.TYPE)));
        showType(before);
    }

    private void showType(long before) {
        long type = call.number(Item.TYPE);
        if (urgency(type) > urgency(before)) {
            radio.show(type == Monp.EMERGENCY ? Shown.EMERGENCY_CALL : Shown.IMMINENT_PERIL_CALL);
        } else if (urgency(type) < urgency(before)) {
            radio.show(before == Monp.EMERGENCY ? Shown.EMERGENCY_ENDED : Shown.IMMINENT_PERIL_ENDED);
        }
    }

    @Override
    boolean answer(boolean accepted) {
        if (state != State.ASKING) {
            return false;
        } else if (!accepted && !radio.has(OffNetworkFault.JOIN_WHEN_DECLINED)) {
            ignore();
            return true;
        }
        join();
        if (call.confirmMode()
                ? !radio.has(OffNetworkFault.NO_GROUP_ACCEPT)
                : radio.has(OffNetworkFault.ALWAYS_GROUP_ACCEPT)) {
            radio.send(call.as(Kind.GROUP_ACCEPT).with(Item.SENDER, radio.user));
        }
        return true;
    }

    private void ignore() {
        closeMedia();
        state = State.IGNORING;
        timer.start(radio.mode.timer("tfg5"), () -> state = State.IDLE);
    }

    @Override
    boolean end() {
        if (state == State.IDLE || state == State.IGNORING) {
            return false;
        }
        repeats.stop();
        if (state == State.PROBING) {
            timer.stop();
            state = State.IDLE;
        } else if (!radio.has(OffNetworkFault.STAY_AFTER_LEAVING)) {
            ignore();
        }
        return true;
    }

    @Override
    boolean upgrade(int type) {
        if (state != State.IN_CALL || urgency(type) <= urgency(call.number(Item.TYPE))) {
            return false;
        }
        call = call.withOtherIdIf(radio.has(OffNetworkFault.NEW_ID_ON_UPGRADE));
        follow(changedTo(call, type));
        announce();
        return true;
    }

    @Override
    boolean downgrade(int type) {
        if (state != State.IN_CALL || call.number(Item.TYPE) != type) {
            return false;
        }
        follow(changedTo(call, Monp.BASIC));
        Monp end = call.as(endOf(type).orElseThrow()).withOtherIdIf(radio.has(OffNetworkFault.END_OTHER_CALL));
        String number = type == Monp.EMERGENCY ? "11" : "12";
        repeats.repeat("tfg" + number, radio.mode.counter("cfg" + number), () -> radio.send(end), () -> {});
        return true;
    }
}
