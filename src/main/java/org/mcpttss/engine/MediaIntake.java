package org.mcpttss.engine;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Message;
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.floor.FloorType;
import org.mcpttss.message.rtp.RtpCodec;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Level;
import org.mcpttss.result.Packet;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.table.Deviation;

/** Sorts what comes over the media ports: speech, and floor control. */
final class MediaIntake {
    /** The field of the finding about speech without the floor. */
    static final String SPEECH = "rtp";

    /** Beyond this the trace keeps only what a step looks at. */
    static final int MOST_TRACED = 6000;

    private final Stage stage;
    private final Optional<Simulator> simulator;
    private final Watches watches;
    private final SendSteps sends;
    private final Dispatcher dispatcher;
    private final Consumer<Seen> unexpected;
    private int traced;

    MediaIntake(
            Stage stage,
            Optional<Simulator> simulator,
            Watches watches,
            SendSteps sends,
            Dispatcher dispatcher,
            Consumer<Seen> unexpected) {
        this.stage = stage;
        this.simulator = simulator;
        this.watches = watches;
        this.sends = sends;
        this.dispatcher = dispatcher;
        this.unexpected = unexpected;
    }

    /** The floor messages in a packet. */
    static List<Message> floorMessages(Packet packet) {
        return RtpCodec.isRtcp(packet.bytes()) ? FloorDecoder.decode(packet.bytes()) : List.of();
    }

    /**
     * Takes a packet that has no floor message.
     *
     * @param ueHost null while nothing is being judged
     */
    void media(Packet packet, boolean fromSs, @Nullable String ueHost) {
        boolean speech = packet.protocol().equals("rtp")
                && !RtpCodec.isRtcp(packet.bytes())
                && !SipDecoder.isKeepAlive(packet.bytes());
        String summary = speech ? "RTP" : "RTCP";
        Optional<Dialog> call = !speech || fromSs || ueHost == null
                ? Optional.empty()
                : stage.ledger
                        .call(packet, "audio", false)
                        .filter(one -> packet.from().host().equals(ueHost)
                                || packet.from()
                                        .host()
                                        .equals(CallMedia.audio(one.state().ue().sdp(), "address")));
        Optional<Watch> watch = call.flatMap(one -> watches.open().stream()
                .filter(open -> open.step.table().isRtp()
                        && stage.board.dialog(open.step).equals(call))
                .findFirst());
        if (watch.isPresent()) {
            watches.take(
                    watch.get(),
                    speech(packet, call.get()),
                    stage.trace.packet(TraceEntry.Kind.FROM_UE, packet, summary, ""));
        } else if (call.isPresent() && isBreach(packet, call.get())) {
            breach(call.get(), stage.trace.packet(TraceEntry.Kind.FROM_UE, packet, summary, ""));
        } else if (++traced <= MOST_TRACED && packet.bytes().length() <= 1500) {
            stage.trace.packet(fromSs ? TraceEntry.Kind.TO_UE : TraceEntry.Kind.FROM_UE, packet, summary, "media");
        }
    }

    private static Message speech(Packet packet, Dialog call) {
        return RtpCodec.decode(
                packet.bytes(), CallMedia.isOctetAligned(call.state().ss().sdp()));
    }

    private boolean isBreach(Packet packet, Dialog call) {
        return stage.board.hasFloorSteps(call)
                && RtpCodec.holdsSpeech(speech(packet, call))
                && call.floor.isBreach(stage.timeline.now());
    }

    private void breach(Dialog call, int index) {
        StepRun run = watches.current();
        stage.trace.assign(index, run.label());
        stage.scorecard.judge(run, List.of(withoutFloor(call)), index);
    }

    static Deviation withoutFloor(Dialog call) {
        return new Deviation(
                Level.MUST,
                SPEECH,
                "speech only while the UE has the floor",
                "speech " + call.floor.lostBy(),
                "TS 24.380 6.2.4",
                null);
    }

    /** A client's media may have an address of its own. */
    boolean isFromDeclaredHost(Packet packet) {
        return Stream.of("audio", FloorSdp.SECTION)
                .anyMatch(section -> stage.ledger
                        .call(packet, section, false)
                        .filter(call -> packet.from()
                                .host()
                                .equals(CallMedia.of(call.state().ue().sdp(), section, "address")))
                        .isPresent());
    }

    /** Takes a packet with floor messages. */
    void floor(Packet packet, List<Message> messages, boolean fromSs, boolean judging) {
        Dialog call = stage.ledger.call(packet, FloorSdp.SECTION, fromSs).orElse(null);
        String summary = messages.stream().map(FloorDecoder::summary).collect(Collectors.joining(", "));
        int index = stage.trace.packet(
                fromSs ? TraceEntry.Kind.TO_UE : TraceEntry.Kind.FROM_UE, packet, summary, judging ? "" : "postamble");
        for (Message message : messages) {
            Seen seen = new Seen(
                    index,
                    stage.timeline.now(),
                    packet,
                    new SipMessage(message),
                    null,
                    call,
                    call == null ? null : call.state());
            if (!judging || stage.scorecard.stopped()) {
                return;
            } else if (call == null) {
                astray(seen, fromSs);
            } else if (!stage.board.hasFloorSteps(call)) {
                stage.trace.annotate(index, "not checked");
                stage.scorecard.notChecked("Floor control: the case has no step for it in this call.");
            } else if (fromSs) {
                fromSs(seen, call.floor);
            } else {
                fromUe(seen, call);
            }
        }
    }

    /** The port above the floor control port is a known slip; any other may be that of a call of the case before. */
    private void astray(Seen seen, boolean fromSs) {
        Endpoint to = seen.packet().to();
        Optional<Watch> watch = watches.open().stream()
                .filter(open -> !fromSs && open.step.table().isFloor() && !open.step.forbidden() && !open.optional)
                .findFirst();
        if (watch.isEmpty() || stage.ports.foreign()) {
            stage.trace.annotate(seen.index(), "of no call");
            return;
        }
        stage.trace.assign(seen.index(), watch.get().run.label());
        stage.scorecard.judge(
                watch.get().run,
                List.of(new Deviation(
                        Level.MUST,
                        "sdp/application/port",
                        "floor messages to the port of the SS's m=application line",
                        seen.summary() + " to port " + to.port(),
                        "TS 24.380 4.3.3.1",
                        null)),
                seen.index());
    }

    private void fromSs(Seen seen, Floor floor) {
        boolean ack = FloorDecoder.type(seen.message()).equals(Optional.of(FloorType.ACK));
        boolean awaited = sends.awaits(seen, stage.ports.foreign() && !ack);
        if (!awaited && (ack || floor.isRepeatOfSs(seen))) {
            stage.trace.annotate(seen.index(), ack ? "consumes no step" : "retransmission");
        } else {
            floor.fromSs(seen);
            sends.sent(seen);
        }
    }

    private void fromUe(Seen seen, Dialog call) {
        boolean awaited = dispatcher.isAwaited(seen);
        Optional<FloorType> type = FloorDecoder.type(seen.message());
        if (dispatcher.awaiting(seen).filter(stage.board::acknowledges).isEmpty()) {
            simulator.ifPresent(live -> live.media.acknowledge(seen, call));
        }
        if (!awaited && call.floor.takeAsRepeat(seen)) {
            // The answer may have been lost.
            stage.trace.annotate(seen.index(), "retransmission");
            call.floor.answer().ifPresent(answer -> simulator.ifPresent(live -> live.media.repeat(answer, call)));
        } else if (!awaited && type.equals(Optional.of(FloorType.RELEASE)) && isLeaving()) {
            call.floor.fromUe(seen);
            stage.trace.annotate(seen.index(), "consumes no step");
        } else if (!awaited
                && (!call.isUp() || type.filter(FloorType::isAcknowledgement).isPresent())) {
            unasked(seen, call);
        } else {
            call.floor.fromUe(seen);
            if (dispatcher.dispatch(seen) == Dispatcher.Outcome.UNEXPECTED) {
                unexpected.accept(seen);
            }
        }
    }

    /** A client may give up the floor as it leaves a call. */
    private boolean isLeaving() {
        return watches.open().stream()
                .anyMatch(open -> !open.step.forbidden()
                        && Set.of("BYE", "REFER").contains(open.step.table().method()));
    }

    /** A message may cross the release of its call, and no confirmed rule forbids an acknowledgement too many. */
    private void unasked(Seen seen, Dialog call) {
        stage.trace.annotate(seen.index(), "consumes no step");
        if (call.isUp()) {
            stage.scorecard.judge(watches.current(), List.of(unaskedAcknowledgement(seen.message())), seen.index());
        }
    }

    static Deviation unaskedAcknowledgement(Message message) {
        return new Deviation(
                Level.ADVICE,
                SipDecoder.MESSAGE,
                "an acknowledgement only of a message that asks for one",
                FloorDecoder.summary(message) + " that nothing asked for",
                "TS 24.380 8.2.13",
                FloorDecoder.fields(message).span());
    }
}
