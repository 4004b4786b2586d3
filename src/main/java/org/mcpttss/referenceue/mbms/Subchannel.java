package org.mcpttss.referenceue.mbms;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.util.Arrays;
import java.util.function.Consumer;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.net.Sockets;

/** One multicast address and port that the UE listens to, on the interface that its SIP uses. */
final class Subchannel {
    private static final int LONGEST_DATAGRAM = 8192;

    private final DatagramChannel socket;
    private final Consumer<byte[]> receiver;
    private final ByteBuffer buffer = ByteBuffer.allocate(LONGEST_DATAGRAM);

    Subchannel(Client client, InetSocketAddress group, Consumer<byte[]> receiver) {
        this.receiver = receiver;
        InetAddress own = client.sip().address();
        try {
            socket = DatagramChannel.open(
                    group.getAddress() instanceof Inet6Address
                            ? StandardProtocolFamily.INET6
                            : StandardProtocolFamily.INET);
            client.loop().register(socket, SelectionKey.OP_READ, this::readAll);
            // Bound to the group's address, it gets nothing that is meant for another client on this machine.
            socket.setOption(StandardSocketOptions.SO_REUSEADDR, true)
                    .bind(group)
                    .join(
                            group.getAddress(),
                            NetworkInterface.getByInetAddress(
                                    own.isLoopbackAddress() ? InetAddress.getLoopbackAddress() : own));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void readAll() {
        try {
            while (socket.isOpen() && socket.receive(buffer.clear()) != null) {
                receiver.accept(Arrays.copyOf(buffer.array(), buffer.position()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void close() {
        Sockets.close(socket);
    }
}
