package org.mcpttss.engine;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Assignment;
import org.mcpttss.message.Field;
import org.mcpttss.message.Message;
import org.mcpttss.message.Text;
import org.mcpttss.message.floor.FloorType;
import org.mcpttss.message.floor.FloorWriter;
import org.mcpttss.message.monp.MonpDecoder;
import org.mcpttss.message.monp.MonpType;
import org.mcpttss.message.monp.MonpWriter;
import org.mcpttss.message.rtp.RtpCodec;
import org.mcpttss.profile.OffNetwork;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;
import org.mcpttss.testcase.Step;

/** The SS as the other clients of an off-network case. It sends only to the client and the group that the profile names. */
final class OtherClients {
    private static final Duration FRAME = Duration.ofMillis(20);
    private static final String AUDIO = "audio";

    private final Stage stage;
    private final OffNetwork link;
    private final Network network;
    private Timeline.@Nullable Timer speech;
    private int frames;

    OtherClients(Stage stage, OffNetwork link, Network network) {
        this.stage = stage;
        this.link = link;
        this.network = network;
        stage.timeline.post(() -> listen(MonpDecoder.MONP, link.port(), true));
    }

    private void listen(String protocol, int port, boolean group) {
        Sidelink sockets = network.sidelink(link.host());
        sockets.listen(protocol, new Endpoint(link.host(), port));
        if (group) {
            sockets.listen(protocol, new Endpoint(link.group(), port));
        }
    }

    /** Opens the media ports of a group call of either side, or of the SS's end of a private call. */
    void prepareFor(Message message, boolean own) {
        boolean group = MonpDecoder.type(message).filter(MonpType::isForGroup).isPresent();
        Field sdp = message.root().first("sdp").orElse(null);
        if (sdp == null || (!group && !own)) {
            return;
        }
        port(sdp, AUDIO).ifPresent(port -> listen("rtp", port, group));
        port(sdp, FloorSdp.SECTION).ifPresent(port -> listen("rtcp", port, group));
        String address = CallMedia.audio(sdp, "address");
        if (group && address.matches("2(2[4-9]|3\\d)\\.[\\d.]+") && !address.equals(link.group())) {
            throw new IllegalStateException("the call's media are on " + Text.excerpt(address)
                    + ", and it uses only off-network.group-address.");
        }
    }

    private static Optional<Integer> port(@Nullable Field sdp, String section) {
        return Optional.of((int) Text.number(CallMedia.of(sdp, section, "port")))
                .filter(port -> port > 0);
    }

    void send(Step.Send step) {
        List<Assignment> rows = step.table().build(stage.values(step, null), null);
        OffNetworkCall call = new OffNetworkCall(stage, step, null);
        if (step.table().isMonp()) {
            Message message = MonpDecoder.decode(MonpWriter.write(rows));
            prepareFor(message, true);
            boolean group = MonpDecoder.type(message).map(MonpType::isForGroup).orElse(true);
            write(MonpDecoder.MONP, link.port(), link.port(), group, message.bytes());
        } else if (step.table().isFloor()) {
            if (step.table()
                    .floorType()
                    .filter(Set.of(FloorType.RELEASE, FloorType.GRANTED)::contains)
                    .isPresent()) {
                hush();
            }
            media(call, FloorSdp.SECTION, FloorWriter.write(rows));
        } else {
            hush();
            String ssrc = rows.stream()
                    .filter(row -> row.path().last().name().equals("ssrc"))
                    .map(Assignment::value)
                    .findFirst()
                    .orElse("");
            speak(call, (int) Text.number(ssrc), endsSpeech(step));
        }
    }

    /** Whether a step sends one packet of speech, and no more after it. */
    static boolean endsSpeech(Step.Send step) {
        return step.table().rows().stream()
                .anyMatch(row -> row.path().last().name().equals(RtpCodec.LAST));
    }

    private void speak(OffNetworkCall call, int ssrc, boolean last) {
        Field sdp = call.theirSdp();
        int payloadType = Integer.parseInt(OffNetworkCall.payloadType(sdp)) & 0x7F;
        media(call, AUDIO, RtpCodec.packet(payloadType, CallMedia.isOctetAligned(sdp), ssrc, frames++));
        speech = last ? null : stage.after(FRAME, () -> speak(call, ssrc, false));
    }

    private void hush() {
        if (speech != null) {
            speech.cancel();
        }
    }

    private void media(OffNetworkCall call, String section, Bytes bytes) {
        Supplier<IllegalStateException> lack =
                () -> new IllegalStateException("the call has no m=" + section + " line with a port.");
        write(
                section.equals(AUDIO) ? "rtp" : "rtcp",
                port(call.ourSdp(), section).orElseThrow(lack),
                port(call.theirSdp(), section).orElseThrow(lack),
                call.isOfGroup(),
                bytes);
    }

    private void write(String protocol, int from, int to, boolean group, Bytes bytes) {
        network.sidelink(link.host())
                .send(new Packet(
                        protocol,
                        "udp",
                        new Endpoint(link.host(), from),
                        new Endpoint(group ? link.group() : link.ue(), to),
                        bytes));
    }
}
