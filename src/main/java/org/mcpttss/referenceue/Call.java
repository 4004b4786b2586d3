package org.mcpttss.referenceue;

import javax.sip.Dialog;
import javax.sip.DialogState;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.mcpttss.referenceue.net.Incoming;

/** One private call, from its INVITE to its end. The subclasses set it up; {@link Session} changes it once it is up. */
abstract sealed class Call permits IncomingCall, OutgoingCall {

    enum State {
        SETTING_UP,
        UP,
        ENDED
    }

    final Client client;
    final Calls calls;
    final String peer;
    final AnswerMode mode;
    final Session session;
    private State state = State.SETTING_UP;

    Call(Client client, Calls calls, String peer, AnswerMode mode, boolean offersFloorControl) {
        this.client = client;
        this.calls = calls;
        this.peer = peer;
        this.mode = mode;
        this.session = new Session(client, this, offersFloorControl);
    }

    abstract Dialog dialog();

    /** The peer's BYE has ended the early dialog. */
    abstract void endedEarly();

    final boolean is(State wanted) {
        return state == wanted;
    }

    boolean isWith(String user) {
        return peer.equals(user);
    }

    void tell(Notice notice) {
        client.display().show(notice, peer);
    }

    final void established() {
        state = State.UP;
        dialog().setApplicationData(this);
        session.updateAudio();
        tell(Notice.CALL_ESTABLISHED);
    }

    /** Sends BYE, if the call is still up. */
    final void release() {
        if (is(State.UP)) {
            end();
            tell(Notice.CALL_ENDED);
            session.afterAck(this::sendBye);
        }
    }

    final void sendBye() {
        // A BYE that waited for an ACK may have been overtaken by a reset.
        if (!DialogState.TERMINATED.equals(dialog().getState())) {
            client.sip().send(client.sip().request(Request.BYE, dialog()), dialog(), response -> {});
        }
    }

    final void onBye(Incoming bye) {
        if (client.has(CallFault.IGNORE_BYE)) {
            return;
        }
        // A BYE that crosses ours gets a 200 too.
        bye.respond(Response.OK);
        session.forgetQueuedRequests();
        if (is(State.SETTING_UP)) {
            endedEarly();
        } else if (is(State.UP)) {
            end();
            tell(Notice.CALL_ENDED);
            calls.afterHangUp();
        }
    }

    /** Ends the call on this side, and sends nothing. */
    final void end() {
        state = State.ENDED;
        session.stop();
        calls.remove(this);
    }

    /** Forgets the call at a reset. */
    void drop() {
        end();
        session.forgetQueuedRequests();
    }
}
