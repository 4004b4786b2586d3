package org.mcpttss.port.socket;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mcpttss.engine.Sidelink;
import org.mcpttss.port.Wire;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;

/** The sockets of one off-network case. One thread reads them all. */
public final class SidelinkSockets implements Sidelink, AutoCloseable {
    private final String host;
    private final Wire.Listener listener;
    private final Selector selector;
    private final Map<Endpoint, DatagramChannel> sockets = new HashMap<>();

    private record Port(String protocol, Endpoint at) {}

    /**
     * Starts with no socket.
     *
     * @param host the SS's address on the link
     */
    public SidelinkSockets(String host, Wire.Listener listener) {
        this.host = host;
        this.listener = listener;
        try {
            selector = Selector.open();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Thread reader = new Thread(this::readAll, "ss-sidelink-" + host);
        reader.setDaemon(true);
        reader.start();
    }

    @Override
    public void listen(String protocol, Endpoint at) {
        if (sockets.containsKey(at)) {
            return;
        }
        try {
            DatagramChannel socket = DatagramChannel.open(StandardProtocolFamily.INET);
            sockets.put(at, socket);
            // A client on this machine has the same ports.
            socket.setOption(StandardSocketOptions.SO_REUSEADDR, true).bind(at.socketAddress());
            if (at.host().equals(host)) {
                Multicast.confine(socket);
            } else {
                socket.join(at.address(), Multicast.interfaceOf(new Endpoint(host, 0).address()));
            }
            socket.configureBlocking(false).register(selector, SelectionKey.OP_READ, new Port(protocol, at));
            selector.wakeup();
        } catch (IOException e) {
            throw new UncheckedIOException("it cannot listen on UDP " + at + " (" + e.getMessage() + ").", e);
        }
    }

    @Override
    public void send(Packet packet) {
        try {
            listener.sending(packet);
            requireNonNull(sockets.get(packet.from()))
                    .send(ByteBuffer.wrap(packet.bytes().toArray()), packet.to().socketAddress());
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "its datagram cannot leave for " + packet.to() + " (" + e.getMessage() + ").", e);
        }
    }

    private void readAll() {
        byte[] bytes = new byte[0x10000];
        try {
            while (selector.isOpen()) {
                List<SelectionKey> ready = new ArrayList<>();
                selector.select(ready::add);
                for (SelectionKey key : ready) {
                    read(key, bytes);
                }
            }
        } catch (IOException | RuntimeException e) {
            if (selector.isOpen()) {
                listener.broken("The SS can no longer read its off-network sockets: " + e + ".");
            }
        }
    }

    /** The SS hears its own multicast too. */
    private void read(SelectionKey key, byte[] bytes) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        Port port = (Port) key.attachment();
        if (((DatagramChannel) key.channel()).receive(buffer) instanceof InetSocketAddress source
                && !Endpoint.of(source).equals(new Endpoint(host, port.at().port()))) {
            listener.received(new Packet(
                    port.protocol(), "udp", Endpoint.of(source), port.at(), Bytes.of(bytes, 0, buffer.position())));
        }
    }

    @Override
    public void close() {
        Sockets.closeQuietly(selector);
        sockets.values().forEach(Sockets::closeQuietly);
    }
}
