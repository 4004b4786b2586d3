package org.mcpttss.referenceue.net;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One TCP or TLS connection: cuts its stream into SIP messages, and queues what cannot be written yet. */
final class Connection {
    private static final Pattern CONTENT_LENGTH =
            Pattern.compile("(?im)^(?:content-length|l)[ \\t]*:\\s*(\\d{1,9})[ \\t]*$");

    private final SocketChannel socket;
    private final InetSocketAddress peer;
    private final BiConsumer<byte[], Connection> receiver;
    private final @Nullable Tls tls;
    private final SelectionKey key;
    private final ByteBuffer input = ByteBuffer.allocate(Transport.MAX_MESSAGE);
    private final Queue<ByteBuffer> output = new ArrayDeque<>();

    Connection(
            EventLoop loop,
            SocketChannel socket,
            InetSocketAddress peer,
            @Nullable Tls tls,
            BiConsumer<byte[], Connection> receiver)
            throws IOException {
        this.socket = socket.setOption(StandardSocketOptions.TCP_NODELAY, true);
        this.peer = peer;
        this.tls = tls;
        this.receiver = receiver;
        this.key = loop.register(
                socket, socket.isConnected() ? SelectionKey.OP_READ : SelectionKey.OP_CONNECT, this::serve);
    }

    InetSocketAddress peer() {
        return peer;
    }

    boolean isOpen() {
        return socket.isOpen();
    }

    boolean isSecure() {
        return tls != null;
    }

    void send(byte[] message) {
        if (tls == null) {
            output.add(ByteBuffer.wrap(message));
        } else {
            tls.send(message);
        }
        flush();
    }

    void serve() {
        flush();
        try {
            int count = 1;
            while (count > 0 && socket.isOpen() && socket.isConnected()) {
                count = socket.read(tls == null ? input : tls.received);
                if (tls != null) {
                    flush();
                }
                deliver();
                if (count < 0 || !input.hasRemaining()) {
                    socket.close();
                }
            }
        } catch (IOException e) {
            Sockets.close(socket);
        }
    }

    private void flush() {
        try {
            if (!socket.finishConnect()) {
                return;
            }
            if (tls != null) {
                tls.advance(input, output);
            }
            while (!output.isEmpty()) {
                socket.write(output.element());
                if (output.element().hasRemaining()) {
                    break;
                }
                output.remove();
            }
            key.interestOps(SelectionKey.OP_READ | (output.isEmpty() ? 0 : SelectionKey.OP_WRITE));
        } catch (IOException e) {
            Sockets.close(socket);
        }
    }

    private void deliver() {
        for (int length = nextLength(); length > 0 && length <= input.position(); length = nextLength()) {
            byte[] message = new byte[length];
            input.flip().get(message).compact();
            receiver.accept(message, this);
        }
    }

    /** The length of the keep-alive or message at the start of the input; 0 while its headers are incomplete. */
    private int nextLength() {
        String text = new String(input.array(), 0, input.position(), StandardCharsets.ISO_8859_1);
        if (text.startsWith("\r\n")) {
            return 2;
        }
        int end = text.indexOf("\r\n\r\n");
        if (end < 0) {
            return 0;
        }
        Matcher length = CONTENT_LENGTH.matcher(text).region(0, end);
        return end + 4 + (length.find() ? Integer.parseInt(length.group(1)) : 0);
    }
}
