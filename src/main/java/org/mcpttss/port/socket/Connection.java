package org.mcpttss.port.socket;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.net.ssl.SSLEngine;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Text;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipFramer;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;

/** One TCP or TLS connection with the UE, whoever opened it. */
final class Connection {
    final SocketChannel channel;
    final Endpoint local;
    final Endpoint peer;
    private final SipFramer framer = new SipFramer();

    /** A message was given up half-way, so nobody knows where the next one starts. */
    private boolean outOfStep;

    private final @Nullable TlsLayer tls;
    private final Consumer<String> trouble;

    /** The engine is null for plain TCP. */
    Connection(SocketChannel channel, Endpoint local, @Nullable SSLEngine engine, Consumer<String> trouble)
            throws IOException {
        this.channel = channel;
        this.local = local;
        this.trouble = trouble;
        tls = engine == null ? null : new TlsLayer(engine, this::send);
        channel.configureBlocking(false);
        channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
        peer = Endpoint.of((InetSocketAddress) channel.getRemoteAddress());
    }

    String transport() {
        return tls == null ? "tcp" : "tls";
    }

    private void handshakeFailed(String how) {
        if (tls != null && !tls.established()) {
            String cause = how.contains("plaintext")
                    ? "The client does not speak TLS to ss.tls-port."
                    : how.matches("(?is).*(empty .*cert|PKIX|certification path).*")
                            ? "The client must show a certificate from the test CA, as ss.client-certificate asks."
                            : "The client must trust the test CA, and know the SS by its address.";
            trouble.accept("A TLS handshake from " + peer.host() + " failed (" + Text.excerpt(how) + "). " + cause);
        }
    }

    /** The messages that are complete now; at the end of the stream, also what has come of the next. */
    synchronized List<Packet> read(byte[] buffer) {
        int count;
        try {
            count = tls == null ? channel.read(ByteBuffer.wrap(buffer)) : tls.read(channel, buffer);
            if (count < 0) {
                handshakeFailed("the client closed the connection");
            }
        } catch (IOException e) {
            handshakeFailed(String.valueOf(e.getMessage()));
            count = -1;
        }
        if (count < 0) {
            close();
            return flush();
        }
        if (tls == null && count > 2 && buffer[0] == 0x16 && buffer[1] == 3) {
            trouble.accept("The client speaks TLS to the plain SIP port: send it to ss.tls-port.");
        }
        List<Bytes> frames = framer.feed(buffer, count);
        outOfStep |= frames.stream().anyMatch(frame -> frame.length() > SipDecoder.MOST_BYTES);
        return frames.stream().map(this::incoming).toList();
    }

    synchronized List<Packet> flush() {
        Optional<Bytes> rest = framer.flush();
        outOfStep |= rest.filter(bytes -> !SipDecoder.isKeepAlive(bytes)).isPresent();
        return rest.map(this::incoming).stream().toList();
    }

    /** Between cases: the rest of one case's message must not be read as the start of the next one's. */
    synchronized void closeIfOutOfStep() {
        flush();
        if (outOfStep) {
            close();
        }
    }

    private Packet incoming(Bytes bytes) {
        return new Packet("sip", transport(), peer, local, bytes);
    }

    synchronized void write(Bytes bytes) throws IOException {
        if (tls == null) {
            send(ByteBuffer.wrap(bytes.toArray()));
        } else {
            tls.write(ByteBuffer.wrap(bytes.toArray()));
        }
    }

    /** Never blocks: a UE that has left a whole send buffer unread has lost the connection. */
    private void send(ByteBuffer buffer) throws IOException {
        try {
            while (buffer.hasRemaining()) {
                if (channel.write(buffer) == 0) {
                    throw new IOException("it does not read its connection");
                }
            }
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    void close() {
        Sockets.closeQuietly(channel);
    }
}
