package org.mcpttss.server.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ContentLengthStrategy;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpVersion;
import org.apache.hc.core5.http.MessageConstraintException;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.DefaultContentLengthStrategy;
import org.apache.hc.core5.http.impl.io.AbstractMessageParser;
import org.apache.hc.core5.http.impl.io.ChunkedInputStream;
import org.apache.hc.core5.http.impl.io.ContentLengthInputStream;
import org.apache.hc.core5.http.impl.io.SessionInputBufferImpl;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;
import org.apache.hc.core5.http.message.LazyLineParser;
import org.apache.hc.core5.http.message.RequestLine;
import org.apache.hc.core5.util.CharArrayBuffer;
import org.mcpttss.message.http.Target;
import org.mcpttss.result.Bytes;

/** Cuts requests from a connection, within limits of size and time, and keeps the bytes of each as they came. */
final class RequestReader {
    private static final int MOST_BYTES = 1 << 18;
    private static final Duration IDLE = Duration.ofMinutes(2);
    private static final Http1Config LIMITS = Http1Config.custom()
            .setMaxLineLength(1 << 14)
            .setMaxHeaderCount(100)
            .build();

    private final Socket socket;
    private final boolean secure;
    private final Duration patience;
    private final SessionInputBufferImpl buffer = new SessionInputBufferImpl(8192, LIMITS.getMaxLineLength());
    private final Parser parser = new Parser();
    private final ByteArrayOutputStream seen = new ByteArrayOutputStream();
    private final InputStream tap = new Tap();
    private long began;

    /**
     * A request and how it came.
     *
     * @param written its target, as in the request line
     * @param last whether the client wants the connection closed after it
     */
    record Arrival(Request request, String written, Bytes raw, boolean chunked, boolean last) {}

    /** The patience is the time that one request may take from its first byte to its last. */
    RequestReader(Socket socket, boolean secure, Duration patience) {
        this.socket = socket;
        this.secure = secure;
        this.patience = patience;
    }

    /** Nothing once the client has closed the connection. */
    Optional<Arrival> next() throws IOException, HttpException {
        began = System.nanoTime();
        ClassicHttpRequest head = parser.parse(buffer, tap);
        if (head == null) {
            return Optional.empty();
        }
        Map<String, String> headers = new HashMap<>();
        for (Header header : head.getHeaders()) {
            headers.merge(header.getName().toLowerCase(Locale.ROOT), header.getValue(), (a, b) -> a + ", " + b);
        }
        long length = DefaultContentLengthStrategy.INSTANCE.determineLength(head);
        if (length > MOST_BYTES) {
            throw tooLarge();
        }
        if (headers.getOrDefault("expect", "").equalsIgnoreCase("100-continue")) {
            socket.getOutputStream()
                    .write(Bytes.utf8("HTTP/1.1 100 Continue\r\n\r\n").toArray());
        }
        boolean chunked = length == ContentLengthStrategy.CHUNKED;
        Bytes body = Bytes.of((chunked
                        ? new ChunkedInputStream(buffer, tap, LIMITS)
                        : new ContentLengthInputStream(buffer, tap, Math.max(0, length)))
                .readAllBytes());
        boolean last = !HttpVersion.HTTP_1_1.equals(head.getVersion())
                || headers.getOrDefault("connection", "").equalsIgnoreCase("close");
        Request request = new Request(head.getMethod(), Target.parse(parser.target), headers, body, secure);
        return Optional.of(new Arrival(request, parser.target, cut(), chunked, last));
    }

    /** What has come of a request that could not be read. */
    Bytes fragment() {
        return Bytes.of(seen.toByteArray());
    }

    /** The buffer may already hold the start of the next request. */
    private Bytes cut() {
        byte[] all = seen.toByteArray();
        int end = all.length - buffer.length();
        seen.reset();
        seen.writeBytes(Arrays.copyOfRange(all, end, all.length));
        int start = 0;
        while (all[start] == '\r' || all[start] == '\n') {
            start++;
        }
        return Bytes.of(all, start, end);
    }

    private static MessageConstraintException tooLarge() {
        return new MessageConstraintException("more than " + MOST_BYTES / 1024 + " KiB");
    }

    /** The stock parser would make a URI of the target, and refuse what clients write into XCAP selectors. */
    private static final class Parser extends AbstractMessageParser<ClassicHttpRequest> {
        private String target = "";

        Parser() {
            super(LIMITS, LazyLineParser.INSTANCE);
        }

        @Override
        protected ClassicHttpRequest createMessage(CharArrayBuffer line) throws HttpException {
            RequestLine start = LazyLineParser.INSTANCE.parseRequestLine(line);
            target = start.getUri();
            ClassicHttpRequest request = new BasicClassicHttpRequest(start.getMethod(), "/");
            request.setVersion(start.getProtocolVersion());
            return request;
        }
    }

    private final class Tap extends InputStream {
        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            boolean idle = seen.size() == 0;
            long left = (idle ? IDLE : patience.minusNanos(System.nanoTime() - began)).toMillis();
            if (left <= 0) {
                throw new SocketTimeoutException();
            } else if (seen.size() > MOST_BYTES) {
                throw tooLarge();
            }
            socket.setSoTimeout((int) left);
            int count = socket.getInputStream().read(into, offset, length);
            began = idle ? System.nanoTime() : began;
            seen.write(into, offset, Math.max(0, count));
            return count;
        }
    }
}
