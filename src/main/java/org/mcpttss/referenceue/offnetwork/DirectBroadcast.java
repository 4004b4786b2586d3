package org.mcpttss.referenceue.offnetwork;

import java.time.Duration;
import org.mcpttss.referenceue.OffNetworkFault;
import org.mcpttss.referenceue.media.AmrWb;
import org.mcpttss.referenceue.offnetwork.Monp.Item;
import org.mcpttss.referenceue.offnetwork.Monp.Kind;
import org.mcpttss.referenceue.offnetwork.Radio.Shown;

/** The group's broadcast call (TS 24.379 10.3). */
final class DirectBroadcast extends DirectCall {
    private static final Duration TFB1 = Duration.ofMinutes(5);

    private enum State {
        IDLE,
        SENDING,
        ASKING,
        LISTENING,
        IGNORING
    }

    private final Radio.Countdown tfb1 = radio.timer();
    private final Radio.Countdown tfb2 = radio.timer();
    private State state = State.IDLE;
    private Monp call = Monp.of(Kind.BROADCAST);

    DirectBroadcast(Radio radio) {
        super(radio);
    }

    void start() {
        if (state == State.IDLE) {
            begin(
                    State.SENDING,
                    Monp.newCall(
                                    Kind.BROADCAST,
                                    radio.has(OffNetworkFault.ORDINARY_TYPE_ONLY) ? Monp.BASIC : Monp.BROADCAST)
                            .with(Item.ORIGINATOR, radio.user)
                            .with(Item.GROUP, radio.mode.group())
                            .with(Item.SDP, DirectMedia.describe(radio, true, AmrWb.PREFERRED)));
            tfb2.repeat("tfb2", () -> radio.send(call));
            useMedia(call, () -> DirectMedia.ofGroup(radio, call)).originate();
        }
    }

    private void begin(State first, Monp broadcast) {
        state = first;
        call = broadcast;
        tfb1.start(TFB1, () -> leave(State.IDLE));
    }

    @Override
    void receive(Monp message) {
        if (message.kind() == Kind.BROADCAST
                && state == State.IDLE
                && DirectMedia.usable(message.text(Item.SDP)).isPresent()) {
            begin(State.ASKING, message);
            radio.show(Shown.BROADCAST_CALL);
            if (!radio.asksFirst) {
                answer(true);
            }
        } else if (message.kind() == Kind.BROADCAST_END && state != State.IDLE && message.agrees(call, Item.ID)) {
            radio.show(Shown.CALL_ENDED, call.text(Item.ORIGINATOR));
            leave(State.IDLE);
        }
    }

    private void leave(State next) {
        state = next;
        tfb2.answered();
        closeMedia();
    }

    @Override
    boolean answer(boolean accepted) {
        if (state != State.ASKING) {
            return false;
        }
        state = accepted ? State.LISTENING : State.IGNORING;
        if (accepted) {
            useMedia(call, () -> DirectMedia.ofGroup(radio, call));
        }
        return true;
    }

    @Override
    boolean end() {
        if (state == State.SENDING) {
            radio.send(call.as(Kind.BROADCAST_END).withOtherIdIf(radio.has(OffNetworkFault.END_OTHER_CALL)));
        } else if (state != State.LISTENING) {
            return false;
        }
        leave(state == State.SENDING ? State.IDLE : State.IGNORING);
        return true;
    }
}
