package org.mcpttss.referenceue;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Optional;
import org.mcpttss.referenceue.net.EventLoop;
import org.mcpttss.referenceue.net.Sockets;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;

/** Takes user actions as JSON over HTTP. The server's thread only reads a request; the event loop answers it. */
final class UpperTester {
    private static final int MAX_REQUEST = 65_536;

    static {
        // Without this a reply takes 40 ms. The JDK offers no other way to set it.
        System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
    }

    private final EventLoop loop;
    private final UserInterface user;
    private final HttpServer server;

    UpperTester(InetAddress host, int port, EventLoop loop, UserInterface user) throws IOException {
        this.loop = loop;
        this.user = user;
        // Binding inside create would leave a timer thread behind if the port is taken.
        this.server = HttpServer.create();
        try {
            server.bind(new InetSocketAddress(host, port), 0);
        } catch (IOException e) {
            server.stop(0);
            throw Sockets.cannotListen("TCP (upper tester)", host, port, e);
        }
        server.createContext("/", this::handle);
        server.start();
    }

    int port() {
        return server.getAddress().getPort();
    }

    void stop() {
        server.stop(0);
    }

    private void handle(HttpExchange exchange) throws IOException {
        if (!exchange.getRequestMethod().equals("POST")) {
            exchange.getResponseHeaders().set("Allow", "POST");
            exchange.sendResponseHeaders(HttpURLConnection.HTTP_BAD_METHOD, -1);
            exchange.close();
            return;
        }
        byte[] body = exchange.getRequestBody().readNBytes(MAX_REQUEST);
        loop.execute(() -> user.whenReady(() -> perform(body, exchange)));
    }

    /** A defect of the UE itself gets a 500, now or at the next action, so that it shows as ERROR and not as FAIL. */
    private void perform(byte[] body, HttpExchange exchange) {
        try {
            Optional<RuntimeException> earlier = loop.takeFailure();
            if (earlier.isPresent()) {
                throw earlier.get();
            }
            user.perform(
                    Command.parse(body),
                    result -> reply(exchange, HttpURLConnection.HTTP_OK, "result", Ids.of(result)));
        } catch (Command.Invalid e) {
            reply(exchange, HttpURLConnection.HTTP_BAD_REQUEST, "error", String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            reply(exchange, HttpURLConnection.HTTP_INTERNAL_ERROR, "error", "the reference UE failed: " + e);
        }
    }

    private static void reply(HttpExchange exchange, int status, String key, String value) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try (JsonGenerator json = Command.JSON.createGenerator(ObjectWriteContext.empty(), body)) {
            json.writeStartObject().writeStringProperty(key, value).writeEndObject();
        }
        try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(status, body.size());
            body.writeTo(exchange.getResponseBody());
        } catch (IOException e) {
            // Whoever asked has gone.
        }
    }
}
