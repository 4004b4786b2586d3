package org.mcpttss.referenceue.net;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** The SIP sockets: UDP and TCP on one port, and the connection to the server. */
final class Transport {
    static final int MAX_MESSAGE = 65_536;
    private static final int PORT_ATTEMPTS = 50;

    /** Where a message came from or goes to. A TCP link with no connection of its own uses that to the server. */
    record Link(
            boolean tcp, InetSocketAddress peer, @Nullable Connection connection) {}

    private record Listeners(DatagramChannel udp, ServerSocketChannel tcp) {}

    private final EventLoop loop;
    private final InetSocketAddress server;
    private final BiConsumer<byte[], Link> receiver;
    private final @Nullable Supplier<SSLContext> tls;
    private final Listeners listeners;
    private final ByteBuffer datagram = ByteBuffer.allocate(MAX_MESSAGE);
    private @Nullable Connection toServer;

    Transport(
            EventLoop loop,
            InetSocketAddress local,
            InetSocketAddress server,
            @Nullable Supplier<SSLContext> tls,
            BiConsumer<byte[], Link> receiver)
            throws IOException {
        this.loop = loop;
        this.server = server;
        this.tls = tls;
        this.receiver = receiver;
        this.listeners = listen(local.getAddress(), local.getPort());
        loop.register(listeners.udp(), SelectionKey.OP_READ, this::readDatagrams);
        loop.register(listeners.tcp(), SelectionKey.OP_ACCEPT, this::accept);
    }

    private static Listeners listen(InetAddress host, int port) throws IOException {
        for (int attempt = 1; ; attempt++) {
            DatagramChannel udp = Sockets.udp(host, port);
            try {
                return new Listeners(udp, Sockets.tcp(host, udp.socket().getLocalPort()));
            } catch (IOException e) {
                udp.close();
                if (port != 0 || attempt == PORT_ATTEMPTS) {
                    throw e;
                }
            }
        }
    }

    int port() {
        return listeners.udp().socket().getLocalPort();
    }

    void send(byte[] message, Link link) {
        Connection connection = link.connection();
        if (!link.tcp()) {
            Sockets.send(listeners.udp(), message, link.peer());
        } else if (connection != null && connection.isOpen()) {
            connection.send(message);
        } else {
            if (toServer == null || !toServer.isOpen()) {
                toServer = connect();
            }
            if (toServer != null) {
                toServer.send(message);
            }
        }
    }

    /** Null if the server cannot be reached; the transaction then times out, as it would over UDP. */
    private @Nullable Connection connect() {
        SocketChannel socket = null;
        try {
            socket = SocketChannel.open(Sockets.family(server.getAddress()));
            socket.bind(new InetSocketAddress(listeners.udp().socket().getLocalAddress(), 0))
                    .configureBlocking(false);
            socket.connect(server);
            return new Connection(
                    loop, socket, server, tls == null ? null : new Tls(tls.get(), server), this::received);
        } catch (IOException e) {
            if (socket != null) {
                Sockets.close(socket);
            }
            return null;
        }
    }

    private void readDatagrams() {
        try {
            while (listeners.udp().receive(datagram.clear()) instanceof InetSocketAddress peer) {
                receiver.accept(Arrays.copyOf(datagram.array(), datagram.position()), new Link(false, peer, null));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void accept() {
        try {
            for (SocketChannel socket = listeners.tcp().accept();
                    socket != null;
                    socket = listeners.tcp().accept()) {
                // Reading at once keeps its first message ahead of a user action that came after it.
                new Connection(loop, socket, (InetSocketAddress) socket.getRemoteAddress(), null, this::received)
                        .serve();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void received(byte[] message, Connection connection) {
        receiver.accept(message, new Link(true, connection.peer(), connection));
    }
}
