package org.mcpttss.referenceue.media;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.util.Arrays;
import java.util.function.Consumer;
import org.mcpttss.referenceue.net.EventLoop;
import org.mcpttss.referenceue.net.PacketFilter;
import org.mcpttss.referenceue.net.Sockets;

/** A UDP port for speech or for floor control. */
final class MediaPort {
    private static final int ATTEMPTS = 64;
    private static final int LONGEST_DATAGRAM = 8192;

    private final DatagramChannel socket;
    private final PacketFilter filter;
    private final Consumer<byte[]> receiver;
    private final ByteBuffer buffer = ByteBuffer.allocate(LONGEST_DATAGRAM);

    MediaPort(EventLoop loop, InetAddress host, PacketFilter filter, Consumer<byte[]> receiver) {
        this.filter = filter;
        this.receiver = receiver;
        try {
            // RTP belongs on an even port (RFC 3550 11), and the system picks any.
            DatagramChannel bound = Sockets.udp(host, 0);
            for (int i = 0; i < ATTEMPTS && bound.socket().getLocalPort() % 2 != 0; i++) {
                bound.close();
                bound = Sockets.udp(host, 0);
            }
            this.socket = bound;
            loop.register(socket, SelectionKey.OP_READ, this::readAll);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** All of them, so that a user action never overtakes a message. */
    private void readAll() {
        try {
            while (socket.isOpen() && socket.receive(buffer.clear()) != null) {
                filter.receiving(number(), Arrays.copyOf(buffer.array(), buffer.position()))
                        .ifPresent(receiver);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int number() {
        return socket.socket().getLocalPort();
    }

    void send(byte[] datagram, InetSocketAddress to) {
        filter.sending(number(), datagram).ifPresent(bytes -> Sockets.send(socket, bytes, to));
    }

    void close() {
        Sockets.close(socket);
    }
}
