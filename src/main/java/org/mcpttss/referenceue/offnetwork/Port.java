package org.mcpttss.referenceue.offnetwork;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.net.EventLoop;
import org.mcpttss.referenceue.net.Sockets;

/** A UDP port of the client's own address, and for a group the same port of its multicast address. */
final class Port {
    private final List<DatagramChannel> sockets = new ArrayList<>();
    private final ByteBuffer buffer = ByteBuffer.allocate(0x10000);
    private final Consumer<byte[]> receiver;
    private final InetSocketAddress own;

    /** Port 0 picks a free one. */
    Port(EventLoop loop, InetSocketAddress at, @Nullable InetAddress group, Consumer<byte[]> receiver) {
        this.receiver = receiver;
        InetAddress host = at.getAddress();
        try {
            NetworkInterface link = NetworkInterface.getByInetAddress(
                    host.isLoopbackAddress() ? InetAddress.getLoopbackAddress() : host);
            DatagramChannel unicast = open(loop, at)
                    .setOption(StandardSocketOptions.IP_MULTICAST_IF, link)
                    .setOption(StandardSocketOptions.IP_MULTICAST_TTL, host.isLoopbackAddress() ? 0 : 255);
            own = (InetSocketAddress) unicast.getLocalAddress();
            if (group != null) {
                open(loop, new InetSocketAddress(group, own.getPort())).join(group, link);
            }
        } catch (IOException e) {
            sockets.forEach(Sockets::close);
            throw new UncheckedIOException(Sockets.cannotListen("UDP", host, at.getPort(), e));
        }
    }

    private DatagramChannel open(EventLoop loop, InetSocketAddress at) throws IOException {
        DatagramChannel socket = DatagramChannel.open(StandardProtocolFamily.INET);
        sockets.add(socket);
        loop.register(socket, SelectionKey.OP_READ, () -> readAll(socket));
        return socket.setOption(StandardSocketOptions.SO_REUSEADDR, at.getPort() != 0)
                .bind(at);
    }

    /** The client hears its own multicast too. */
    private void readAll(DatagramChannel socket) {
        try {
            while (socket.isOpen() && socket.receive(buffer.clear()) instanceof InetSocketAddress source) {
                if (!source.equals(own)) {
                    receiver.accept(Arrays.copyOf(buffer.array(), buffer.position()));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int number() {
        return own.getPort();
    }

    void send(byte[] datagram, InetSocketAddress to) {
        Sockets.send(sockets.get(0), datagram, to);
    }

    void close() {
        sockets.forEach(Sockets::close);
    }
}
