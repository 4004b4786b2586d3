package org.mcpttss.referenceue;

import java.util.Optional;
import javax.sip.ClientTransaction;
import javax.sip.Dialog;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.media.ControlField;
import org.mcpttss.referenceue.media.ControlMessage;
import org.mcpttss.referenceue.media.ControlType;
import org.mcpttss.referenceue.media.Direction;
import org.mcpttss.referenceue.media.FloorWish;
import org.mcpttss.referenceue.media.RemoteSdp;
import org.mcpttss.referenceue.net.Incoming;
import org.mcpttss.referenceue.net.Sip;

/** A session that is set up ahead of the calls that it will carry, one at a time (TS 24.379 8, TS 24.380 9.2). */
final class PreEstablishedSession implements Leg {
    private static final int ACCEPTED = 0;
    private static final int BUSY = 1;
    private static final int NOT_ACCEPTED = 2;
    private static final int PREARRANGED = 3;
    private static final int CHAT = 4;

    final Refers refers;
    private final Client client;
    private final Calls calls;
    private final Session session;
    private final ClientTransaction transaction;
    private Call.State state = Call.State.SETTING_UP;
    private @Nullable CarriedCall call;

    /** Sends the INVITE. */
    PreEstablishedSession(Client client, Calls calls) {
        this.client = client;
        this.calls = calls;
        this.refers = new Refers(client, calls.marks, this);
        this.session = new Session(client, calls, this, Direction.SENDRECV, !client.has(GroupFault.SESSION_WITH_INFO));
        Request invite = calls.invites.forSession(session.offer(FloorWish.OFFERED));
        session.timer.propose(invite);
        this.transaction = client.sip().send(invite, this::onResponse);
    }

    private void onResponse(Response response) {
        if (Sip.isSuccess(response) && session.open(response, !hasEnded()).isPresent()) {
            state = Call.State.UP;
        } else if (response.getStatusCode() >= Response.OK) {
            end();
        }
    }

    @Override
    public Dialog dialog() {
        return transaction.getDialog();
    }

    @Override
    public Session session() {
        return session;
    }

    @Override
    public Optional<Call> call() {
        return Optional.ofNullable(call);
    }

    @Override
    public boolean isUp() {
        return state == Call.State.UP;
    }

    boolean hasEnded() {
        return state == Call.State.ENDED;
    }

    boolean isFree() {
        return isUp() && call == null;
    }

    void askForFloorInCalls() {
        if (!client.has(GroupFault.NO_SESSION_CHANGE)) {
            session.offers.request(new Change.ImplicitFloor());
        }
    }

    void dial(Invitation invitation) {
        carry(invitation.party(), invitation.mode(), invitation.purpose()).refer(invitation);
    }

    private CarriedCall carry(Party party, AnswerMode mode, Invitation.@Nullable Purpose purpose) {
        CarriedCall carried = new CarriedCall(client, calls, this, party, mode, purpose);
        call = carried;
        calls.add(carried);
        return carried;
    }

    /** Its call has ended. */
    void free() {
        call = null;
        if (!client.has(CallFault.MEDIA_AFTER_RELEASE)) {
            session.updateAudio();
        }
    }

    @Override
    public void release() {
        boolean wasUp = isUp();
        end();
        if (wasUp) {
            session.bye();
        }
    }

    private void end() {
        if (call != null) {
            call.endedByServer();
        }
        state = Call.State.ENDED;
        session.stop();
    }

    /** Forgets the session at a reset, after its call. */
    void drop() {
        end();
        session.forgetQueuedRequests();
    }

    @Override
    public void onRequest(Incoming incoming) {
        String method = incoming.method();
        Optional<Info> info = Info.of(incoming.request());
        Optional<Party> caller = info.flatMap(Party::calling);
        Optional<RemoteSdp> offer = Session.sdp(incoming.request());
        if (method.equals(Request.BYE)) {
            if (session.takesBye(incoming)) {
                end();
            }
        } else if (method.equals(Request.CANCEL) && call != null && call.isRinging()) {
            incoming.respond(Response.OK);
            call.endedByServer();
        } else if (!method.equals(Request.INVITE) || !isFree() || caller.isEmpty()) {
            session.onRequest(incoming, hasEnded());
        } else if (calls.isFull() || client.has(CallFault.REFUSE_CALL)) {
            incoming.respond(Response.BUSY_HERE);
        } else {
            carry(caller.get(), AnswerMode.MANUAL, null).ring(incoming, info.orElseThrow(), offer.orElse(null));
        }
    }

    @Override
    public void onControl(ControlMessage message) {
        if (!isUp()) {
            return;
        }
        if (message.type() == ControlType.CONNECT) {
            onConnect(message);
        } else if (message.type() == ControlType.DISCONNECT) {
            if (message.asksForAck()) {
                acknowledge(ACCEPTED, GroupFault.NO_DISCONNECT_ACK);
            }
            if (client.has(GroupFault.DROP_SESSION_ON_DISCONNECT)) {
                release();
            } else if (call != null) {
                call.endedByServer();
            }
        } else if (call != null && message.type().isFloorControl()) {
            call.floor.onMessage(message);
        }
    }

    private void onConnect(ControlMessage connect) {
        Optional<String> identity = connect.sessionIdentity().filter(Sip::isUri);
        Optional<Party> party = call().map(Call::party).or(() -> caller(connect));
        if (call != null && call.is(Call.State.UP)) {
            // A repeat.
            if (connect.asksForAck()) {
                acknowledge(ACCEPTED, GroupFault.NO_CONNECT_ACK);
            }
        } else if (identity.isEmpty() || party.isEmpty() || (call != null && call.isRinging())) {
            acknowledge(NOT_ACCEPTED, GroupFault.NO_CONNECT_ACK);
        } else if (call == null && (calls.isFull() || client.has(CallFault.REFUSE_CALL))) {
            acknowledge(BUSY, GroupFault.NO_CONNECT_ACK);
        } else {
            acknowledge(ACCEPTED, GroupFault.NO_CONNECT_ACK);
            (call == null ? carry(party.get(), AnswerMode.AUTO, null) : call).connect(identity.get());
        }
    }

    private static Optional<Party> caller(ControlMessage connect) {
        int type = connect.firstOctet(ControlField.SESSION_IDENTITY).orElse(0);
        return type == PREARRANGED || type == CHAT
                ? connect.text(ControlField.GROUP_IDENTITY).map(id -> new Party.Group(id, type == CHAT, false, null))
                // The caller may be hidden.
                : Optional.of(new Party.User(
                        connect.text(ControlField.INVITING_USER).orElse("sip:anonymous@anonymous.invalid")));
    }

    private void acknowledge(int reason, GroupFault sendsNothing) {
        if (!client.has(sendsNothing)) {
            session.media.send(
                    new ControlMessage(ControlType.ACKNOWLEDGEMENT).withNumber(ControlField.REASON_CODE, reason));
        }
    }
}
