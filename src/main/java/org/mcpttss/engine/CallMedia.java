package org.mcpttss.engine;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Field;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.rtp.RtpCodec;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Endpoint;
import org.mcpttss.table.Reference;

/** The SS's media in one call: its ports, what its SDP says, and its speech. */
final class CallMedia {
    private static final FieldPath CODEC = FieldPath.parse("audio[1]/AMR-WB[1]");
    private static final String OFFERED_PAYLOAD_TYPE = "99";
    private static final String FLOOR_SENDER = "1296257108";
    private static final Duration FRAME = Duration.ofMillis(20);

    private final Network network;
    private final long sessionId = ThreadLocalRandom.current().nextLong(1, Integer.MAX_VALUE);
    private final Map<String, Integer> ports = new HashMap<>();
    private long version = 1;
    private String lastSdp = "";
    private int packets;
    private boolean talking;

    /** Where the speech goes while it is on an MBMS bearer. */
    @Nullable
    Endpoint bearer;

    CallMedia(Network network) {
        this.network = network;
    }

    /** The AMR-WB entry of a session description. */
    static Optional<Field> codec(@Nullable Field sdp) {
        return sdp == null ? Optional.empty() : CODEC.select(sdp).stream().findFirst();
    }

    static boolean isOctetAligned(@Nullable Field sdp) {
        return codec(sdp)
                .filter(codec -> codec.valueOf(";octet-align").equals("1"))
                .isPresent();
    }

    static String audio(@Nullable Field sdp, String name) {
        return of(sdp, "audio", name);
    }

    /** A field of the first section of this kind, or empty. */
    static String of(@Nullable Field sdp, String section, String name) {
        return sdp == null
                ? ""
                : sdp.first(section).map(found -> found.valueOf(name)).orElse("");
    }

    /** Made of the SS's SIP port, so that runs on one machine do not hear each other. */
    static String multicastGroup(Network network) {
        int port = network.local().port();
        return "239.192." + (port >> 8) + "." + (port & 0xFF);
    }

    /** The SSRC in the header of the SS's floor messages, which the UE may have asked for. */
    static String floorSender(@Nullable Field theirs) {
        return FloorSdp.parameter(theirs, FloorSdp.FLOOR_SSRC)
                .filter(CallMedia::isSsrc)
                .orElse(FLOOR_SENDER);
    }

    private static boolean isSsrc(String text) {
        return text.matches("\\d{1,10}") && Long.parseLong(text) >>> 32 == 0;
    }

    /** The one that the SS has given it, else the one that it has declared or used, else one that the SS makes up. */
    private String ueSsrc(@Nullable Dialog dialog) {
        Optional<Dialog> call = Optional.ofNullable(dialog);
        return call.flatMap(known -> FloorSdp.parameter(known.state().ss().sdp(), FloorSdp.SSRC))
                .or(() -> call.map(known ->
                                audio(known.state().ue().sdp(), "a=ssrc").split(" ", -1)[0])
                        .filter(CallMedia::isSsrc))
                .or(() -> call.flatMap(known -> known.floor.lastOfUe())
                        .map(seen -> FloorDecoder.fields(seen.message()).valueOf(FloorDecoder.SENDER)))
                .orElse(String.valueOf(sessionId + 1));
    }

    /**
     * A value for the SS's next SDP or floor message.
     *
     * @param offer the UE's, if this is an answer
     */
    Optional<String> value(Reference.State state, @Nullable Field offer, @Nullable Dialog dialog) {
        Field previous = dialog == null ? null : dialog.state().ss().sdp();
        Optional<Field> codec = codec(offer).or(() -> codec(previous));
        Endpoint local = network.advertised("udp");
        return Optional.ofNullable(
                switch (state) {
                    case MEDIA_CONNECTION -> "IN " + (local.ipv6() ? "IP6 " : "IP4 ") + local.host();
                    case MEDIA_HOST -> local.host();
                    case MEDIA_MULTICAST_GROUP -> multicastGroup(network);
                    case MEDIA_SESSION_ID -> String.valueOf(sessionId);
                    case MEDIA_VERSION -> String.valueOf(version);
                    case MEDIA_AUDIO_PORT -> String.valueOf(port("rtp"));
                    case MEDIA_FLOOR_PORT -> String.valueOf(port("rtcp"));
                    case MEDIA_PROTOCOL -> audio(offer, "protocol").equals("RTP/AVPF") ? "RTP/AVPF" : "RTP/AVP";
                    case MEDIA_PAYLOAD_TYPE -> codec.map(Field::value).orElse(OFFERED_PAYLOAD_TYPE);
                    case MEDIA_FORMAT -> format(codec);
                    case MEDIA_DIRECTION -> mirror(audio(offer, "direction"));
                    case MEDIA_FLOOR_FORMAT, MEDIA_FLOOR_FORMAT_TAKEN, MEDIA_FLOOR_FORMAT_GRANTED ->
                        FloorSdp.format(state, offer, ueSsrc(dialog));
                    case MEDIA_FLOOR_SENDER ->
                        floorSender(dialog == null ? null : dialog.state().ue().sdp());
                    case MEDIA_FLOOR_SEQUENCE -> String.valueOf(dialog == null ? 1 : dialog.floor.nextSequence());
                    case MEDIA_UE_SSRC -> ueSsrc(dialog);
                    case MEDIA_SS_SSRC -> String.valueOf(sessionId);
                    default -> null;
                });
    }

    private int port(String protocol) {
        return ports.computeIfAbsent(protocol, network::openMedia);
    }

    /** The SS's AMR-WB parameters, after those of this entry if there is one. */
    static String format(Optional<Field> codec) {
        return codec.map(CallMedia::keptParameters).orElse("") + "mode-change-capability=2;max-red=0";
    }

    /** An answer must keep the payload format (RFC 4867 8.3.1). */
    private static String keptParameters(Field codec) {
        String modes = codec.valueOf(";mode-set");
        return (codec.valueOf(";octet-align").equals("1") ? "octet-align=1;" : "")
                + (modes.matches("[0-8,]+") ? "mode-set=" + modes + ";" : "");
    }

    private static String mirror(String direction) {
        return switch (direction) {
            case "sendonly" -> "recvonly";
            case "recvonly" -> "sendonly";
            case "inactive" -> direction;
            default -> "sendrecv";
        };
    }

    /** Builds a message, with the SDP's version one higher if and only if the SDP has changed (RFC 3264 8). */
    SipMessage versioned(Supplier<SipMessage> builder) {
        SipMessage message = builder.get();
        if (!lastSdp.isEmpty() && !sdpOf(message).orElse(lastSdp).equals(lastSdp)) {
            version++;
            message = builder.get();
        }
        lastSdp = sdpOf(message).orElse(lastSdp);
        return message;
    }

    private static Optional<String> sdpOf(SipMessage message) {
        return message.sdp().map(sdp -> message.message().bytes().latin1(sdp.span()));
    }

    /** Sends a frame every 20 ms while the call is up. Under floor control, only while another user has the floor. */
    void talk(Dialog dialog, String ueHost, Timeline timeline) {
        if (!talking && ports.containsKey("rtp")) {
            talking = true;
            frame(dialog, ueHost, timeline);
        }
    }

    private void frame(Dialog dialog, String ueHost, Timeline timeline) {
        if (!dialog.isUp()) {
            return;
        }
        Field theirs = dialog.state().ue().sdp();
        Field ours = dialog.state().ss().sdp();
        Optional<Field> codec = codec(theirs);
        boolean floor = theirs != null
                && theirs.first("application")
                        .filter(section -> !section.valueOf("port").equals("0"))
                        .isPresent();
        boolean allowed = audio(theirs, "direction").contains("recv")
                && audio(ours, "direction").contains("send");
        if (bearer != null && dialog.floor.ssTalks()) {
            // A bearer serves many clients, so it has the SS's own format and not that of this UE's SDP.
            int payloadType = Integer.parseInt(OFFERED_PAYLOAD_TYPE);
            network.writeMedia(port("rtp"), RtpCodec.packet(payloadType, false, (int) sessionId, packets++), bearer);
        } else if (codec.isPresent()
                && allowed
                && (!floor || dialog.floor.ssTalks())
                && Integer.parseInt(audio(theirs, "port")) > 0) {
            // The host is the UE's own, so that an SDP cannot aim the SS at another machine.
            Endpoint to = new Endpoint(ueHost, Integer.parseInt(audio(theirs, "port")));
            int payloadType = Integer.parseInt(codec.get().value()) & 0x7F;
            network.writeMedia(
                    port("rtp"), RtpCodec.packet(payloadType, isOctetAligned(theirs), (int) sessionId, packets++), to);
        }
        timeline.after(FRAME, () -> frame(dialog, ueHost, timeline));
    }
}
