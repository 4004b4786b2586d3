package org.mcpttss.referenceue;

import java.util.Optional;
import javax.sip.message.Message;
import javax.sip.message.Request;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.media.ControlMessage;
import org.mcpttss.referenceue.media.Direction;
import org.mcpttss.referenceue.net.Incoming;
import org.mcpttss.referenceue.net.Sip;

/** A call on demand, which has a dialog of its own. The subclasses set it up; {@link Session} changes it once it is up. */
abstract sealed class DialogCall extends Call implements Leg permits IncomingCall, OutgoingCall {
    private static final String MAY_RELEASE = "g.3gpp.mcptt.ambient-listening-call-release";

    private final Session session;
    private boolean releasable = true;

    DialogCall(Client client, Calls calls, Party party, AnswerMode mode, Invitation.@Nullable Purpose purpose) {
        super(client, calls, party, mode, purpose);
        Direction ambient = isListenedTo() ? Direction.SENDONLY : Direction.RECVONLY;
        this.session =
                new Session(client, calls, this, party instanceof Party.Ambient ? ambient : Direction.SENDRECV, false);
    }

    /** The peer's BYE has ended the early dialog. */
    abstract void endedEarly();

    @Override
    public final Session session() {
        return session;
    }

    @Override
    public final Optional<Call> call() {
        return Optional.of(this);
    }

    @Override
    public final boolean isUp() {
        return is(State.UP);
    }

    @Override
    final String identity() {
        return remoteTarget();
    }

    /** TS 24.379 11.1.6: the server's INVITE or 200 says whether the user may end an ambient listening call. */
    final void readFeatures(Message message) {
        releasable = !(party() instanceof Party.Ambient)
                || Sip.values(message, "Feature-Caps").stream().anyMatch(value -> value.contains(MAY_RELEASE));
    }

    @Override
    final boolean userMayEnd() {
        return super.userMayEnd() && (releasable || client.has(GroupFault.RELEASE_AMBIENT_CALL));
    }

    @Override
    public final void release() {
        if (isUp()) {
            end(Notice.CALL_ENDED);
            session.bye();
        }
    }

    @Override
    public void onRequest(Incoming incoming) {
        if (!incoming.method().equals(Request.BYE)) {
            session.onRequest(incoming, is(State.ENDED));
        } else if (session.takesBye(incoming)) {
            if (is(State.SETTING_UP)) {
                endedEarly();
            } else if (isUp()) {
                end(Notice.CALL_ENDED);
                calls.afterHangUp();
            }
        }
    }

    @Override
    public final void onControl(ControlMessage message) {
        floor.onMessage(message);
    }

    @Override
    final void leaveSession() {
        session.stop();
    }

    @Override
    void drop() {
        super.drop();
        session.forgetQueuedRequests();
    }
}
