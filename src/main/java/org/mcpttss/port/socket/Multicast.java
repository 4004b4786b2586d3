package org.mcpttss.port.socket;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.time.Duration;
import java.util.Optional;
import org.mcpttss.result.Endpoint;

/** IP multicast from the SS's own address. It stays on that address's link, and from loopback on the machine. */
public final class Multicast {
    /** What a case requires if it sends to the SS's multicast group. */
    public static final String CAPABILITY = "multicast";

    private static final String PROBE_GROUP = "239.192.0.0";
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private Multicast() {}

    /** Makes a socket send its multicast on the interface that it is bound to, whatever the routing table says. */
    static void confine(DatagramChannel socket) throws IOException {
        InetAddress own = socket.socket().getLocalAddress();
        socket.setOption(StandardSocketOptions.IP_MULTICAST_IF, interfaceOf(own))
                .setOption(StandardSocketOptions.IP_MULTICAST_TTL, own.isLoopbackAddress() ? 0 : 1);
    }

    static NetworkInterface interfaceOf(InetAddress own) throws IOException {
        NetworkInterface found =
                NetworkInterface.getByInetAddress(own.isLoopbackAddress() ? InetAddress.getLoopbackAddress() : own);
        if (found == null) {
            throw new IOException("no interface has that address");
        }
        return found;
    }

    /** Why the SS cannot use multicast at this address, if it cannot. It tries, with a datagram that no link carries. */
    public static Optional<String> obstacle(Endpoint ss) {
        if (ss.ipv6()) {
            return Optional.of("the SS uses it only over IPv4");
        }
        try (DatagramChannel sender = DatagramChannel.open(StandardProtocolFamily.INET);
                DatagramChannel receiver = DatagramChannel.open(StandardProtocolFamily.INET)) {
            InetSocketAddress group = new Endpoint(PROBE_GROUP, 0).socketAddress();
            receiver.bind(group).join(group.getAddress(), interfaceOf(ss.address()));
            confine(sender.bind(new InetSocketAddress(ss.address(), 0)));
            sender.setOption(StandardSocketOptions.IP_MULTICAST_TTL, 0)
                    .send(ByteBuffer.allocate(1), receiver.getLocalAddress());
            receiver.socket().setSoTimeout((int) PATIENCE.toMillis());
            receiver.socket().receive(new DatagramPacket(new byte[1], 1));
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }
}
