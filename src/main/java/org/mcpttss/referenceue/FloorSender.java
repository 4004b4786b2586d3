package org.mcpttss.referenceue;

import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.media.ControlField;
import org.mcpttss.referenceue.media.ControlMessage;
import org.mcpttss.referenceue.media.ControlType;
import org.mcpttss.referenceue.media.Indicator;
import org.mcpttss.referenceue.media.RemoteSdp;
import org.mcpttss.referenceue.net.EventLoop;

/** Writes the floor messages of one call, and repeats the one that awaits an answer (TS 24.380 11.1.1, 11.2.1). */
final class FloorSender {
    private static final int SOURCE_PARTICIPANT = 0;
    private static final int LOCATION_NOT_PROVIDED = 0;

    private final Client client;
    private final Call call;
    private final Settings.FloorTimers timers;
    private EventLoop.@Nullable Timer timer;

    FloorSender(Client client, Call call) {
        this.client = client;
        this.call = call;
        this.timers = client.settings().floorTimers();
    }

    void request(@Nullable Integer priority, Runnable giveUp) {
        ControlMessage request = request(priority);
        send(request);
        repeatRequest(request, giveUp);
    }

    /** The offer was the first sending. */
    void awaitImplicitRequest(Runnable giveUp) {
        repeatRequest(request(null), giveUp);
    }

    private ControlMessage request(@Nullable Integer priority) {
        ControlMessage request = new ControlMessage(ControlType.REQUEST);
        if (priority != null && !client.has(GroupFault.NO_FLOOR_PRIORITY)) {
            int highest = client.has(GroupFault.EXCESSIVE_FLOOR_PRIORITY)
                    ? priority
                    : call.session().media.floorPriority();
            request.with(ControlField.PRIORITY, Math.min(priority, highest), 0);
        }
        return indicate(request, false).with(ControlField.LOCATION, LOCATION_NOT_PROVIDED);
    }

    private void repeatRequest(ControlMessage request, Runnable giveUp) {
        int repeats = client.has(GroupFault.ENDLESS_REQUEST)
                ? Integer.MAX_VALUE
                : repeats(timers.c101(), GroupFault.REQUEST_ONCE);
        repeat(request, timers.t101(), repeats, giveUp);
    }

    void release(boolean dualFloor, Runnable giveUp) {
        int repeats = client.has(GroupFault.ENDLESS_RELEASE)
                ? Integer.MAX_VALUE
                : repeats(timers.c100(), GroupFault.RELEASE_ONCE);
        repeat(releaseOnce(dualFloor), timers.t100(), repeats, giveUp);
    }

    ControlMessage releaseOnce(boolean dualFloor) {
        ControlMessage release =
                indicate(new ControlMessage(ControlType.RELEASE, client.has(Habit.RELEASE_ASKS_FOR_ACK)), dualFloor);
        send(release);
        return release;
    }

    void askPosition(Runnable giveUp) {
        ControlMessage request = new ControlMessage(ControlType.QUEUE_POSITION_REQUEST);
        send(request);
        repeat(request, timers.t104(), repeats(timers.c104(), GroupFault.POSITION_REQUEST_ONCE), giveUp);
    }

    void acknowledge(ControlMessage message) {
        if (message.asksForAck() && !client.has(GroupFault.NO_FLOOR_ACK)) {
            ControlType type = client.has(GroupFault.WRONG_FLOOR_ACK) ? ControlType.RELEASE : message.type();
            send(new ControlMessage(ControlType.ACK)
                    .withNumber(ControlField.SOURCE, SOURCE_PARTICIPANT)
                    .with(ControlField.MESSAGE_TYPE, type.subtype(), 0));
        }
    }

    private ControlMessage indicate(ControlMessage message, boolean dualFloor) {
        Set<Indicator> bits = EnumSet.noneOf(Indicator.class);
        call.priority.indicator().ifPresent(bits::add);
        if (call.party().isBroadcast() && !client.has(GroupFault.NO_BROADCAST_INDICATOR)) {
            bits.add(Indicator.BROADCAST);
        }
        if (bits.isEmpty()) {
            bits.add(Indicator.NORMAL);
        }
        if (dualFloor) {
            bits.add(Indicator.DUAL_FLOOR);
        }
        bits.add(Indicator.QUEUEING);
        return message.withNumber(ControlField.INDICATOR, Indicator.value(bits));
    }

    /** A counter counts the first sending too. */
    private int repeats(int counter, GroupFault sendsOnce) {
        return client.has(sendsOnce) ? 0 : counter - 1;
    }

    private void repeat(ControlMessage message, Duration interval, int repeats, Runnable giveUp) {
        after(client.has(GroupFault.HASTY_REPEATS) ? interval.dividedBy(4) : interval, () -> {
            if (repeats == 0) {
                giveUp.run();
            } else {
                send(message);
                repeat(message, interval, repeats - 1, giveUp);
            }
        });
    }

    /** No state has two timers running, so this one replaces any other. */
    void after(Duration delay, Runnable task) {
        stopTimer();
        timer = client.loop().after(delay, task);
    }

    void stopTimer() {
        if (timer != null) {
            timer.cancel();
        }
    }

    private void send(ControlMessage message) {
        Optional<RemoteSdp> to = client.has(GroupFault.FLOOR_TO_FIRST_CALL)
                ? call.calls.firstPeer()
                : call.session().media.peer();
        to.ifPresent(peer -> call.session().media.send(message, peer));
    }
}
