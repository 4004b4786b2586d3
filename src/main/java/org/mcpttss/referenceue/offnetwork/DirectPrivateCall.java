package org.mcpttss.referenceue.offnetwork;

import java.time.Duration;
import java.util.Optional;
import org.mcpttss.referenceue.OffNetworkFault;
import org.mcpttss.referenceue.media.AmrWb;
import org.mcpttss.referenceue.media.RemoteSdp;
import org.mcpttss.referenceue.offnetwork.Monp.Item;
import org.mcpttss.referenceue.offnetwork.Monp.Kind;
import org.mcpttss.referenceue.offnetwork.Radio.Shown;

/** One private call at a time, and its type (TS 24.379 11.2.2 and 11.2.3). */
final class DirectPrivateCall extends DirectCall {
    private static final int REJECTED = 0;
    private static final int MEDIA_FAILURE = 1;
    private static final int BUSY = 2;
    private static final int FAILED = 4;

    /** In the first, the last call's identifier is still known. */
    private enum State {
        IDLE,
        CALLING,
        RINGING,
        ACCEPTED,
        IN_CALL,
        RELEASING
    }

    /** TFP1, TFP3, TFP4 or TFP6. */
    private final Radio.Countdown repeats = radio.timer();

    /** TFP2 or TFP9. */
    private final Radio.Countdown patience = radio.timer();

    private State state = State.IDLE;

    /** The last PRIVATE CALL SETUP REQUEST of either side. */
    private Monp call = Monp.of(Kind.SETUP);

    private String ownSdp = "";

    DirectPrivateCall(Radio radio) {
        super(radio);
    }

    void start(String callee, boolean manual, boolean emergency) {
        if (state != State.IDLE) {
            radio.show(Shown.CALL_FAILED, callee);
            return;
        }
        state = State.CALLING;
        ownSdp = DirectMedia.describe(radio, false, AmrWb.PREFERRED);
        int type = emergency && !radio.has(OffNetworkFault.ORDINARY_TYPE_ONLY) ? Monp.EMERGENCY_PRIVATE : Monp.PRIVATE;
        call = Monp.newCall(Kind.SETUP, type)
                .with(Item.MANUAL, manual != radio.has(OffNetworkFault.OTHER_COMMENCEMENT) ? 1 : 0);
        request(
                callee,
                () -> patience.start(
                        manual && !radio.has(OffNetworkFault.GIVE_UP_AT_LIMIT)
                                ? radio.mode.timer("tfp9")
                                : Duration.ZERO,
                        () -> over(Shown.CALL_FAILED)));
    }

    private void request(String callee, Runnable unanswered) {
        call = call.with(Item.CALLER, radio.user).with(Item.CALLEE, callee).with(Item.SDP, ownSdp);
        repeat(call, "1", unanswered);
    }

    /** With the timer and the counter of this number. */
    private void repeat(Monp message, String number, Runnable unanswered) {
        repeats.repeat("tfp" + number, radio.mode.counter("cfp" + number), () -> radio.send(message), unanswered);
    }

    private String peer() {
        return call.text(call.text(Item.CALLER).equals(radio.user) ? Item.CALLEE : Item.CALLER);
    }

    private void over(Shown notice) {
        state = State.IDLE;
        repeats.answered();
        patience.stop();
        closeMedia();
        radio.show(notice, peer());
    }

    @Override
    void receive(Monp message) {
        if (!message.agrees(call, Item.ID)) {
            if (message.kind() == Kind.SETUP && message.text(Item.CALLEE).equals(radio.user)) {
                called(message);
            }
            return;
        }
        switch (message.kind()) {
            case SETUP -> upgraded(message);
            case RINGING -> {
                if (radio.has(OffNetworkFault.STOP_ON_RINGING)) {
                    repeats.stop();
                }
            }
            case ACCEPT -> accepted(message);
            case ACCEPT_ACK -> confirmed();
            case REJECT -> {
                if (state == State.CALLING) {
                    over(Shown.CALL_FAILED);
                } else if (state == State.IN_CALL) {
                    repeats.answered();
                    become(Monp.PRIVATE);
                }
            }
            case RELEASE -> released();
            case RELEASE_ACK -> {
                if (state == State.RELEASING) {
                    over(Shown.CALL_ENDED);
                }
            }
            case EMERGENCY_CANCEL -> {
                if (state == State.IN_CALL && !radio.has(OffNetworkFault.IGNORE_DOWNGRADE)) {
                    radio.send(call.as(Kind.EMERGENCY_CANCEL_ACK));
                    become(Monp.PRIVATE);
                }
            }
            case EMERGENCY_CANCEL_ACK -> repeats.answered();
            default -> {}
        }
    }

    private void called(Monp setup) {
        Optional<RemoteSdp> offer = DirectMedia.usable(setup.text(Item.SDP));
        if (state != State.IDLE || offer.isEmpty()) {
            radio.send(setup.as(Kind.REJECT).with(Item.REASON, offer.isEmpty() ? MEDIA_FAILURE : BUSY));
            return;
        }
        call = setup;
        state = State.RINGING;
        ownSdp = DirectMedia.describe(radio, false, offer.get().codec);
        radio.show(Shown.INCOMING_CALL, peer());
        if (setup.number(Item.TYPE) == Monp.EMERGENCY_PRIVATE) {
            radio.show(Shown.EMERGENCY_CALL, peer());
        }
        boolean manual = (setup.number(Item.MANUAL) == 1) != radio.has(OffNetworkFault.OTHER_COMMENCEMENT);
        if (manual) {
            radio.send(call.as(Kind.RINGING));
        }
        if (!manual || radio.has(OffNetworkFault.JOIN_UNASKED)) {
            answer(true);
        } else if (!radio.has(OffNetworkFault.RING_FOR_EVER)) {
            patience.start(radio.mode.timer("tfp2"), () -> reject(FAILED));
        }
    }

    private void reject(int reason) {
        radio.send(call.as(Kind.REJECT).with(Item.REASON, reason));
        over(Shown.CALL_ENDED);
    }

    @Override
    boolean answer(boolean accepted) {
        if (state != State.RINGING) {
            return false;
        } else if (accepted) {
            state = State.ACCEPTED;
            patience.stop();
            connect(call);
            repeat(call.as(Kind.ACCEPT).with(Item.SDP, ownSdp), "4", () -> over(Shown.CALL_FAILED));
        } else {
            reject(radio.has(OffNetworkFault.REJECT_AS_BUSY) ? BUSY : REJECTED);
        }
        return true;
    }

    private FloorControl connect(Monp theirs) {
        return useMedia(
                call,
                () -> new DirectMedia(
                        radio,
                        DirectMedia.usable(ownSdp).orElseThrow(),
                        DirectMedia.usable(theirs.text(Item.SDP)).orElseThrow(),
                        this::confirmed));
    }

    /** Speech does as well as the acknowledgement. */
    private void confirmed() {
        if (state == State.ACCEPTED) {
            established();
        }
    }

    private void established() {
        state = State.IN_CALL;
        repeats.answered();
        patience.stop();
        radio.show(Shown.CALL_ESTABLISHED, peer());
    }

    private void accepted(Monp accept) {
        if ((state != State.CALLING && state != State.IN_CALL)
                || DirectMedia.usable(accept.text(Item.SDP)).isEmpty()) {
            return;
        }
        repeats.answered();
        if (!radio.has(OffNetworkFault.NO_ACCEPT_ACK)) {
            radio.send(call.as(Kind.ACCEPT_ACK));
        }
        if (state == State.CALLING) {
            established();
            connect(accept).originate();
        }
    }

    private void released() {
        if (!radio.has(state == State.IDLE ? OffNetworkFault.FORGET_RELEASED_CALL : OffNetworkFault.NO_RELEASE_ACK)) {
            radio.send(call.as(Kind.RELEASE_ACK));
        }
        if (state != State.IDLE) {
            over(Shown.CALL_ENDED);
        }
    }

    @Override
    boolean end() {
        if (state == State.IDLE || state == State.RELEASING || state == State.RINGING) {
            return answer(false);
        }
        state = State.RELEASING;
        patience.stop();
        closeMedia();
        repeat(
                call.as(Kind.RELEASE).withOtherIdIf(radio.has(OffNetworkFault.END_OTHER_CALL)),
                "3",
                () -> over(Shown.CALL_ENDED));
        return true;
    }

    private void become(int type) {
        call = call.with(Item.TYPE, type);
        floor().ifPresent(floor -> floor.callType(type));
        radio.show(type == Monp.PRIVATE ? Shown.EMERGENCY_ENDED : Shown.EMERGENCY_CALL, peer());
    }

    private void upgraded(Monp setup) {
        if (state == State.IN_CALL
                && setup.number(Item.TYPE) == Monp.EMERGENCY_PRIVATE
                && !radio.has(OffNetworkFault.IGNORE_UPGRADE)) {
            call = setup;
            radio.send(call.as(Kind.ACCEPT).with(Item.SDP, ownSdp));
            become(Monp.EMERGENCY_PRIVATE);
        }
    }

    @Override
    boolean upgrade(int type) {
        if (state != State.IN_CALL || type != Monp.EMERGENCY || call.number(Item.TYPE) != Monp.PRIVATE) {
            return false;
        }
        become(Monp.EMERGENCY_PRIVATE);
        call = call.with(Item.MANUAL, 0).withOtherIdIf(radio.has(OffNetworkFault.NEW_ID_ON_UPGRADE));
        request(peer(), () -> over(Shown.CALL_ENDED));
        return true;
    }

    @Override
    boolean downgrade(int type) {
        if (state != State.IN_CALL || type != Monp.EMERGENCY || call.number(Item.TYPE) != Monp.EMERGENCY_PRIVATE) {
            return false;
        }
        become(Monp.PRIVATE);
        repeat(call.as(Kind.EMERGENCY_CANCEL), "6", () -> over(Shown.CALL_ENDED));
        return true;
    }
}
