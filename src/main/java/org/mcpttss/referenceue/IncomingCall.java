package org.mcpttss.referenceue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.sip.Dialog;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.media.RemoteSdp;
import org.mcpttss.referenceue.net.Incoming;
import org.mcpttss.referenceue.net.Sip;

/** A call to the UE (TS 24.379 10.1.1.2.1.2, 11.1.1.2.1.2, 6.2.3). */
final class IncomingCall extends DialogCall implements Ringing {
    /** Just short of the 32 s after which the stack gives up the transaction in silence. */
    private static final Duration PRACK_WAIT = Duration.ofSeconds(30);

    final Info info;
    private final Incoming invite;
    private final RemoteSdp offer;
    private boolean awaitingPrack;
    private boolean accepted;
    private @Nullable Leg replaced;

    IncomingCall(Client client, Calls calls, Incoming invite, Info info, Party caller, RemoteSdp offer) {
        super(client, calls, caller, AnswerMode.of(invite.request()), null);
        this.invite = invite;
        this.info = info;
        this.offer = offer;
        invite.transaction().getDialog().setApplicationData(this);
    }

    @Override
    public Dialog dialog() {
        return invite.transaction().getDialog();
    }

    /** A notice about a group call names its caller too. */
    @Override
    List<String> subjects() {
        return Stream.concat(super.subjects().stream(), info.callingUser().stream())
                .toList();
    }

    @Override
    public boolean isRinging() {
        return is(State.SETTING_UP) && !accepted;
    }

    /** A call that replaces another never rings. One that replaces a pre-established session may. */
    void begin(@Nullable Leg replacing) {
        replaced = replacing;
        readFeatures(invite.request());
        priority.follow(info);
        if (replacing instanceof DialogCall || (mode.automatic() && !client.has(CallFault.RING_IN_AUTO))) {
            accept();
            return;
        }
        progress(client, invite, party()).ifPresent(this::ring);
        tell(Notice.INCOMING_CALL);
        if (client.has(CallFault.ANSWER_BEFORE_ACCEPT)) {
            accept();
        }
    }

    /** What says that the user is being asked: 180, or 183 in a group call (TS 24.379 6.2.3.2). */
    static Optional<Response> progress(Client client, Incoming invite, Party caller) {
        boolean group = caller instanceof Party.Group;
        if (client.has(CallFault.NO_RINGING) || (group && client.has(Habit.NO_GROUP_PROGRESS))) {
            return Optional.empty();
        }
        Response progress = invite.response(group ? Response.SESSION_PROGRESS : Response.RINGING);
        client.setContact(progress);
        Sip.add(progress, "Supported", "norefersub");
        return Optional.of(progress);
    }

    private void ring(Response ringing) {
        Request request = invite.request();
        awaitingPrack = Sip.options(request, "Require").contains("100rel")
                || (client.has(Habit.RELIABLE_RINGING)
                        && Sip.options(request, "Supported").contains("100rel"));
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

    @Override
    public void onRequest(Incoming incoming) {
        switch (incoming.method()) {
            case Request.CANCEL -> onCancel(incoming);
            case Request.PRACK -> onPrack(incoming);
            default -> super.onRequest(incoming);
        }
    }

    private void onPrack(Incoming prack) {
        prack.respond(Response.OK);
        if (awaitingPrack) {
            awaitingPrack = false;
            if (accepted && is(State.SETTING_UP)) {
                accept();
            }
        }
    }

    @Override
    public void accept() {
        accepted = true;
        if (awaitingPrack) {
            // JAIN-SIP would block the thread that has to read the PRACK.
            return;
        }
        String replacesValue = info.flag("transfer-announced-ind")
                ? dialog().getCallId().getCallId() + ";to-tag=" + invite.tag() + ";from-tag=" + dialog().getRemoteTag()
                : null;
        session().answer(invite, offer, replacesValue);
        established(FloorParticipant.Implicit.NONE);
        Fault keepsIt =
                replaced instanceof DialogCall ? CallFault.KEEP_REPLACED_CALL : GroupFault.KEEP_REPLACED_SESSION;
        if (replaced != null && !client.has(keepsIt)) {
            replaced.release();
        }
    }

    @Override
    public void decline() {
        end();
        invite.send(Warning.declining(invite, client));
    }

    @Override
    void cancel() {
        decline();
    }

    /** Does nothing if the call has been answered or has ended. */
    void refuse(int status, Warning warning) {
        if (is(State.SETTING_UP)) {
            end();
            invite.send(warning.addTo(invite.response(status), client));
        }
    }

    private void onCancel(Incoming cancel) {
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
