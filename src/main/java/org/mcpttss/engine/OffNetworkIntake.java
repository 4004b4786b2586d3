package org.mcpttss.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.mcpttss.message.Message;
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.floor.FloorType;
import org.mcpttss.message.monp.MonpDecoder;
import org.mcpttss.message.monp.MonpType;
import org.mcpttss.message.rtp.RtpCodec;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.profile.OffNetwork;
import org.mcpttss.result.Level;
import org.mcpttss.result.Packet;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.table.Deviation;
import org.mcpttss.testcase.Step;

/** Sorts what the clients of an off-network case send: call control, floor control and speech. */
final class OffNetworkIntake {
    private static final String NO_STEP = "consumes no step";
    private static final String REPEAT = "retransmission";

    private final Stage stage;
    private final OffNetwork link;
    private final Optional<OtherClients> others;
    private final Watches watches;
    private final SendSteps sends;
    private final Dispatcher dispatcher;
    private final Consumer<Seen> unexpected;
    private final Repeats repeats = new Repeats();
    private int traced;

    OffNetworkIntake(
            Stage stage,
            Optional<OtherClients> others,
            Watches watches,
            SendSteps sends,
            Dispatcher dispatcher,
            Consumer<Seen> unexpected) {
        this.stage = stage;
        this.link = stage.offNetwork.orElseThrow();
        this.others = others;
        this.watches = watches;
        this.sends = sends;
        this.dispatcher = dispatcher;
        this.unexpected = unexpected;
    }

    boolean isFromUe(Packet packet) {
        return packet.from().host().equals(link.ue());
    }

    /** The MONP or floor messages in a packet. */
    static List<Message> messages(Packet packet) {
        return switch (packet.protocol()) {
            case MonpDecoder.MONP -> List.of(MonpDecoder.decode(packet.bytes()));
            case "rtcp" -> MediaIntake.floorMessages(packet);
            default -> List.of();
        };
    }

    /** Takes a packet that has such messages. */
    void control(Packet packet, List<Message> messages, boolean fromSs, boolean judging) {
        String summary = messages.stream()
                .map(message -> seen(0, packet, message).summary())
                .collect(Collectors.joining(", "));
        int index = stage.trace.packet(kind(fromSs), packet, summary, judging ? "" : "outside the steps");
        for (Message message : messages) {
            Seen seen = seen(index, packet, message);
            if (!judging || stage.scorecard.stopped()) {
                return;
            } else if (seen.isFloor() && !stage.board.hasFloorSteps()) {
                stage.trace.annotate(index, "not checked");
                stage.scorecard.notChecked("Floor control: the case has no step for it in this call.");
            } else if (fromSs) {
                fromOthers(seen);
            } else {
                fromUe(seen);
            }
        }
    }

    private Seen seen(int index, Packet packet, Message message) {
        return new Seen(index, stage.timeline.now(), packet, new SipMessage(message), null, null, null);
    }

    private static TraceEntry.Kind kind(boolean fromSs) {
        return fromSs ? TraceEntry.Kind.TO_UE : TraceEntry.Kind.FROM_UE;
    }

    private void fromOthers(Seen seen) {
        if ((repeats.isRepeat(seen, false) || isIncidental(seen)) && !sends.awaits(seen, false)) {
            stage.trace.annotate(seen.index(), NO_STEP);
        } else {
            sends.sent(seen);
        }
    }

    private void fromUe(Seen seen) {
        boolean repeat = repeats.isRepeat(seen, true);
        // What a timer sends again may cross any step, so it is neither early nor a faulty attempt at another message.
        boolean awaited = dispatcher
                .awaiting(seen)
                .filter(run -> !repeat || run.status == StepRun.Status.OPEN)
                .isPresent();
        StepRun current = watches.current();
        if (isOwnGrant(seen) || (!awaited && (repeat || isIncidental(seen)))) {
            stage.trace.annotate(seen.index(), repeat ? REPEAT : NO_STEP);
        } else if (!awaited && current.step.head().level() == Level.ADVICE) {
            // Where the step itself is in doubt, so is the rule against doing something else.
            Step.Head head = current.step.head();
            String expected = current.step instanceof Step.Expect step && !step.forbidden()
                    ? step.table().title()
                    : "no message";
            stage.trace.annotate(seen.index(), NO_STEP);
            stage.scorecard.judge(
                    current,
                    List.of(new Deviation(
                            Level.ADVICE, SipDecoder.MESSAGE, expected, seen.summary(), head.clause(), null)),
                    seen.index());
        } else {
            if (awaited) {
                stage.scorecard.judge(
                        dispatcher.awaiting(seen).orElseThrow(),
                        misdirected(seen.packet(), seen.message()),
                        seen.index());
                others.ifPresent(live -> live.prepareFor(seen.message(), false));
            }
            if (!stage.scorecard.stopped() && dispatcher.dispatch(seen) == Dispatcher.Outcome.UNEXPECTED) {
                unexpected.accept(seen);
            }
        }
    }

    /** A group's message belongs on its multicast address. That a private one does not is unconfirmed. */
    static List<Deviation> misdirected(Packet packet, Message message) {
        boolean multicast = packet.to().host().matches("2(2[4-9]|3\\d)\\..*|ff.*");
        return MonpDecoder.type(message)
                .filter(type -> !type.isOfOtherService() && type.isForGroup() != multicast)
                .stream()
                .map(type -> new Deviation(
                        multicast ? Level.ADVICE : Level.MUST,
                        SipDecoder.MESSAGE,
                        type.title()
                                + (multicast
                                        ? " to the other user's own address"
                                        : " to the group's multicast address"),
                        "it to " + packet.to().host(),
                        multicast ? "TS 24.379 11.2" : "TS 24.379 10.2",
                        null))
                .toList();
    }

    /** The originator of a call may say that it has the floor, and need not. */
    private boolean isOwnGrant(Seen seen) {
        return FloorDecoder.type(seen.message()).equals(Optional.of(FloorType.GRANTED))
                && FloorDecoder.fields(seen.message())
                        .valueOf("user-id")
                        .equals(stage.setup.profile().ue().mcpttId());
    }

    /** A client may give up the floor as it leaves a call, and may use the link for its other services. */
    private static boolean isIncidental(Seen seen) {
        return FloorDecoder.type(seen.message()).equals(Optional.of(FloorType.RELEASE))
                || MonpDecoder.type(seen.message())
                        .filter(MonpType::isOfOtherService)
                        .isPresent();
    }

    /** Takes any other packet. */
    void media(Packet packet, boolean fromSs, boolean judging) {
        boolean speech = packet.protocol().equals("rtp")
                && !RtpCodec.isRtcp(packet.bytes())
                && !SipDecoder.isKeepAlive(packet.bytes());
        boolean taken = speech && judging && (fromSs ? speechOfOthers(packet) : speechOfUe(packet));
        if (!taken && ++traced <= MediaIntake.MOST_TRACED && packet.bytes().length() <= 1500) {
            stage.trace.packet(kind(fromSs), packet, speech ? "RTP" : "RTCP", "media");
        }
    }

    /** In a capture of other clients, no packet shows that it is the last. */
    private boolean speechOfOthers(Packet packet) {
        boolean awaited = stage.board.runs().stream()
                .anyMatch(run -> run.status == StepRun.Status.OPEN
                        && run.step instanceof Step.Send step
                        && step.table().isRtp()
                        && !(stage.ports.foreign() && OtherClients.endsSpeech(step)));
        if (awaited) {
            sends.sent(seen(
                    stage.trace.packet(kind(true), packet, "RTP", ""), packet, RtpCodec.decode(packet.bytes(), false)));
        }
        return awaited;
    }

    private boolean speechOfUe(Packet packet) {
        for (Watch watch : watches.open()) {
            if (watch.step.table().isRtp()) {
                Message message = RtpCodec.decode(
                        packet.bytes(), CallMedia.isOctetAligned(new OffNetworkCall(stage, watch.step, null).ourSdp()));
                if (!watch.step.forbidden() || RtpCodec.holdsSpeech(message)) {
                    watches.take(watch, message, stage.trace.packet(kind(false), packet, "RTP", ""));
                    return true;
                }
            }
        }
        return false;
    }
}
