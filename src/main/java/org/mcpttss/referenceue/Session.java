package org.mcpttss.referenceue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javax.sip.DialogState;
import javax.sip.message.Message;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.media.Direction;
import org.mcpttss.referenceue.media.FloorWish;
import org.mcpttss.referenceue.media.MediaSession;
import org.mcpttss.referenceue.media.RemoteSdp;
import org.mcpttss.referenceue.net.EventLoop;
import org.mcpttss.referenceue.net.Incoming;
import org.mcpttss.referenceue.net.Sip;

/** What goes on in a dialog that is up: its media, the peer's requests, and the BYE. */
final class Session {
    private static final Duration ACK_WAIT = Duration.ofSeconds(32);

    final MediaSession media;
    final SessionTimer timer;
    final Offers offers;
    private final Client client;
    private final Calls calls;
    private final Leg leg;
    private final Direction unheld;

    private EventLoop.@Nullable Timer ackWait;
    private boolean byeAfterAck;
    private boolean answerInAck;

    Session(Client client, Calls calls, Leg leg, Direction unheld, boolean withCandidates) {
        this.client = client;
        this.calls = calls;
        this.leg = leg;
        this.unheld = unheld;
        this.media = new MediaSession(
                client.loop(),
                client.sip().address(),
                withCandidates,
                client.hooks().packets(),
                leg::onControl);
        this.offers = new Offers(client, calls, leg, this, unheld);
        this.timer = new SessionTimer(client, () -> offers.request(new Change.Refresh()), leg::release);
    }

    static Optional<RemoteSdp> sdp(Message message) {
        return Part.find(message, Part.SDP).flatMap(RemoteSdp::parse);
    }

    /** What an offer really says of the floor, which only a fault makes differ from the wish. */
    FloorWish asOffered(FloorWish wish) {
        if (wish == FloorWish.NONE) {
            return wish;
        }
        if (client.has(GroupFault.ALWAYS_IMPLICIT_REQUEST)
                && leg.call().filter(call -> call.is(Call.State.SETTING_UP)).isPresent()) {
            return FloorWish.REQUESTED;
        }
        return client.has(GroupFault.NO_IMPLICIT_REQUEST) ? FloorWish.OFFERED : wish;
    }

    /** An offer that starts a call or a session. */
    String offer(FloorWish floor) {
        return media.offer(unheld, floor);
    }

    /** Takes the 2xx to the INVITE that opens the dialog. If that leaves nothing to use, it ends the dialog. */
    Optional<RemoteSdp> open(Response success, boolean stillWanted) {
        if (Sip.header(success, "Contact").isEmpty() && leg.dialog().getRemoteTarget() == null) {
            // There is nowhere to send the ACK or a BYE.
            return Optional.empty();
        }
        ack(success);
        Optional<RemoteSdp> answer = sdp(success).filter(usable -> stillWanted);
        if (answer.isEmpty()) {
            bye();
        } else {
            leg.dialog().setApplicationData(leg);
            media.answered(unheld, answer.get());
            timer.confirmed(success);
        }
        return answer;
    }

    boolean awaitsAck() {
        return ackWait != null;
    }

    void ack(Response success) {
        if (!client.has(CallFault.NO_ACK)) {
            client.sip().ack(success, leg.dialog());
        }
    }

    /** Takes any request in the dialog but a BYE. None asks the user. */
    void onRequest(Incoming incoming, boolean ended) {
        String method = incoming.method();
        if (ended) {
            incoming.respond(Response.CALL_OR_TRANSACTION_DOES_NOT_EXIST);
        } else if (method.equals(Request.INFO) && client.has(GroupFault.REFUSE_INFO)) {
            incoming.respond(Response.NOT_IMPLEMENTED);
        } else if (!method.equals(Request.INVITE) && !method.equals(Request.UPDATE)) {
            incoming.respond(Response.OK);
            followIndications(incoming.request());
        } else if (leg.isUp()) {
            onOffer(incoming);
        } else {
            // RFC 3311 5.2: the INVITE's offer has no answer yet.
            incoming.respond(Response.SERVER_INTERNAL_ERROR, "Retry-After", "5");
        }
    }

    private void onOffer(Incoming incoming) {
        Request request = incoming.request();
        boolean hasOffer = Part.find(request, Part.SDP).isPresent();
        Optional<RemoteSdp> offer = sdp(request);
        if (client.has(CallFault.REFUSE_REINVITE)
                || Info.of(request)
                        .filter(info -> CallPriority.refuses(client, info))
                        .isPresent()
                || (hasOffer && offer.isEmpty())) {
            incoming.respond(Response.NOT_ACCEPTABLE_HERE);
        } else if (offers.awaitsAnswer() && (hasOffer || incoming.method().equals(Request.INVITE))) {
            incoming.respond(Response.REQUEST_PENDING);
        } else {
            answer(incoming, offer.orElse(null), null);
            updateAudio();
            followIndications(request);
        }
    }

    private void followIndications(Request request) {
        leg.call().ifPresent(call -> Info.of(request).ifPresent(call.priority::follow));
    }

    /** Sends the 200 to an INVITE or UPDATE. To an INVITE without an offer, it makes one. */
    void answer(Incoming incoming, @Nullable RemoteSdp offer, @Nullable String replacesValue) {
        Response ok = incoming.response(Response.OK);
        client.setContact(ok);
        timer.agree(incoming.request(), ok);
        if (incoming.method().equals(Request.INVITE)) {
            Sip.add(ok, "Allow", Client.ALLOW);
            answerInAck = offer == null;
            body(offer == null ? media.offer(offers.direction(), FloorWish.OFFERED) : answerTo(offer), replacesValue)
                    .putIn(ok);
            stopWaitingForAck();
            ackWait = client.loop().after(ACK_WAIT, () -> {
                leg.release();
                proceed();
            });
        } else if (offer != null) {
            new Part(Part.SDP, answerTo(offer)).putIn(ok);
        }
        incoming.send(ok);
    }

    private String answerTo(RemoteSdp offer) {
        Direction direction = offer.direction() == Direction.SENDONLY && client.has(CallFault.WRONG_HOLD_ANSWER)
                ? Direction.SENDRECV
                : offers.direction().answering(offer.direction());
        return media.answer(offer, direction, client.has(CallFault.FLOOR_IN_ANSWER));
    }

    private Part body(String description, @Nullable String replacesValue) {
        Part sdp = new Part(Part.SDP, description);
        Info info = new Info().calledParty(client.settings().mcpttId());
        if (replacesValue != null) {
            info.with(Info.EXT.createReplacesHeaderValue(replacesValue));
        } else if (client.has(Habit.PLAIN_SDP_ANSWER) || leg.call().isEmpty()) {
            return sdp;
        }
        return Part.multipart(List.of(sdp, info.toPart()));
    }

    void onAck(Request ack) {
        if (answerInAck && leg.isUp()) {
            answerInAck = false;
            sdp(ack).ifPresent(answer -> media.answered(offers.direction(), answer));
            updateAudio();
        }
        proceed();
    }

    /** RFC 3261 15: no BYE while our 200 is unacknowledged. */
    void bye() {
        byeAfterAck = ackWait != null;
        // A BYE that waited for an ACK may have been overtaken by a reset.
        if (!byeAfterAck && !DialogState.TERMINATED.equals(leg.dialog().getState())) {
            client.sip().send(client.sip().request(Request.BYE, leg.dialog()), leg.dialog(), response -> {});
        }
    }

    /** Answers the peer's BYE, also one that crosses ours. */
    boolean takesBye(Incoming bye) {
        if (client.has(CallFault.IGNORE_BYE)) {
            return false;
        }
        bye.respond(Response.OK);
        forgetQueuedRequests();
        return true;
    }

    private void proceed() {
        stopWaitingForAck();
        if (byeAfterAck) {
            bye();
        }
        offers.offerNext();
    }

    private void stopWaitingForAck() {
        if (ackWait != null) {
            ackWait.cancel();
            ackWait = null;
        }
    }

    void forgetQueuedRequests() {
        stopWaitingForAck();
        byeAfterAck = false;
    }

    void updateAudio() {
        boolean speaks = leg.call()
                .filter(Call::maySpeak)
                .filter(call ->
                        !client.has(CallFault.MUTE) && (call.isOwn() || !client.has(CallFault.MUTE_WHEN_CALLED)))
                .isPresent();
        if (!speaks) {
            media.pause();
            return;
        }
        int payloadType = media.payloadType() ^ (client.has(CallFault.WRONG_PAYLOAD_TYPE) ? 1 : 0);
        (client.has(CallFault.SHARED_MEDIA) ? calls.firstPeer() : media.peer())
                .ifPresent(peer -> media.transmit(peer.speechAddress(), payloadType));
    }

    void stop() {
        timer.stop();
        if (client.has(CallFault.MEDIA_AFTER_RELEASE)) {
            calls.closeAtReset(media);
        } else {
            media.close();
        }
    }
}
