package org.mcpttss.referenceue;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.media.ControlField;
import org.mcpttss.referenceue.media.ControlMessage;
import org.mcpttss.referenceue.media.Indicator;
import org.mcpttss.referenceue.media.RemoteSdp;

/** The floor participant of one call (TS 24.380 6.2.4). A message that its state has no use for is dropped. */
final class FloorParticipant {
    private static final int MOST_EARLY_MESSAGES = 64;
    private static final int CANCEL_NOTIFICATION = 2;

    /** What became of the implicit floor request of an offer. */
    enum Implicit {
        NONE,
        TAKEN,
        GRANTED;

        static Implicit in(RemoteSdp answer) {
            if (answer.hasFloorParameter("mc_granted")) {
                return GRANTED;
            }
            return answer.hasFloorParameter("mc_implicit_request") ? TAKEN : NONE;
        }
    }

    private enum State {
        START_STOP,
        NO_PERMISSION,
        PENDING_REQUEST,
        HAS_PERMISSION,
        PENDING_RELEASE,
        QUEUED,
        /** Still "queued" in the specification, with T132 running. */
        GRANTED_IN_QUEUE
    }

    private final Client client;
    private final Call call;
    private final FloorSender sender;

    /** What came ahead of the SIP answer that it belongs after. */
    private final List<ControlMessage> early = new ArrayList<>();

    private State state = State.START_STOP;
    private boolean awaitingAnswer = true;
    private boolean letGoEarly;
    private boolean mayRequest = true;
    private boolean dualFloor;
    private boolean talking;

    FloorParticipant(Client client, Call call) {
        this.client = client;
        this.call = call;
        this.sender = new FloorSender(client, call);
    }

    boolean isTalking() {
        return talking;
    }

    boolean isQueued() {
        return state == State.QUEUED;
    }

    /** An offer that asks for the floor has gone out. */
    void awaitAnswer() {
        awaitingAnswer = true;
    }

    /** The call is up, or an offer that asked for the floor has its final response. */
    void onAnswer(Implicit request) {
        awaitingAnswer = false;
        if (state == State.START_STOP) {
            enter(State.NO_PERMISSION);
            talkIfFaulty(GroupFault.TALK_WITHOUT_FLOOR);
        }
        if (request == Implicit.GRANTED && !client.has(GroupFault.IGNORE_SDP_GRANT)) {
            granted();
        } else if (request != Implicit.NONE && state != State.HAS_PERMISSION) {
            enter(State.PENDING_REQUEST);
            sender.awaitImplicitRequest(this::requestFailed);
        }
        List<ControlMessage> waiting = List.copyOf(early);
        early.clear();
        waiting.forEach(this::onMessage);
        if (letGoEarly) {
            letGoEarly = false;
            letGo();
        }
    }

    void stop() {
        sender.stopTimer();
        state = State.START_STOP;
        talking = false;
    }

    void press(@Nullable Integer priority) {
        letGoEarly = false;
        if (client.has(GroupFault.TALK_WHILE_LISTENING)) {
            call.session().media.ignoreDirection();
            talk(true);
        }
        boolean withheld = client.has(GroupFault.NO_FLOOR_REQUEST)
                || (client.has(GroupFault.NO_FLOOR_IN_NEW_CALL) && call.continuesAnother());
        if (state == State.NO_PERMISSION
                && !withheld
                && (mayRequest || client.has(GroupFault.REQUEST_WITHOUT_PERMISSION))) {
            enter(State.PENDING_REQUEST);
            sender.request(priority, this::requestFailed);
        }
    }

    void letGo() {
        letGoEarly = awaitingAnswer;
        if (state == State.NO_PERMISSION && client.has(GroupFault.RELEASE_WITHOUT_FLOOR)) {
            sender.releaseOnce(false);
        } else if (state != State.START_STOP && state != State.NO_PERMISSION && state != State.PENDING_RELEASE) {
            release(GroupFault.NO_FLOOR_RELEASE);
            talkIfFaulty(GroupFault.TALK_AFTER_RELEASE);
        }
    }

    void askPosition() {
        if (!client.has(GroupFault.NO_POSITION_REQUEST)) {
            sender.askPosition(() -> release(GroupFault.STAY_QUEUED));
        }
    }

    /** The user takes the floor that they were queued for; false if it is not theirs. */
    boolean accept() {
        if (state == State.GRANTED_IN_QUEUE) {
            enter(State.HAS_PERMISSION);
        }
        return state == State.HAS_PERMISSION;
    }

    void onMessage(ControlMessage message) {
        // A talker must not wait for SIP to hear of a Floor Revoke.
        if (awaitingAnswer && (state == State.START_STOP || state == State.NO_PERMISSION)) {
            if (early.size() < MOST_EARLY_MESSAGES) {
                early.add(message);
            }
            return;
        }
        if (state == State.START_STOP || (message.hasUnknownField() && client.has(GroupFault.DROP_UNKNOWN_FIELD))) {
            return;
        }
        switch (message.type()) {
            case GRANTED -> onGranted(message);
            case TAKEN -> onTaken(message);
            case IDLE -> onIdle(message);
            case DENY -> onDeny(message);
            case REVOKE -> onRevoke(message);
            case QUEUED_REQUESTS -> onQueueCleared(message);
            case QUEUE_POSITION_INFO -> onPosition(message);
            case RELEASE_MULTI_TALKER ->
                call.tell(
                        CallNotice.TALKER_RELEASED,
                        message.text(ControlField.USER_ID).stream().toList());
            case UNKNOWN -> {
                if (client.has(GroupFault.UNKNOWN_SUBTYPE_REVOKES)) {
                    onRevoke(message);
                }
            }
            default -> {}
        }
    }

    private void onGranted(ControlMessage grant) {
        // Only the client that is listened to gets the floor unasked.
        if (state == State.NO_PERMISSION && !call.isListenedTo()) {
            return;
        }
        sender.acknowledge(grant);
        if (state == State.PENDING_RELEASE || state == State.GRANTED_IN_QUEUE) {
            return;
        }
        grant.ssrc().ifPresent(call.session().media::useSsrc);
        dualFloor = Indicator.DUAL_FLOOR.isIn(grant);
        if (state != State.QUEUED) {
            granted();
            return;
        }
        enter(State.GRANTED_IN_QUEUE);
        call.tell(CallNotice.FLOOR_GRANTED);
        if (!client.has(GroupFault.NO_T132)) {
            sender.after(client.settings().floorTimers().t132(), () -> {
                sender.releaseOnce(dualFloor);
                enter(State.NO_PERMISSION);
            });
        }
    }

    private void granted() {
        enter(State.HAS_PERMISSION);
        call.tell(CallNotice.FLOOR_GRANTED);
    }

    private void onTaken(ControlMessage taken) {
        boolean several = Indicator.MULTI_TALKER.isIn(taken);
        if (state == State.HAS_PERMISSION && !several && !Indicator.DUAL_FLOOR.isIn(taken)) {
            return;
        }
        sender.acknowledge(taken);
        mayRequest = taken.number(ControlField.PERMISSION).orElse(1) != 0;
        if (Indicator.BROADCAST.isIn(taken)) {
            call.learnBroadcast();
        }
        call.tell(CallNotice.FLOOR_TAKEN, taken.talkers());
        if (several) {
            call.tell(CallNotice.MULTI_TALKER, taken.talkers());
        }
        if (state == State.HAS_PERMISSION ? client.has(GroupFault.YIELD_TO_DUAL_FLOOR) : !isInQueue()) {
            enter(State.NO_PERMISSION);
        }
        if (taken.talkers().contains(client.settings().mcpttId())) {
            talkIfFaulty(GroupFault.TAKE_OWN_NAME_FOR_GRANT);
        }
    }

    private void onIdle(ControlMessage idle) {
        // With this bit only the second talker's turn is over.
        boolean secondTalker = Indicator.DUAL_FLOOR.isIn(idle);
        if (state == State.PENDING_REQUEST || (state == State.HAS_PERMISSION && !secondTalker)) {
            return;
        }
        sender.acknowledge(idle);
        mayRequest |= !secondTalker;
        if (state != State.HAS_PERMISSION || client.has(GroupFault.YIELD_TO_DUAL_IDLE)) {
            enter(State.NO_PERMISSION);
        }
    }

    private void onDeny(ControlMessage deny) {
        if (state == State.PENDING_REQUEST || isInQueue()) {
            sender.acknowledge(deny);
            enter(State.NO_PERMISSION);
            call.tell(CallNotice.FLOOR_DENIED);
            talkIfFaulty(GroupFault.TALK_WHEN_DENIED);
        }
    }

    private void onQueueCleared(ControlMessage notice) {
        if (isInQueue() && notice.number(ControlField.QUEUE_PURPOSE).orElse(0) == CANCEL_NOTIFICATION) {
            sender.acknowledge(notice);
            enter(State.NO_PERMISSION);
            call.tell(CallNotice.FLOOR_DENIED);
        }
    }

    private boolean isInQueue() {
        return state == State.QUEUED || state == State.GRANTED_IN_QUEUE;
    }

    private void onRevoke(ControlMessage revoke) {
        if (state == State.HAS_PERMISSION) {
            dualFloor |= Indicator.DUAL_FLOOR.isIn(revoke);
            release(GroupFault.IGNORE_REVOKE);
            call.tell(CallNotice.FLOOR_REVOKED);
            talkIfFaulty(GroupFault.TALK_AFTER_REVOKE);
        }
    }

    private void onPosition(ControlMessage info) {
        if (state != State.PENDING_REQUEST && state != State.QUEUED) {
            return;
        }
        sender.acknowledge(info);
        if (state == State.PENDING_REQUEST) {
            call.tell(CallNotice.FLOOR_QUEUED);
        } else if (info.firstOctet(ControlField.QUEUE_INFO).isPresent()) {
            call.tell(CallNotice.QUEUE_POSITION);
        }
        enter(State.QUEUED);
        talkIfFaulty(GroupFault.TALK_WHEN_QUEUED);
    }

    private void requestFailed() {
        enter(State.NO_PERMISSION);
        call.tell(CallNotice.FLOOR_REQUEST_FAILED);
    }

    private void release(GroupFault sendsNothing) {
        enter(State.PENDING_RELEASE);
        if (!client.has(sendsNothing)) {
            sender.release(dualFloor, () -> enter(State.NO_PERMISSION));
        }
        dualFloor = false;
    }

    private void enter(State next) {
        if (!(state == State.PENDING_REQUEST && client.has(GroupFault.REQUEST_AFTER_ANSWER))
                && !(state == State.PENDING_RELEASE && client.has(GroupFault.RELEASE_AFTER_IDLE))) {
            sender.stopTimer();
        }
        // Only a fault talks without the floor, and it goes on until the user asks again.
        boolean faulty = talking && state != State.HAS_PERMISSION && next == State.NO_PERMISSION;
        state = next;
        talk(faulty || (next == State.HAS_PERMISSION && !client.has(GroupFault.SILENT_TALKER)));
    }

    private void talkIfFaulty(GroupFault fault) {
        if (client.has(fault)) {
            talk(true);
        }
    }

    private void talk(boolean on) {
        talking = on;
        call.session().updateAudio();
    }
}
