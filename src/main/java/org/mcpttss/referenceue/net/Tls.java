package org.mcpttss.referenceue.net;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLEngineResult;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;

/** The client's side of TLS on one {@link Connection}. It touches no socket. */
final class Tls {
    /** What has been read from the socket and not yet decrypted. */
    final ByteBuffer received;

    private final SSLEngine engine;
    private final Queue<ByteBuffer> unsent = new ArrayDeque<>();

    Tls(SSLContext context, InetSocketAddress server) throws SSLException {
        engine = context.createSSLEngine(Sockets.text(server.getAddress()), server.getPort());
        SSLParameters parameters = engine.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        engine.setSSLParameters(parameters);
        engine.setUseClientMode(true);
        engine.beginHandshake();
        received = ByteBuffer.allocate(2 * engine.getSession().getPacketBufferSize());
    }

    void send(byte[] message) {
        unsent.add(ByteBuffer.wrap(message));
    }

    /** Goes as far as it can: adds decrypted bytes to the input, and records to the output. */
    void advance(ByteBuffer input, Queue<ByteBuffer> output) throws SSLException {
        boolean moved = true;
        while (moved) {
            for (Runnable task = engine.getDelegatedTask(); task != null; task = engine.getDelegatedTask()) {
                task.run();
            }
            boolean read = decrypt(input);
            moved = encrypt(output) || read || engine.getHandshakeStatus() == SSLEngineResult.HandshakeStatus.NEED_TASK;
        }
    }

    private boolean decrypt(ByteBuffer input) throws SSLException {
        SSLEngineResult result = engine.unwrap(received.flip(), input);
        received.compact();
        return result.bytesConsumed() > 0;
    }

    private boolean encrypt(Queue<ByteBuffer> output) throws SSLException {
        ByteBuffer clear = unsent.isEmpty() ? ByteBuffer.allocate(0) : unsent.element();
        ByteBuffer encrypted = ByteBuffer.allocate(engine.getSession().getPacketBufferSize());
        boolean wrote = engine.wrap(clear, encrypted).bytesProduced() > 0;
        if (wrote) {
            output.add(encrypted.flip());
        }
        if (!clear.hasRemaining()) {
            unsent.poll();
        }
        return wrote;
    }
}
