package org.mcpttss.referenceue;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.mcpttss.referenceue.media.Direction;
import org.mcpttss.referenceue.media.FloorWish;
import org.mcpttss.referenceue.net.Sip;

/** The UE's own new offers in one session, by re-INVITE or UPDATE, and what they have changed. */
final class Offers {
    private final Client client;
    private final Calls calls;
    private final Leg leg;
    private final Session session;
    private final Direction unheld;

    /** A dialog has room for one offer at a time (RFC 3261 14.1), so they wait here. The first may be under way. */
    private final Deque<Change> changes = new ArrayDeque<>();

    private boolean offering;
    private boolean held;
    private boolean implicitFloor;

    Offers(Client client, Calls calls, Leg leg, Session session, Direction unheld) {
        this.client = client;
        this.calls = calls;
        this.leg = leg;
        this.session = session;
        this.unheld = unheld;
    }

    boolean awaitsAnswer() {
        return offering;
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

    void request(Change change) {
        changes.add(change);
        offerNext();
    }

    void offerNext() {
        if (offering || session.awaitsAck() || changes.isEmpty() || !leg.isUp()) {
            return;
        }
        offering = true;
        Change change = changes.element();
        Direction direction = wanted(change instanceof Change.Hold hold ? hold.on() : held);
        FloorWish floor = session.asOffered(floorWish(change));
        Optional<Call> asking = leg.call().filter(call -> floor == FloorWish.REQUESTED && call.hasFloorControl());
        asking.ifPresent(call -> call.floor.awaitAnswer());
        Request request = carrying(change, session.media.offer(direction, floor));
        session.timer.propose(request);
        client.sip().send(request, leg.dialog(), response -> {
            if (response.getStatusCode() < Response.OK) {
                return;
            }
            boolean success = Sip.isSuccess(response);
            if (success && request.getMethod().equals(Request.INVITE)) {
                session.ack(response);
            }
            if (leg.isUp()) {
                onOutcome(change, direction, response);
            }
            asking.filter(call -> call.is(Call.State.UP))
                    .ifPresent(call -> call.floor.onAnswer(Session.sdp(response)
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

    /** Which way the UE wants speech to flow now. */
    Direction direction() {
        return wanted(held);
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
            session.timer.confirmed(response);
            Session.sdp(response).ifPresent(answer -> session.media.answered(offered, answer));
            session.updateAudio();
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
}
