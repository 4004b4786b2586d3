package org.mcpttss.port.socket;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLEngineResult;
import javax.net.ssl.SSLException;

/** The server's side of TLS on one {@link Connection}. */
final class TlsLayer {
    /** Where records go. */
    interface Sink {
        void write(ByteBuffer records) throws IOException;
    }

    private final SSLEngine engine;
    private final Sink sink;
    private final ByteBuffer received;
    private boolean established;

    TlsLayer(SSLEngine engine, Sink sink) {
        this.engine = engine;
        this.sink = sink;
        received = ByteBuffer.allocate(2 * engine.getSession().getPacketBufferSize());
    }

    /** Whether the handshake has ended well. */
    boolean established() {
        return established;
    }

    /** Reads what the socket has, answers the handshake, and puts what was decrypted at the buffer's start. */
    int read(SocketChannel channel, byte[] buffer) throws IOException {
        if (channel.read(received) < 0) {
            return -1;
        }
        ByteBuffer clear = ByteBuffer.wrap(buffer);
        received.flip();
        try {
            for (boolean moved = true; moved; ) {
                SSLEngineResult result = engine.unwrap(received, clear);
                established |= result.getHandshakeStatus() == SSLEngineResult.HandshakeStatus.FINISHED;
                moved = shakeHands() || result.bytesConsumed() > 0;
            }
        } catch (SSLException e) {
            sendAlert();
            throw e;
        } finally {
            received.compact();
        }
        return clear.position() == 0 && engine.isInboundDone() ? -1 : clear.position();
    }

    private boolean shakeHands() throws IOException {
        for (boolean moved = false; ; moved = true) {
            Runnable task = engine.getDelegatedTask();
            if (task != null) {
                task.run();
            } else if (engine.getHandshakeStatus() != SSLEngineResult.HandshakeStatus.NEED_WRAP
                    || !wrap(ByteBuffer.allocate(0))) {
                return moved;
            }
        }
    }

    private void sendAlert() {
        try {
            wrap(ByteBuffer.allocate(0));
        } catch (IOException e) {
            // The client has gone, and the first failure says why.
        }
    }

    void write(ByteBuffer clear) throws IOException {
        while (clear.hasRemaining()) {
            if (!wrap(clear)) {
                throw new IOException("its TLS connection is not ready");
            }
        }
    }

    private boolean wrap(ByteBuffer clear) throws IOException {
        ByteBuffer records = ByteBuffer.allocate(engine.getSession().getPacketBufferSize());
        SSLEngineResult result = engine.wrap(clear, records);
        established |= result.getHandshakeStatus() == SSLEngineResult.HandshakeStatus.FINISHED;
        sink.write(records.flip());
        return result.bytesProduced() > 0;
    }
}
