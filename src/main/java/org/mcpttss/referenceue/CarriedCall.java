package org.mcpttss.referenceue;

import java.util.Optional;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.media.FloorWish;
import org.mcpttss.referenceue.media.RemoteSdp;
import org.mcpttss.referenceue.net.Incoming;
import org.mcpttss.referenceue.net.Sip;

/** A call over a pre-established session. It is up from the server's Connect until its Disconnect, or the UE's REFER. */
final class CarriedCall extends Call implements Ringing {
    private final PreEstablishedSession carrier;
    private FloorWish floorWish = FloorWish.OFFERED;
    private Priority asked = Priority.NORMAL;
    private String identity = "";
    private boolean cancelled;
    private @Nullable Incoming ringingFor;
    private @Nullable RemoteSdp offer;

    CarriedCall(
            Client client,
            Calls calls,
            PreEstablishedSession carrier,
            Party party,
            AnswerMode mode,
            Invitation.@Nullable Purpose purpose) {
        super(client, calls, party, mode, purpose);
        this.carrier = carrier;
    }

    @Override
    Session session() {
        return carrier.session();
    }

    @Override
    String identity() {
        return identity;
    }

    @Override
    boolean hasFloorControl() {
        return floorWish != FloorWish.NONE && super.hasFloorControl();
    }

    /** The REFER needs an offer only if the call is to differ from what the session has. */
    void refer(Invitation invitation) {
        floorWish = session().asOffered(invitation.floor());
        asked = invitation.priority();
        FloorWish standing = session().offers.asksForFloor() ? FloorWish.REQUESTED : FloorWish.OFFERED;
        carrier.refers.call(invitation, floorWish == standing ? null : session().offer(floorWish), response -> {
            if (!Sip.isSuccess(response) && is(State.SETTING_UP)) {
                end(Notice.CALL_FAILED);
            }
        });
    }

    /** In manual commencement a re-INVITE asks the user first, and the Connect follows its 200. */
    void ring(Incoming reinvite, Info info, @Nullable RemoteSdp newOffer) {
        ringingFor = reinvite;
        offer = newOffer;
        priority.follow(info);
        IncomingCall.progress(client, reinvite, party()).ifPresent(reinvite::send);
        tell(Notice.INCOMING_CALL);
        if (client.has(CallFault.ANSWER_BEFORE_ACCEPT)) {
            accept();
        }
    }

    @Override
    public boolean isRinging() {
        return ringingFor != null;
    }

    private Optional<Incoming> stopRinging() {
        Optional<Incoming> reinvite = Optional.ofNullable(ringingFor);
        ringingFor = null;
        return reinvite;
    }

    @Override
    public void accept() {
        stopRinging().ifPresent(reinvite -> session().answer(reinvite, offer, null));
    }

    @Override
    public void decline() {
        stopRinging().ifPresent(reinvite -> reinvite.send(Warning.declining(reinvite, client)));
        end();
    }

    void connect(String callIdentity) {
        identity = callIdentity;
        if (cancelled) {
            end();
            carrier.refers.leave(identity);
            return;
        }
        if (isOwn()) {
            priority.granted(asked);
        }
        established(
                floorWish == FloorWish.REQUESTED ? FloorParticipant.Implicit.TAKEN : FloorParticipant.Implicit.NONE);
    }

    void endedByServer() {
        stopRinging().ifPresent(reinvite -> reinvite.respond(Response.REQUEST_TERMINATED));
        end(is(State.SETTING_UP) && isOwn() && !cancelled ? Notice.CALL_FAILED : Notice.CALL_ENDED);
    }

    /** Only the Connect will name the call that is to be left. */
    @Override
    void cancel() {
        cancelled = true;
        tell(Notice.CALL_ENDED);
    }

    @Override
    boolean userMayEnd() {
        return super.userMayEnd() && !cancelled;
    }

    @Override
    void release() {
        if (client.has(GroupFault.LEAVE_BY_BYE)) {
            carrier.release();
        } else if (is(State.UP)) {
            end(Notice.CALL_ENDED);
            carrier.refers.leave(identity);
        }
    }

    @Override
    void leaveSession() {
        carrier.free();
    }
}
