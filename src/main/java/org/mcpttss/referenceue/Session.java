package org.mcpttss.referenceue;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import javax.sip.message.Message;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.media.Direction;
import org.mcpttss.referenceue.media.MediaSession;
import org.mcpttss.referenceue.media.RemoteSdp;
import org.mcpttss.referenceue.net.EventLoop;
import org.mcpttss.referenceue.net.Incoming;
import org.mcpttss.referenceue.net.Sip;

/** What can change in a call: its media, hold, emergency and refresh, by re-INVITE or UPDATE from either side. */
final class Session {
    private static final Duration ACK_WAIT = Duration.ofSeconds(32);

    private enum Change {
        REFRESH,
        HOLD,
        RESUME,
        UPGRADE,
        DOWNGRADE
    }

    final MediaSession media;
    final SessionTimer timer;
    private final Client client;
    private final Call call;

    /** A dialog has room for one offer at a time (RFC 3261 14.1), so ours wait here. The first may be under way. */
    private final Deque<Change> changes = new ArrayDeque<>();

    private boolean offering;
    private EventLoop.@Nullable Timer ackWait;
    private @Nullable Runnable afterAck;
    private boolean answerInAck;
    private boolean held;
    private boolean emergency;

    Session(Client client, Call call, boolean offersFloorControl) {
        this.client = client;
        this.call = call;
        this.media = new MediaSession(client.loop(), client.sip().address(), offersFloorControl);
        this.timer = new SessionTimer(client, () -> request(Change.REFRESH), call::release);
    }

    static Optional<RemoteSdp> sdp(Message message) {
        return Part.find(message, Part.SDP).flatMap(RemoteSdp::parse);
    }

    /** As the user sees it: a change counts from when it is asked for. */
    boolean isHeld() {
        return willBe(held, Change.HOLD, Change.RESUME);
    }

    boolean isEmergency() {
        return willBe(emergency, Change.UPGRADE, Change.DOWNGRADE);
    }

    private boolean willBe(boolean now, Change on, Change off) {
        boolean state = now;
        for (Change change : changes) {
            state = change == on || (state && change != off);
        }
        return state;
    }

    void requestHold(boolean on) {
        request(on ? Change.HOLD : Change.RESUME);
    }

    void requestEmergency(boolean on) {
        request(on ? Change.UPGRADE : Change.DOWNGRADE);
    }

    void setEmergency(boolean on) {
        if (on != emergency) {
            emergency = on;
            call.tell(on ? Notice.EMERGENCY_CALL : Notice.EMERGENCY_ENDED);
        }
    }

    private void request(Change change) {
        changes.add(change);
        offerNext();
    }

    private void offerNext() {
        if (offering || ackWait != null || changes.isEmpty() || !call.is(Call.State.UP)) {
            return;
        }
        offering = true;
        Change change = changes.element();
        Direction direction = wanted(change == Change.HOLD || (held && change != Change.RESUME));
        String offer = media.offer(direction, change == Change.UPGRADE);
        Request request = change == Change.REFRESH && client.has(Habit.REFRESH_BY_UPDATE)
                ? update(offer)
                : call.calls.invites.within(call.dialog(), call.peer, offer, priority(change));
        timer.propose(request);
        client.sip().send(request, call.dialog(), response -> {
            if (response.getStatusCode() >= Response.OK) {
                if (Sip.isSuccess(response) && request.getMethod().equals(Request.INVITE)) {
                    ack(response);
                }
                if (call.is(Call.State.UP)) {
                    onOutcome(change, direction, response);
                }
            }
        });
    }

    private Request update(String offer) {
        Request update = client.sip().request(Request.UPDATE, call.dialog());
        client.setContact(update);
        Sip.add(update, "Supported", "timer");
        new Part(Part.SDP, offer).putIn(update);
        return update;
    }

    private Invites.Priority priority(Change change) {
        if (change == Change.DOWNGRADE) {
            return Invites.Priority.BACK_TO_NORMAL;
        }
        return emergency || change == Change.UPGRADE ? Invites.Priority.EMERGENCY : Invites.Priority.NORMAL;
    }

    private Direction wanted(boolean holding) {
        if (!holding || client.has(CallFault.NO_HOLD)) {
            return Direction.SENDRECV;
        }
        return client.has(Habit.HOLD_INACTIVE) ? Direction.INACTIVE : Direction.SENDONLY;
    }

    private void onOutcome(Change change, Direction offered, Response response) {
        int status = response.getStatusCode();
        offering = false;
        if (status == Response.REQUEST_PENDING) {
            // RFC 3261 14.1: after glare, the side that chose the Call-ID waits longer.
            int millis = ThreadLocalRandom.current().nextInt(1900) + (call instanceof OutgoingCall ? 2100 : 0);
            client.loop().after(Duration.ofMillis(millis), this::offerNext);
            return;
        }
        changes.remove();
        if (Sip.isSuccess(response)) {
            timer.confirmed(response);
            sdp(response).ifPresent(answer -> media.answered(offered, answer));
            updateAudio();
            held = change == Change.HOLD || (held && change != Change.RESUME);
            setEmergency(change == Change.UPGRADE || (emergency && change != Change.DOWNGRADE));
        } else if (status == Response.REQUEST_TIMEOUT
                || status == Response.CALL_OR_TRANSACTION_DOES_NOT_EXIST
                || (change == Change.UPGRADE && client.has(CallFault.DROP_CALL_ON_REFUSAL))) {
            call.release();
        } else if (status == Response.FORBIDDEN && change != Change.REFRESH) {
            call.tell(Notice.NOT_AUTHORISED);
        }
        offerNext();
    }

    void ack(Response success) {
        if (!client.has(CallFault.NO_ACK)) {
            client.sip().ack(success, call.dialog());
        }
    }

    /** Takes a re-INVITE or an UPDATE. Neither asks the user. */
    void onRequest(Incoming incoming) {
        Request request = incoming.request();
        boolean hasOffer = Part.find(request, Part.SDP).isPresent();
        Optional<RemoteSdp> offer = sdp(request);
        if (client.has(CallFault.REFUSE_REINVITE) || (hasOffer && offer.isEmpty())) {
            incoming.respond(Response.NOT_ACCEPTABLE_HERE);
        } else if (offering && (hasOffer || incoming.method().equals(Request.INVITE))) {
            incoming.respond(Response.REQUEST_PENDING);
        } else {
            answer(incoming, offer.orElse(null), null);
            updateAudio();
            Info.of(request).flatMap(Info::emergency).ifPresent(this::setEmergency);
        }
    }

    /** Sends the 200 to an INVITE or UPDATE. To an INVITE without an offer, it makes one. */
    void answer(Incoming incoming, @Nullable RemoteSdp offer, @Nullable String replacesValue) {
        Response ok = incoming.response(Response.OK);
        client.setContact(ok);
        timer.agree(incoming.request(), ok);
        if (incoming.method().equals(Request.INVITE)) {
            Sip.add(ok, "Allow", Client.ALLOW);
            answerInAck = offer == null;
            body(offer == null ? media.offer(wanted(held), false) : answerTo(offer), replacesValue)
                    .putIn(ok);
            stopWaitingForAck();
            ackWait = client.loop().after(ACK_WAIT, () -> {
                call.release();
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
        } else if (client.has(Habit.PLAIN_SDP_ANSWER)) {
            return sdp;
        }
        return Part.multipart(List.of(sdp, info.toPart()));
    }

    void onAck(Request ack) {
        if (answerInAck && call.is(Call.State.UP)) {
            answerInAck = false;
            sdp(ack).ifPresent(answer -> media.answered(wanted(held), answer));
            updateAudio();
        }
        proceed();
    }

    /** RFC 3261 15: no BYE while our 200 is unacknowledged. */
    void afterAck(Runnable task) {
        if (ackWait == null) {
            task.run();
        } else {
            afterAck = task;
        }
    }

    private void proceed() {
        stopWaitingForAck();
        Runnable task = afterAck;
        afterAck = null;
        if (task != null) {
            task.run();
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
        afterAck = null;
    }

    void updateAudio() {
        if (client.has(CallFault.MUTE) || (client.has(CallFault.MUTE_WHEN_CALLED) && call instanceof IncomingCall)) {
            return;
        }
        MediaSession addressed =
                client.has(CallFault.SHARED_MEDIA) ? call.calls.up().get(0).session.media : media;
        int payloadType = media.payloadType() ^ (client.has(CallFault.WRONG_PAYLOAD_TYPE) ? 1 : 0);
        addressed.peerAddress().ifPresent(to -> media.transmit(to, payloadType));
    }

    void stop() {
        timer.stop();
        if (client.has(CallFault.MEDIA_AFTER_RELEASE)) {
            call.calls.closeAtReset(media);
        } else {
            media.close();
        }
    }
}
