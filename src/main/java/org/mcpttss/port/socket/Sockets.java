package org.mcpttss.port.socket;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.PortUnreachableException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.SSLEngine;
import org.jspecify.annotations.Nullable;
import org.mcpttss.engine.Network;
import org.mcpttss.message.rtp.RtpCodec;
import org.mcpttss.port.Wire;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;

/**
 * The SIP port on UDP, TCP and TLS, and the media ports, for as many cases in a row as use one UE. One thread reads them
 * all, so the engine sees the wire's order.
 */
public final class Sockets implements Wire, AutoCloseable {
    private static final int ATTEMPTS = 100;
    private static final int MOST_CONNECTIONS = 64;

    private static final int CONNECT_MILLIS = 2000;
    private static final int PROBE_MILLIS = 5;

    private final Endpoint local;
    private final DatagramChannel udp;
    private final Listening listening;

    /** TCP, and then any TLS. */
    private final List<ServerSocketChannel> streams;

    private final Selector selector;
    private final List<Connection> connections = new CopyOnWriteArrayList<>();
    private final Map<Integer, DatagramChannel> media = new ConcurrentHashMap<>();
    private final Handover handover = new Handover();

    /** Media goes round its range, so that a late packet of one call does not reach the next. */
    private int nextMedia;

    /** What a UDP socket carries. */
    private record Datagrams(String protocol, Endpoint local) {}

    private Sockets(Listening listening, DatagramChannel udp, List<ServerSocketChannel> streams) throws IOException {
        this.listening = listening;
        this.udp = udp;
        this.streams = streams;
        local = listening.shown(udp.socket().getLocalPort());
        selector = Selector.open();
        udp.setOption(StandardSocketOptions.SO_RCVBUF, 1 << 20);
        register(udp, "sip");
        for (ServerSocketChannel stream : streams) {
            stream.configureBlocking(false)
                    .register(selector, SelectionKey.OP_ACCEPT, stream == streams.get(0) ? null : listening.tls());
        }
        Thread reader = new Thread(this::readAll, "ss-sockets-" + local.port());
        reader.setDaemon(true);
        reader.start();
    }

    /** Binds UDP and TCP to one number; with port 0, to any that is free on both. */
    public static Sockets bind(Endpoint address) throws IOException {
        return bind(new Listening(address, address.host(), List.of(), null));
    }

    /** Throws an exception whose message names the port and the protocol. */
    public static Sockets bind(Listening listening) throws IOException {
        for (int attempt = 1; ; attempt++) {
            DatagramChannel udp = listening.datagrams(listening.sip().port());
            List<ServerSocketChannel> streams = new ArrayList<>();
            try {
                streams.add(listening.streams("TCP", udp.socket().getLocalPort()));
                if (listening.tls() != null) {
                    streams.add(listening.streams("TLS", listening.tls().port()));
                }
                return new Sockets(listening, udp, streams);
            } catch (IOException e) {
                closeQuietly(udp);
                streams.forEach(Sockets::closeQuietly);
                if (listening.sip().port() != 0 || !streams.isEmpty() || attempt == ATTEMPTS) {
                    throw e;
                }
            }
        }
    }

    public OptionalInt tlsPort() {
        return streams.stream()
                .skip(1)
                .mapToInt(tls -> tls.socket().getLocalPort())
                .findFirst();
    }

    private void register(DatagramChannel channel, String protocol) throws IOException {
        Datagrams what =
                new Datagrams(protocol, listening.shown(channel.socket().getLocalPort()));
        channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, what);
        selector.wakeup();
    }

    @Override
    public Endpoint local() {
        return local;
    }

    @Override
    public void attach(Listener next) {
        handover.attach(next);
    }

    @Override
    public void drain() {
        handover.drain(selector::wakeup);
    }

    @Override
    public void detach() {
        handover.detach();
        endCase();
    }

    @Override
    public void endCase() {
        connections.forEach(Connection::closeIfOutOfStep);
        media.values().forEach(Sockets::closeQuietly);
        media.clear();
        selector.wakeup();
    }

    private Listener listener() {
        return handover.listener();
    }

    private void readAll() {
        byte[] buffer = new byte[0x10000];
        try {
            while (selector.isOpen()) {
                List<SelectionKey> ready = new ArrayList<>();
                long drains = handover.drainsAsked();
                if (selector.selectNow(ready::add) == 0 && handover.drained(drains)) {
                    selector.select(ready::add);
                }
                for (SelectionKey key : ready) {
                    read(key, buffer).forEach(handover::received);
                }
            }
        } catch (IOException | RuntimeException | Error e) {
            if (selector.isOpen()) {
                handover.broken("The SS can no longer read its sockets: " + e + ".");
            }
        }
    }

    private List<Packet> read(SelectionKey key, byte[] buffer) {
        try {
            if (key.attachment() instanceof Connection connection) {
                return connection.read(buffer);
            } else if (key.attachment() instanceof Datagrams what) {
                ByteBuffer filled = ByteBuffer.wrap(buffer);
                InetSocketAddress from = (InetSocketAddress) ((DatagramChannel) key.channel()).receive(filled);
                return from == null
                        ? List.of()
                        : List.of(new Packet(
                                what.protocol(),
                                "udp",
                                Endpoint.of(from),
                                what.local(),
                                Bytes.of(buffer, 0, filled.position())));
            }
            SocketChannel accepted = ((ServerSocketChannel) key.channel()).accept();
            if (accepted != null) {
                adopt(accepted, key.attachment() instanceof Listening.Tls tls ? tls.engine() : null);
            }
            return List.of();
        } catch (IOException e) {
            // A media port that a case has just closed, or a connection that was reset before it was accepted.
            return List.of();
        }
    }

    private Connection adopt(SocketChannel channel, @Nullable SSLEngine tls) throws IOException {
        try {
            Connection connection =
                    new Connection(channel, listening.shown(channel.socket().getLocalPort()), tls, handover::trouble);
            connections.removeIf(old -> !old.channel.isOpen());
            if (connections.size() >= MOST_CONNECTIONS) {
                // The oldest of the newcomer's own host goes, so that a stranger cannot push the UE out.
                connections.stream()
                        .filter(old -> old.peer.host().equals(connection.peer.host()))
                        .findFirst()
                        .orElse(connections.get(connections.size() - 1))
                        .close();
            }
            connections.add(connection);
            channel.register(selector, SelectionKey.OP_READ, connection);
            selector.wakeup();
            return connection;
        } catch (IOException e) {
            closeQuietly(channel);
            throw e;
        }
    }

    @Override
    public void write(Bytes bytes, Network.Link link) {
        try {
            if (link.transport().equals("udp")) {
                listener().sending(new Packet("sip", "udp", local, link.peer(), bytes));
                udp.send(ByteBuffer.wrap(bytes.toArray()), link.peer().socketAddress());
            } else {
                Connection connection = connection(link);
                listener().sending(new Packet("sip", link.transport(), connection.local, connection.peer, bytes));
                connection.write(bytes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "the UE cannot be reached at " + link.transport().toUpperCase(Locale.ROOT) + " " + link.peer()
                            + " (" + e.getMessage() + ").",
                    e);
        }
    }

    private Connection connection(Network.Link link) throws IOException {
        try {
            return connection(link.transport(), link.peer());
        } catch (IOException e) {
            if (link.fallback().equals(link.peer())) {
                throw e;
            }
            return connection(link.transport(), link.fallback());
        }
    }

    private Connection connection(String transport, Endpoint peer) throws IOException {
        for (Connection open : connections) {
            if (open.channel.isOpen()
                    && open.peer.equals(peer)
                    && open.transport().equals(transport)) {
                return open;
            }
        }
        if (transport.equals("tls")) {
            throw new IOException("it has no TLS connection, and only a client can open one");
        }
        SocketChannel channel = SocketChannel.open(listening.family());
        try {
            channel.bind(new InetSocketAddress(listening.sip().address(), 0));
            channel.socket().connect(peer.socketAddress(), CONNECT_MILLIS);
        } catch (IOException e) {
            closeQuietly(channel);
            throw e;
        }
        return adopt(channel, null);
    }

    @Override
    public int openMedia(String protocol) {
        List<Integer> range = listening.mediaPorts();
        IOException failure = new IOException("no two free ports in a row");
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            DatagramChannel first = null;
            try {
                first = listening.datagrams(range.isEmpty() ? 0 : range.get(nextMedia++ % range.size()));
                int port = first.socket().getLocalPort();
                DatagramChannel other = listening.datagrams(port ^ 1);
                media.put(port, first);
                media.put(port ^ 1, other);
                register(port % 2 == 0 ? first : other, protocol);
                register(port % 2 == 0 ? other : first, "rtcp");
                return port & ~1;
            } catch (IOException e) {
                failure = e;
                if (first != null) {
                    closeQuietly(first);
                }
            }
        }
        throw new UncheckedIOException("it has no media port (" + failure.getMessage() + ").", failure);
    }

    @Override
    public void writeMedia(int port, Bytes bytes, Endpoint to) {
        try {
            listener()
                    .sending(
                            new Packet(RtpCodec.protocolOf(bytes), "udp", new Endpoint(local.host(), port), to, bytes));
            DatagramChannel socket = requireNonNull(media.get(port));
            if (to.socketAddress().getAddress().isMulticastAddress()) {
                Multicast.confine(socket);
            }
            socket.send(ByteBuffer.wrap(bytes.toArray()), to.socketAddress());
        } catch (IOException e) {
            throw new UncheckedIOException("its media cannot leave for " + to + " (" + e.getMessage() + ").", e);
        }
    }

    @Override
    public void flush() {
        connections.forEach(connection -> connection.flush().forEach(listener()::received));
    }

    /** Only a connected socket hears of ICMP errors, so this sends a keep-alive through one. */
    @Override
    public boolean refuses(Endpoint address) {
        try (DatagramSocket probe =
                new DatagramSocket(new InetSocketAddress(listening.sip().address(), 0))) {
            probe.connect(address.socketAddress());
            probe.setSoTimeout(PROBE_MILLIS);
            byte[] ping = "\r\n\r\n".getBytes(US_ASCII);
            probe.send(new DatagramPacket(ping, ping.length));
            probe.receive(new DatagramPacket(ping, ping.length));
            return false;
        } catch (IOException e) {
            return e instanceof PortUnreachableException;
        }
    }

    @Override
    public void close() {
        closeQuietly(selector);
        closeQuietly(udp);
        streams.forEach(Sockets::closeQuietly);
        connections.forEach(Connection::close);
        media.values().forEach(Sockets::closeQuietly);
    }

    static void closeQuietly(Closeable socket) {
        try {
            socket.close();
        } catch (IOException e) {
            // The descriptor is released all the same, and nothing was waiting to be written.
        }
    }
}
