package org.mcpttss.referenceue;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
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

/** What goes on in a dialog that is up: new offers from either side, by re-INVITE or UPDATE, and the BYE. */
final class Session {
    private static final Duration ACK_WAIT = Duration.ofSeconds(32);

    final MediaSession media;
    final SessionTimer timer;
    private final Client client;
    private final Calls calls;
    private final Leg leg;
    private final Direction unheld;

    /** A dialog has room for one offer at a time (RFC 3261 14.1), so ours wait here. The first may be under way. */
    private final Deque<Change> changes = new ArrayDeque<>();

    private boolean offering;
    private EventLoop.@Nullable Timer ackWait;
    private boolean byeAfterAck;
    private boolean answerInAck;
    private boolean held;
    private boolean implicitFloor;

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
        this.timer = new SessionTimer(client, () -> request(new Change.Refresh()), leg::release);
    }

    static Optional<RemoteSdp> sdp(Message message) {
        return Part.find(message, Part.SDP).flatMap(RemoteSdp::parse);
    }

    /** The last change of this kind that has no answer yet. */
    <T extends Change> Optional<T> pending(Class<T> kind) {
        return changes.stream().filter(kind::isInstance).map(kind::cast).reduce((older, newer) -> newer);
    }

    /** As the user sees it: a change counts from when it is asked for. */
    boolean isHeld() {
        return pending(Change.Hold.class).map(Change.Hold::on).orElse(held);
    }

    /** Whether a REFER without an offer asks for the floor. */
    boolean asksForFloor() {
        return implicitFloor;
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

    void request(Change change) {
        changes.add(change);
        offerNext();
    }

    private void offerNext() {
        if (offering || ackWait != null || changes.isEmpty() || !leg.isUp()) {
            return;
        }
        offering = true;
        Change change = changes.element();
        Direction direction = wanted(change instanceof Change.Hold hold ? hold.on() : held);
        FloorWish floor = asOffered(floorWish(change));
        Optional<Call> asking = leg.call().filter(call -> floor == FloorWish.REQUESTED && call.hasFloorControl());
        asking.ifPresent(call -> call.floor.awaitAnswer());
        Request request = carrying(change, media.offer(direction, floor));
        timer.propose(request);
        client.sip().send(request, leg.dialog(), response -> {
            if (response.getStatusCode() < Response.OK) {
                return;
            }
            boolean success = Sip.isSuccess(response);
            if (success && request.getMethod().equals(Request.INVITE)) {
                ack(response);
            }
            if (leg.isUp()) {
                onOutcome(change, direction, response);
            }
            asking.filter(call -> call.is(Call.State.UP))
                    .ifPresent(call -> call.floor.onAnswer(sdp(response)
                            .filter(answer -> success)
                            .map(FloorParticipant.Implicit::in)
                            .orElse(FloorParticipant.Implicit.NONE)));
            offerNext(response);
        });
    }

    private void offerNext(Response last) {
        if (last.getStatusCode() == Response.REQUEST_PENDING) {
            // RFC 3261 14.1: after glare, the side that chose the Call-ID waits longer.
            int millis = ThreadLocalRandom.current().nextInt(1900) + (leg instanceof IncomingCall ? 0 : 2100);
            client.loop().after(Duration.ofMillis(millis), this::offerNext);
        } else {
            offerNext();
        }
    }

    private FloorWish floorWish(Change change) {
        Call call = leg.call().orElse(null);
        if (call != null && !call.hasFloorControl()) {
            return FloorWish.NONE;
        }
        boolean asks = call == null
                ? implicitFloor || change instanceof Change.ImplicitFloor
                : change instanceof Change.Reprioritise next && next.to() != Priority.NORMAL;
        return asks ? FloorWish.REQUESTED : FloorWish.OFFERED;
    }

    private Request carrying(Change change, String offer) {
        boolean byUpdate = change instanceof Change.ImplicitFloor
                ? !client.has(Habit.CHANGE_SESSION_BY_REINVITE)
                : change instanceof Change.Refresh && client.has(Habit.REFRESH_BY_UPDATE);
        return byUpdate ? calls.invites.update(leg.dialog(), offer) : calls.invites.within(leg, offer, change);
    }

    private Direction wanted(boolean holding) {
        if (!holding || client.has(CallFault.NO_HOLD)) {
            return unheld;
        }
        return client.has(Habit.HOLD_INACTIVE) ? Direction.INACTIVE : Direction.SENDONLY;
    }

    private void onOutcome(Change change, Direction offered, Response response) {
        int status = response.getStatusCode();
        offering = false;
        if (status == Response.REQUEST_PENDING) {
            return;
        }
        changes.remove();
        boolean upgrade = change instanceof Change.Reprioritise next && next.to() != Priority.NORMAL;
        if (Sip.isSuccess(response)) {
            timer.confirmed(response);
            sdp(response).ifPresent(answer -> media.answered(offered, answer));
            updateAudio();
            apply(change);
        } else if (status == Response.REQUEST_TIMEOUT
                || status == Response.CALL_OR_TRANSACTION_DOES_NOT_EXIST
                || (upgrade && client.has(CallFault.DROP_CALL_ON_REFUSAL))) {
            leg.release();
        } else if (status == Response.FORBIDDEN && !(change instanceof Change.Refresh)) {
            leg.call().ifPresent(call -> call.tell(Notice.NOT_AUTHORISED));
        }
    }

    private void apply(Change change) {
        if (change instanceof Change.Hold hold) {
            held = hold.on();
        } else if (change instanceof Change.Reprioritise next) {
            leg.call().ifPresent(call -> call.priority.granted(next.to()));
        } else if (change instanceof Change.ImplicitFloor) {
            implicitFloor = true;
        }
    }

    private void ack(Response success) {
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
        } else if (offering && (hasOffer || incoming.method().equals(Request.INVITE))) {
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
            body(offer == null ? media.offer(wanted(held), FloorWish.OFFERED) : answerTo(offer), replacesValue)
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
                : wanted(held).answering(offer.direction());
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
            sdp(ack).ifPresent(answer -> media.answered(wanted(held), answer));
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
        offerNext();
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
