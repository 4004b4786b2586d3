package org.mcpttss.server.web;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import javax.net.ssl.SSLSocket;
import org.apache.hc.core5.http.ConnectionClosedException;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.MalformedChunkCodingException;
import org.apache.hc.core5.http.MessageConstraintException;
import org.apache.hc.core5.http.impl.EnglishReasonPhraseCatalog;
import org.mcpttss.message.Text;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;
import org.mcpttss.security.ca.TestCa;

/** One connection from a client, from its first byte to its end. */
final class Conversation {
    private static final int TLS_HANDSHAKE = 0x16;
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss 'GMT'", Locale.ENGLISH);

    private final Shared shared;
    private final Endpoint local;
    private final Endpoint remote;
    private Socket socket;
    private boolean secure;

    /**
     * What all connections have in common.
     *
     * @param patience how long a handshake or a request may take
     */
    record Shared(
            Site site,
            Router router,
            TestCa ca,
            Secrets secrets,
            Progress progress,
            BiConsumer<Packet, Boolean> trace,
            Duration patience) {}

    Conversation(Shared shared, Socket socket) {
        this.shared = shared;
        this.socket = socket;
        this.local = Endpoint.of((InetSocketAddress) socket.getLocalSocketAddress());
        this.remote = Endpoint.of((InetSocketAddress) socket.getRemoteSocketAddress());
    }

    void hold() throws IOException {
        socket.setTcpNoDelay(true);
        socket.setSoTimeout((int) shared.patience().toMillis());
        boolean open = local.port() != shared.site().httpsPort()
                || handshake(socket.getInputStream().read());
        try {
            if (open) {
                serve();
            }
        } finally {
            socket.close();
        }
    }

    private boolean handshake(int first) throws IOException {
        if (first != TLS_HANDSHAKE) {
            if (first >= 0) {
                String why = "plain HTTP came to the HTTPS port " + local.port() + ": use https://";
                shared.progress().problem(why);
                socket.getOutputStream()
                        .write(wire(Reply.refusal(400, why), true, true).toArray());
            }
            return false;
        }
        try {
            SSLSocket tls = (SSLSocket) shared.ca()
                    .server(shared.site().names())
                    .getSocketFactory()
                    .createSocket(socket, new ByteArrayInputStream(new byte[] {TLS_HANDSHAKE}), true);
            tls.startHandshake();
            socket = tls;
            secure = true;
            return true;
        } catch (IOException e) {
            shared.progress()
                    .problem("a TLS handshake on port " + local.port() + " failed (" + e.getMessage()
                            + "): the client must trust the certificate that the ca command exports,"
                            + " and call us by a name in web.names");
        } catch (TestCa.Unavailable e) {
            shared.progress().problem(String.valueOf(e.getMessage()));
        }
        return false;
    }

    private void serve() throws IOException {
        RequestReader reader = new RequestReader(socket, secure, shared.patience());
        for (var next = read(reader); next.isPresent(); next = read(reader)) {
            RequestReader.Arrival arrival = next.get();
            Request request = arrival.request();
            trace(
                    remote,
                    local,
                    shared.secrets().masked(arrival.raw(), arrival.chunked() ? request.body() : Bytes.EMPTY));
            if (request.method().equals("CONNECT")) {
                if (!tunnel(arrival.written())) {
                    return;
                }
                reader = new RequestReader(socket, secure, shared.patience());
                continue;
            }
            Reply reply = shared.router().answer(request);
            send(reply, request.method() + " " + Text.excerpt(request.path()), arrival.last());
            if (arrival.last()) {
                return;
            }
        }
    }

    /** The tunnel ends here, so what comes through it is served like anything else. */
    private boolean tunnel(String authority) throws IOException {
        if (!shared.site().owns(authority)) {
            send(Router.foreign(authority), "CONNECT", true);
            return false;
        }
        Bytes established = Bytes.utf8("HTTP/1.1 200 Connection established\r\n\r\n");
        trace(local, remote, established);
        socket.getOutputStream().write(established.toArray());
        boolean plain = authority.endsWith(":80")
                || authority.endsWith(":" + shared.site().httpPort());
        return plain || handshake(socket.getInputStream().read());
    }

    private Optional<RequestReader.Arrival> read(RequestReader reader) throws IOException {
        Reply refusal;
        try {
            return reader.next();
        } catch (MessageConstraintException e) {
            refusal = Reply.refusal(413, "the request passes a limit of mcptt-ss: " + e.getMessage());
        } catch (SocketTimeoutException | ConnectionClosedException e) {
            refusal = Reply.refusal(408, "the request stopped before its end");
        } catch (HttpException | MalformedChunkCodingException e) {
            // The parser's message would quote the line, and that may hold a password.
            refusal = Reply.refusal(400, "this is no well-formed HTTP/1.1 request");
        }
        Bytes fragment = reader.fragment();
        if (fragment.startsWith(String.valueOf((char) TLS_HANDSHAKE))) {
            shared.progress()
                    .problem("TLS came to the HTTP port " + local.port() + ": HTTPS is on port "
                            + shared.site().httpsPort());
        } else if (!fragment.latin1().isBlank()) {
            trace(remote, local, shared.secrets().masked(fragment, Bytes.EMPTY));
            send(refusal, "a request", true);
        }
        return Optional.empty();
    }

    /** The trace gets it first, so that the client's next message cannot come before it there. */
    private void send(Reply reply, String request, boolean last) throws IOException {
        Bytes bytes = wire(reply, !request.startsWith("HEAD "), last);
        trace(local, remote, Secrets.withoutKeys(bytes));
        if (reply.stage() != null) {
            shared.progress().reach(reply.stage());
        } else if (!reply.why().isEmpty()) {
            shared.progress().problem(request + " got " + reply.status() + ": " + reply.why());
        }
        socket.getOutputStream().write(bytes.toArray());
    }

    private static Bytes wire(Reply reply, boolean withBody, boolean last) {
        Reply full = reply.with("Date", DATE.format(ZonedDateTime.now(ZoneOffset.UTC)))
                .with("X-Content-Type-Options", "nosniff");
        if (!reply.why().isEmpty()) {
            full = full.with("Warning", "199 mcptt-ss \"" + reply.why().replaceAll("[\"\\\\]", "'") + "\"");
        }
        if (reply.status() != 304) {
            full = full.with("Content-Length", String.valueOf(reply.body().length()));
        }
        String phrase = EnglishReasonPhraseCatalog.INSTANCE.getReason(reply.status(), Locale.ENGLISH);
        StringBuilder text = new StringBuilder("HTTP/1.1 " + reply.status() + " " + phrase + "\r\n");
        // A value may quote the client, and must not end the line.
        full.headers().forEach((name, value) -> text.append(name + ": " + value.replaceAll("[^ -~]", "?") + "\r\n"));
        text.append(last ? "Connection: close\r\n\r\n" : "\r\n");
        return Bytes.ofLatin1(withBody ? text + reply.body().latin1() : text.toString());
    }

    private void trace(Endpoint from, Endpoint to, Bytes bytes) {
        shared.trace().accept(new Packet("http", secure ? "tls" : "tcp", from, to, bytes), from.equals(local));
    }
}
