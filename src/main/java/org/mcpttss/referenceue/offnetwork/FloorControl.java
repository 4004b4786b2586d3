package org.mcpttss.referenceue.offnetwork;

import java.util.List;
import java.util.Set;
import org.mcpttss.referenceue.OffNetworkFault;
import org.mcpttss.referenceue.media.ControlType;
import org.mcpttss.referenceue.media.Indicator;
import org.mcpttss.referenceue.offnetwork.Radio.Shown;

/** The floor of one call with no server, where whoever has it is the arbitrator (TS 24.380 7). */
final class FloorControl {
    private static final int OTHER_HAS_PERMISSION = 1;
    private static final int QUEUE_FULL = 7;
    private static final int OTHER_CAUSE = 255;

    private enum State {
        SILENCE,
        NO_PERMISSION,
        PENDING_REQUEST,
        QUEUED,
        GRANTED_IN_QUEUE,
        PERMISSION,
        PENDING_GRANTED
    }

    private final Radio radio;
    private final DirectMedia media;
    private final boolean privateCall;
    private final FloorQueue queue;

    /** T201, T204 or T205, of which one runs at a time. */
    private final Radio.Countdown repeats;

    private final Radio.Countdown t203;
    private final Radio.Countdown t233;
    private State state = State.SILENCE;
    private Indicator callType = Indicator.NORMAL;
    private int priority;
    private int successor;

    /** Whether another client has claimed the floor since the count of requests began. */
    private boolean contested;

    FloorControl(Radio radio, DirectMedia media, boolean privateCall) {
        this.radio = radio;
        this.media = media;
        this.privateCall = privateCall;
        queue = new FloorQueue(radio);
        repeats = radio.timer();
        t203 = radio.timer();
        t233 = radio.timer();
    }

    void callType(long type) {
        callType = switch ((int) type) {
            case Monp.EMERGENCY, Monp.EMERGENCY_PRIVATE -> Indicator.EMERGENCY;
            case Monp.IMMINENT_PERIL -> Indicator.IMMINENT_PERIL;
            case Monp.BROADCAST -> Indicator.BROADCAST;
            default -> Indicator.NORMAL;
        };
    }

    /** The originator of a call has the floor, and gives it up at once unless the button is held. */
    void originate() {
        send(queue.grant(radio.user, media.ssrc));
        talk();
        if (!radio.pressed) {
            release();
        }
    }

    void stop() {
        List.of(repeats, t203, t233).forEach(Radio.Countdown::stop);
    }

    private void enter(State next) {
        state = next;
        t233.stop();
        media.speak(next == State.PERMISSION || (radio.pressed && radio.has(OffNetworkFault.SPEAK_WHILE_ASKING)));
    }

    private void send(FloorPacket packet) {
        media.send(packet.withNumber(FloorPacket.INDICATOR, Indicator.value(Set.of(callType, Indicator.QUEUEING))));
    }

    /** False if the user has the floor or has asked for it. */
    boolean press(int wanted) {
        if (state != State.SILENCE && state != State.NO_PERMISSION) {
            return false;
        }
        priority = wanted;
        request();
        return true;
    }

    private void request() {
        FloorPacket plain = FloorPacket.of(ControlType.REQUEST, radio.user);
        FloorPacket request = priority == 0 ? plain : plain.withNumber(FloorPacket.PRIORITY, priority << 8);
        enter(State.PENDING_REQUEST);
        repeats.repeat("t201", radio.mode.counter("c201"), () -> send(request), () -> {
            if (state == State.PENDING_REQUEST && contested) {
                request();
            } else if (state == State.PENDING_REQUEST && !radio.has(OffNetworkFault.NEVER_TAKE_FLOOR)) {
                send(FloorPacket.of(ControlType.TAKEN, radio.user).withSsrc(media.ssrc));
                talk();
            }
        });
        contested = false;
    }

    private void talk() {
        t203.stop();
        enter(State.PERMISSION);
        radio.show(Shown.FLOOR_GRANTED);
    }

    void release() {
        if (state == State.SILENCE || state == State.NO_PERMISSION || state == State.PENDING_GRANTED) {
            enter(state);
        } else if (state == State.PERMISSION && !queue.isEmpty()) {
            grant(queue.grantFirst());
        } else {
            repeats.stop();
            if (!radio.has(OffNetworkFault.KEEP_FLOOR_SILENTLY)) {
                send(FloorPacket.of(ControlType.RELEASE, radio.user));
            }
            enter(state == State.QUEUED ? State.NO_PERMISSION : State.SILENCE);
        }
    }

    boolean askPosition() {
        if (state == State.QUEUED) {
            FloorPacket request = FloorPacket.of(ControlType.QUEUE_POSITION_REQUEST, radio.user);
            repeats.repeat("t204", radio.mode.counter("c204"), () -> send(request), () -> enter(State.SILENCE));
        }
        return state == State.QUEUED;
    }

    boolean accept() {
        boolean offered = state == State.GRANTED_IN_QUEUE;
        if (offered) {
            enter(State.PERMISSION);
        }
        return offered;
    }

    private void grant(FloorPacket granted) {
        successor = granted.ssrcs().get(0);
        enter(State.PENDING_GRANTED);
        repeats.repeat(
                "t205",
                radio.mode.counter("c205"),
                () -> send(granted),
                () -> t233.start(radio.mode.timer("t233"), () -> {
                    state = State.PERMISSION;
                    release();
                }));
    }

    /** Another client is talking, or is about to. */
    void speech(int ssrc) {
        contested = true;
        if (state == State.PENDING_GRANTED && ssrc == successor) {
            repeats.answered();
            queue.clear();
            enter(State.NO_PERMISSION);
        } else if (state == State.SILENCE) {
            enter(State.NO_PERMISSION);
        }
        t203.start(radio.mode.timer("t203"), () -> {
            if (state == State.NO_PERMISSION) {
                enter(State.SILENCE);
            } else if (state == State.QUEUED && !radio.has(OffNetworkFault.IGNORE_SILENT_ARBITRATOR)) {
                request();
            }
        });
    }

    void receive(FloorPacket packet) {
        boolean waiting = state == State.PENDING_REQUEST || state == State.QUEUED;
        boolean forUser = packet.user().equals(radio.user);
        switch (packet.type()) {
            case REQUEST -> requested(packet);
            case TAKEN -> taken(packet);
            case GRANTED -> {
                if (!forUser) {
                    taken(packet);
                } else if (waiting) {
                    granted(packet);
                }
            }
            case DENY -> {
                if (waiting && forUser) {
                    answered(State.NO_PERMISSION, Shown.FLOOR_DENIED);
                }
            }
            case QUEUE_POSITION_INFO -> {
                if (waiting && (forUser || packet.texts(FloorPacket.QUEUED_USER).contains(radio.user))) {
                    answered(State.QUEUED, state == State.QUEUED ? Shown.QUEUE_POSITION : Shown.FLOOR_QUEUED);
                }
            }
            case QUEUE_POSITION_REQUEST -> queue.position(packet.user()).ifPresent(this::send);
            case RELEASE -> queue.remove(packet.user());
            default -> {}
        }
    }

    private void answered(State next, Shown notice) {
        repeats.answered();
        enter(next);
        radio.show(notice);
    }

    private void taken(FloorPacket packet) {
        radio.show(Shown.FLOOR_TAKEN, packet.user());
        speech(packet.sender());
    }

    private void granted(FloorPacket packet) {
        boolean queued = state == State.QUEUED;
        queue.inherit(packet);
        t203.stop();
        answered(queued ? State.GRANTED_IN_QUEUE : State.PERMISSION, Shown.FLOOR_GRANTED);
        if (queued) {
            t233.start(radio.mode.timer("t233"), () -> enter(State.SILENCE));
        }
    }

    private void requested(FloorPacket request) {
        int indicator = request.number(FloorPacket.INDICATOR);
        int rank = Integer.compare(rank(indicator), rank(Indicator.value(Set.of(callType))));
        int order = rank != 0 ? rank : Integer.compare(request.number(FloorPacket.PRIORITY) >> 8, priority);
        if (state == State.PENDING_REQUEST) {
            contested |= order > 0 || (order == 0 && Integer.compareUnsigned(request.sender(), media.ssrc) > 0);
        } else if ((state == State.SILENCE && privateCall) || (state == State.PERMISSION && order > 0)) {
            if (state == State.PERMISSION) {
                radio.show(Shown.FLOOR_REVOKED);
            }
            grant(queue.grant(request.user(), request.sender()));
        } else if (state == State.PERMISSION && has(indicator, Indicator.QUEUEING)) {
            send(
                    queue.add(request.user(), request.sender())
                            ? queue.position(request.user()).orElseThrow()
                            : deny(request, QUEUE_FULL));
        } else if (state == State.PERMISSION || (state == State.PENDING_GRANTED && request.sender() != successor)) {
            send(deny(request, radio.has(OffNetworkFault.DENY_WITH_OTHER_CAUSE) ? OTHER_CAUSE : OTHER_HAS_PERMISSION));
        }
    }

    private static FloorPacket deny(FloorPacket request, int cause) {
        return FloorPacket.of(ControlType.DENY, request.user()).withNumber(FloorPacket.CAUSE, cause);
    }

    private static int rank(int indicator) {
        return has(indicator, Indicator.EMERGENCY) ? 2 : has(indicator, Indicator.IMMINENT_PERIL) ? 1 : 0;
    }

    private static boolean has(int indicator, Indicator bit) {
        return (indicator & Indicator.value(Set.of(bit))) != 0;
    }
}
