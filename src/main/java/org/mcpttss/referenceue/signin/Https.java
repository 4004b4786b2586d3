package org.mcpttss.referenceue.signin;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.io.DefaultBHttpClientConnection;
import org.apache.hc.core5.http.impl.io.HttpRequestExecutor;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.http.io.entity.EntityUtils;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;
import org.apache.hc.core5.http.protocol.HttpCoreContext;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.net.EventLoop;
import org.mcpttss.referenceue.net.Sockets;

/**
 * The UE's HTTP client. One thread makes the requests, in order; each reply comes on the event loop. Every server's name
 * stands for one address, so no name server is asked.
 */
public final class Https implements AutoCloseable {
    private static final int TIMEOUT_MILLIS = 30_000;
    private static final int MAX_BODY = 4 << 20;

    /** Status 0 means that no response came, and the body then says why. Header names are in lower case. */
    public record Reply(int status, Map<String, String> headers, String body) {
        public boolean isOk() {
            return status == 200;
        }
    }

    private record Link(Socket socket, DefaultBHttpClientConnection http) {}

    private final EventLoop loop;
    private final InetAddress address;
    private final @Nullable Supplier<SSLContext> tls;
    private final Map<String, Link> links = new ConcurrentHashMap<>();
    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "reference-ue-http");
        thread.setDaemon(true);
        return thread;
    });
    private @Nullable URI proxy;
    private volatile boolean closed;

    Https(EventLoop loop, InetAddress address, @Nullable Supplier<SSLContext> tls) {
        this.loop = loop;
        this.address = address;
        this.tls = tls;
    }

    /** Later requests go to the proxy, with absolute targets. */
    void useProxy(URI proxy) {
        this.proxy = proxy;
    }

    public void get(URI uri, @Nullable String token, Consumer<Reply> handler) {
        submit("GET", uri, token, null, handler);
    }

    public void post(URI uri, @Nullable String token, @Nullable Part body, Consumer<Reply> handler) {
        submit("POST", uri, token, body, handler);
    }

    private void submit(String method, URI uri, @Nullable String token, @Nullable Part body, Consumer<Reply> handler) {
        if (closed) {
            return;
        }
        URI hop = proxy == null ? uri : proxy;
        ClassicHttpRequest request = new BasicClassicHttpRequest(method, "/");
        String path = Objects.requireNonNullElse(uri.getRawPath(), "");
        request.setPath((proxy == null ? "" : uri.getScheme() + "://" + uri.getRawAuthority())
                + (path.isEmpty() ? "/" : path)
                + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery()));
        request.addHeader("Host", uri.getRawAuthority());
        if (token != null) {
            request.addHeader("Authorization", "Bearer " + token);
        }
        if (method.equals("POST")) {
            byte[] bytes = body == null ? new byte[0] : body.text().getBytes(StandardCharsets.UTF_8);
            if (body != null) {
                request.addHeader("Content-Type", body.type());
            }
            request.addHeader("Content-Length", bytes.length);
            request.setEntity(new ByteArrayEntity(bytes, null));
        }
        worker.execute(() -> {
            Reply reply = exchange(hop, request);
            loop.execute(() -> {
                if (!closed) {
                    handler.accept(reply);
                }
            });
        });
    }

    private Reply exchange(URI hop, ClassicHttpRequest request) {
        String origin = hop.getScheme() + "://" + hop.getRawAuthority();
        boolean reused = links.containsKey(origin);
        try {
            Link link = reused ? links.get(origin) : connect(origin, hop);
            if (link == null) {
                throw new IOException("the UE has signed out");
            }
            return read(new HttpRequestExecutor().execute(request, link.http(), HttpCoreContext.create()));
        } catch (IOException | HttpException | IllegalArgumentException e) {
            drop(origin);
            // A server may close an idle connection at any time.
            return reused && !closed ? exchange(hop, request) : new Reply(0, Map.of(), String.valueOf(e.getMessage()));
        }
    }

    private static Reply read(ClassicHttpResponse response) throws IOException {
        Map<String, String> headers = new HashMap<>();
        for (Header header : response.getHeaders()) {
            headers.putIfAbsent(header.getName().toLowerCase(Locale.ROOT), header.getValue());
        }
        byte[] body =
                response.getEntity() == null ? new byte[0] : EntityUtils.toByteArray(response.getEntity(), MAX_BODY);
        return new Reply(response.getCode(), headers, new String(body, StandardCharsets.UTF_8));
    }

    private Link connect(String origin, URI hop) throws IOException {
        boolean secure = "https".equalsIgnoreCase(hop.getScheme());
        int port = hop.getPort() >= 0 ? hop.getPort() : secure ? 443 : 80;
        Link link = new Link(new Socket(), new DefaultBHttpClientConnection(Http1Config.DEFAULT));
        links.put(origin, link);
        if (closed || hop.getHost() == null) {
            throw new IOException("no request can go to " + hop);
        }
        link.socket().setTcpNoDelay(true);
        link.socket().setSoTimeout(TIMEOUT_MILLIS);
        link.socket().connect(new InetSocketAddress(address, port), TIMEOUT_MILLIS);
        link.http().bind(secure ? secured(link.socket(), hop.getHost(), port) : link.socket());
        return link;
    }

    private Socket secured(Socket socket, String host, int port) throws IOException {
        if (tls == null) {
            throw new IOException("the UE trusts no certificate");
        }
        SSLSocket secure = (SSLSocket) tls.get().getSocketFactory().createSocket(socket, host, port, true);
        SSLParameters parameters = secure.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        secure.setSSLParameters(parameters);
        secure.startHandshake();
        return secure;
    }

    private void drop(String origin) {
        Link link = links.remove(origin);
        if (link != null) {
            Sockets.close(link.socket());
        }
    }

    /** No handler runs after this. */
    @Override
    public void close() {
        closed = true;
        worker.shutdownNow();
        links.keySet().forEach(this::drop);
    }
}
