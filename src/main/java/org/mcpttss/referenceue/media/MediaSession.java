package org.mcpttss.referenceue.media;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.net.EventLoop;
import org.mcpttss.referenceue.net.PacketFilter;

/** One session's side of the offer and answer exchange (RFC 3264, TS 24.379 6.2.1 and 6.2.2), and its ports. */
public final class MediaSession {
    private static final int FLOOR_PRIORITY = 3;

    private final EventLoop loop;
    private final InetAddress host;
    private final PacketFilter filter;
    private final Consumer<ControlMessage> listener;
    private final LocalSdp local;
    private final MediaPort speechPort;
    private final RtpStream rtp;
    private final int controlSsrc = ThreadLocalRandom.current().nextInt();
    private @Nullable MediaPort controlPort;
    private @Nullable RemoteSdp remote;
    private Direction direction = Direction.SENDRECV;
    private boolean heedless;

    /** A pre-established session names ICE candidates (TS 24.379 8.2.1). */
    public MediaSession(
            EventLoop loop,
            InetAddress host,
            boolean withCandidates,
            PacketFilter filter,
            Consumer<ControlMessage> listener) {
        this.filter = filter;
        this.loop = loop;
        this.host = host;
        this.listener = listener;
        this.local = new LocalSdp(host, withCandidates);
        this.speechPort = new MediaPort(loop, host, filter, packet -> {});
        this.rtp = new RtpStream(loop, speechPort::send);
    }

    /** A later offer keeps the sections of the first exchange, and can only say that floor control is not used. */
    public String offer(Direction wanted, FloorWish floor) {
        String fmtp = floor == FloorWish.NONE
                ? "mc_no_floor_ctrl"
                : "mc_queueing;mc_priority=" + FLOOR_PRIORITY + (remote == null ? ";mc_granted" : "")
                        + (floor == FloorWish.REQUESTED ? ";mc_implicit_request" : "");
        if (remote != null) {
            return local.describe(mirror(remote, wanted, fmtp));
        }
        List<String> sections = new ArrayList<>(local.audio(speechPort.number(), AmrWb.PREFERRED, wanted));
        if (floor != FloorWish.NONE) {
            sections.addAll(floorControl(fmtp));
        }
        return local.describe(sections);
    }

    /** Takes the answer to an offer that was made with this direction. */
    public void answered(Direction offered, RemoteSdp answer) {
        direction = offered;
        remote = answer;
        answer.floorNumber("mc_ssrc").map(Long::intValue).ifPresent(this::useSsrc);
    }

    /** With {@code imposeFloorControl} the answer has that section although the offer has not, which is illegal. */
    public String answer(RemoteSdp offer, Direction answered, boolean imposeFloorControl) {
        remote = offer;
        direction = answered;
        // TS 24.380 14.3.1: an answer adds no parameter.
        List<String> agreed = new ArrayList<>();
        Stream.of("mc_queueing", "mc_no_floor_ctrl")
                .filter(offer::hasFloorParameter)
                .forEach(agreed::add);
        offer.floorNumber("mc_priority").ifPresent(priority -> agreed.add("mc_priority=" + priority));
        String fmtp = String.join(";", agreed);
        List<String> sections = mirror(offer, answered, fmtp);
        if (imposeFloorControl && offer.controlAddress().isEmpty()) {
            sections.addAll(floorControl(fmtp));
        }
        return local.describe(sections);
    }

    /** Every SDP of a session keeps the earlier media sections in their order, the refused ones too. */
    private List<String> mirror(RemoteSdp peer, Direction audioDirection, String floorFmtp) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < peer.sections.size(); i++) {
            RemoteSdp.Section section = peer.sections.get(i);
            if (i == peer.audioIndex) {
                lines.addAll(local.audio(speechPort.number(), peer.codec, audioDirection));
            } else if (section.isFloorControl()) {
                lines.addAll(floorControl(floorFmtp));
            } else {
                lines.add(section.rejected());
            }
        }
        return lines;
    }

    private List<String> floorControl(String fmtp) {
        if (controlPort == null) {
            controlPort = new MediaPort(
                    loop,
                    host,
                    filter,
                    datagram -> ControlMessage.decode(datagram).forEach(listener));
        }
        return local.floorControl(controlPort.number(), fmtp);
    }

    public boolean hasFloorControl() {
        return remote == null ? controlPort != null : remote.hasFloorControl();
    }

    /** The highest that a Floor Request may ask for. */
    public int floorPriority() {
        return peer().flatMap(sdp -> sdp.floorNumber("mc_priority"))
                .map(agreed -> (int) Math.min(agreed, 255))
                .orElse(FLOOR_PRIORITY);
    }

    /** The peer's latest offer or answer. */
    public Optional<RemoteSdp> peer() {
        return Optional.ofNullable(remote);
    }

    public int payloadType() {
        return (remote == null ? AmrWb.PREFERRED : remote.codec).payloadType();
    }

    /** The floor control server may say which SSRC the UE's speech is to have. */
    public void useSsrc(int ssrc) {
        rtp.useSsrc(ssrc);
    }

    /** Sends audio or pauses it, as the last exchange allows. */
    public void transmit(InetSocketAddress to, int payloadType) {
        if (remote != null
                && (heedless || (direction.sends && remote.direction().receives))
                && !to.getAddress().isAnyLocalAddress()) {
            rtp.play(to, payloadType, remote.codec.payload());
        } else {
            pause();
        }
    }

    /** For a fault: from now on the agreed direction holds no speech back. */
    public void ignoreDirection() {
        heedless = true;
    }

    public void pause() {
        rtp.pause();
    }

    public void send(ControlMessage message) {
        peer().ifPresent(sdp -> send(message, sdp));
    }

    public void send(ControlMessage message, RemoteSdp to) {
        MediaPort port = controlPort;
        if (port != null) {
            to.controlAddress().ifPresent(address -> port.send(message.encode(controlSsrc), address));
        }
    }

    public void close() {
        rtp.stop();
        speechPort.close();
        if (controlPort != null) {
            controlPort.close();
        }
    }
}
