package org.mcpttss.referenceue;

import java.time.Duration;
import javax.sip.Dialog;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.media.RemoteSdp;
import org.mcpttss.referenceue.net.Incoming;
import org.mcpttss.referenceue.net.Sip;

/** A call to the UE (TS 24.379 11.1.1.2.1.2, 6.2.3). */
final class IncomingCall extends Call {
    /** Just short of the 32 s after which the stack gives up the transaction in silence. */
    private static final Duration PRACK_WAIT = Duration.ofSeconds(30);

    final Info info;
    private final Incoming invite;
    private final RemoteSdp offer;
    private boolean awaitingPrack;
    private boolean accepted;

    IncomingCall(Client client, Calls calls, Incoming invite, Info info, String caller, RemoteSdp offer) {
        super(client, calls, caller, AnswerMode.of(invite.request()), false);
        this.invite = invite;
        this.info = info;
        this.offer = offer;
        invite.transaction().getDialog().setApplicationData(this);
    }

    @Override
    Dialog dialog() {
        return invite.transaction().getDialog();
    }

    boolean isRinging() {
        return is(State.SETTING_UP) && !accepted;
    }

    /** A call that replaces another never rings. */
    void begin(boolean replacing) {
        session.setEmergency(info.emergency().orElse(false));
        if (replacing || (mode.automatic() && !client.has(CallFault.RING_IN_AUTO))) {
            accept();
            return;
        }
        if (!client.has(CallFault.NO_RINGING)) {
            ring();
        }
        tell(Notice.INCOMING_CALL);
        if (client.has(CallFault.ANSWER_BEFORE_ACCEPT)) {
            accept();
        }
    }

    private void ring() {
        Request request = invite.request();
        awaitingPrack = Sip.options(request, "Require").contains("100rel")
                || (client.has(Habit.RELIABLE_RINGING)
                        && Sip.options(request, "Supported").contains("100rel"));
        Response ringing = invite.response(Response.RINGING);
        client.setContact(ringing);
        Sip.add(ringing, "Supported", "norefersub");
        if (awaitingPrack) {
            Sip.run(() -> dialog().sendReliableProvisionalResponse(ringing));
            client.loop().after(PRACK_WAIT, this::giveUpWithoutPrack);
        } else {
            invite.send(ringing);
        }
    }

    /** RFC 3262 3. */
    private void giveUpWithoutPrack() {
        if (awaitingPrack && is(State.SETTING_UP)) {
            end();
            invite.respond(Response.SERVER_TIMEOUT);
            tell(Notice.CALL_ENDED);
        }
    }

    void onPrack() {
        if (awaitingPrack) {
            awaitingPrack = false;
            if (accepted && is(State.SETTING_UP)) {
                accept();
            }
        }
    }

    void accept() {
        accepted = true;
        if (awaitingPrack) {
            // JAIN-SIP would block the thread that has to read the PRACK.
            return;
        }
        String replacesValue = info.flag("transfer-announced-ind")
                ? dialog().getCallId().getCallId() + ";to-tag=" + invite.tag() + ";from-tag=" + dialog().getRemoteTag()
                : null;
        session.answer(invite, offer, replacesValue);
        established();
        calls.answered(this);
    }

    void decline() {
        refuse(
                client.has(CallFault.DECLINE_603) ? Response.DECLINE : Response.TEMPORARILY_UNAVAILABLE,
                Warning.DECLINED);
    }

    /** Does nothing if the call has been answered or has ended. */
    void refuse(int status, Warning warning) {
        if (is(State.SETTING_UP)) {
            end();
            invite.send(warning.addTo(invite.response(status), client));
        }
    }

    void onCancel(Incoming cancel) {
        Incoming tagged = cancel.withTag(invite.tag());
        boolean inviteFirst = client.has(Habit.CANCEL_487_FIRST);
        if (!inviteFirst) {
            tagged.respond(Response.OK);
        }
        if (is(State.SETTING_UP)) {
            endedEarly();
        }
        if (inviteFirst) {
            tagged.respond(Response.OK);
        }
    }

    @Override
    void endedEarly() {
        end();
        if (!client.has(CallFault.NO_487)) {
            invite.respond(Response.REQUEST_TERMINATED);
        }
        tell(Notice.CALL_ENDED);
    }

    @Override
    void drop() {
        if (is(State.SETTING_UP)) {
            Sip.run(invite.transaction()::terminate);
        }
        super.drop();
    }
}
