package org.mcpttss.referenceue.offnetwork;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.mcpttss.referenceue.OffNetworkFault;
import org.mcpttss.referenceue.media.AmrWb;
import org.mcpttss.referenceue.media.RemoteSdp;
import org.mcpttss.referenceue.media.RtpStream;
import org.mcpttss.referenceue.net.Sockets;

/** The speech and floor control ports of one call. */
final class DirectMedia {
    /** Even ports below the range from which systems hand out their own. */
    private static final int FIRST_PORT = 21_000;

    private static final int PORT_PAIRS = 2000;

    final int ssrc = ThreadLocalRandom.current().nextInt();
    final FloorControl floor;

    private final Radio radio;
    private final Port speech;
    private final Port control;
    private final RtpStream stream;
    private final RemoteSdp peer;

    /**
     * Opens the ports.
     *
     * @param own the client's own description; in a group call, the same as the peer's
     * @param heard told of each packet of speech
     */
    DirectMedia(Radio radio, RemoteSdp own, RemoteSdp peer, Runnable heard) {
        this.radio = radio;
        this.peer = peer;
        floor = new FloorControl(radio, this, !own.speechAddress().getAddress().isMulticastAddress());
        speech = open(own.speechAddress(), packet -> {
            if (packet.length >= 12) {
                heard.run();
                floor.speech(ByteBuffer.wrap(packet).getInt(8));
            }
        });
        control = open(
                own.controlAddress().orElseThrow(),
                packet -> FloorPacket.decode(packet).ifPresent(floor::receive));
        stream = new RtpStream(radio.client.loop(), speech::send);
        stream.useSsrc(ssrc);
    }

    private Port open(InetSocketAddress at, Consumer<byte[]> receiver) {
        InetSocketAddress own = new InetSocketAddress(radio.mode.own().getAddress(), at.getPort());
        return new Port(
                radio.client.loop(),
                own,
                at.getAddress().isMulticastAddress() ? radio.mode.groupAddress() : null,
                receiver);
    }

    /** The description in a message, if it has AMR-WB and floor control. */
    static Optional<RemoteSdp> usable(String sdp) {
        return RemoteSdp.parse(sdp).filter(RemoteSdp::hasFloorControl);
    }

    /** The media of a group call or a broadcast, whose one description serves all. */
    static DirectMedia ofGroup(Radio radio, Monp call) {
        RemoteSdp sdp = usable(call.text(Monp.Item.SDP)).orElseThrow();
        return new DirectMedia(radio, sdp, sdp, () -> {});
    }

    static String describe(Radio radio, boolean group, AmrWb codec) {
        int port = FIRST_PORT + 4 * ThreadLocalRandom.current().nextInt(PORT_PAIRS);
        String own = Sockets.text(radio.mode.own().getAddress());
        return String.join(
                "\r\n",
                "v=0",
                "o=- " + port + " 1 IN IP4 " + own,
                "s=-",
                "c=IN IP4 " + (group ? Sockets.text(radio.mode.groupAddress()) + "/255" : own),
                "t=0 0",
                "m=audio " + port + " RTP/AVP " + codec.payloadType(),
                "i=speech",
                "a=rtpmap:" + codec.payloadType() + " AMR-WB/16000/1",
                "a=fmtp:" + codec.payloadType() + " " + codec.fmtp(),
                "m=application " + (port + 2) + " udp MCPTT",
                "a=fmtp:MCPTT mc_queueing",
                "");
    }

    void send(FloorPacket packet) {
        control.send(packet.encode(ssrc), reachable(peer.controlAddress().orElseThrow()));
    }

    /** Only the port comes from the description, so that a message cannot aim the client at another machine. */
    private InetSocketAddress reachable(InetSocketAddress named) {
        return new InetSocketAddress(
                named.getAddress().isMulticastAddress() ? radio.mode.groupAddress() : radio.mode.others(),
                named.getPort());
    }

    void speak(boolean on) {
        if (on && !radio.has(OffNetworkFault.MUTE_WITH_FLOOR)) {
            stream.play(reachable(peer.speechAddress()), peer.codec.payloadType(), peer.codec.payload());
        } else {
            stream.pause();
        }
    }

    void close() {
        floor.stop();
        stream.stop();
        speech.close();
        control.close();
    }
}
