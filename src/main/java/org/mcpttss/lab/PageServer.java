package org.mcpttss.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcpttss.input.InputException;
import org.mcpttss.input.Json;
import org.mcpttss.report.HtmlParts;
import org.mcpttss.result.Endpoint;

/** Serves the page, its state and the reports. */
final class PageServer implements AutoCloseable {
    /** The state is sent this often even with no change, since the client's status announces none. */
    private static final Duration POLL = Duration.ofSeconds(2);

    private static final int LONGEST_FORM = 256 * 1024;
    private static final int MOST_AT_ONCE = 64;
    private static final String TEXT = "text/plain; charset=utf-8";
    private static final String LOCKED = "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; ";
    private static final String POLICY = "Content-Security-Policy";

    private final Desk desk;
    private final Controls controls;
    private final Guard guard;
    private final InetAddress bound;
    private final HttpServer server;
    private final ExecutorService threads =
            new ThreadPoolExecutor(0, MOST_AT_ONCE, 30, TimeUnit.SECONDS, new SynchronousQueue<>(), task -> {
                Thread thread = new Thread(task, "lab-page");
                thread.setDaemon(true);
                return thread;
            });

    /** Throws an exception whose message says why it cannot listen. */
    PageServer(Endpoint listen, Map<String, String> environment, Desk desk, Controls controls) throws IOException {
        this.desk = desk;
        this.controls = controls;
        bound = listen.address();
        guard = Guard.of(bound, environment);
        // The JDK reads this once, for all its servers; without it each exchange takes 40 ms.
        System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
        try {
            server = HttpServer.create(listen.socketAddress(), 0);
        } catch (IOException e) {
            throw new IOException("The page cannot listen on " + listen + ": " + e.getMessage() + ".", e);
        }
        server.setExecutor(threads);
        server.createContext("/", this::handle);
        server.start();
    }

    /** Where a browser finds the page: one address, or each IPv4 address if it listens on all. */
    List<URI> addresses() throws IOException {
        Stream<InetAddress> hosts = bound.isAnyLocalAddress()
                ? NetworkInterface.networkInterfaces()
                        .flatMap(NetworkInterface::inetAddresses)
                        .filter(address -> address instanceof java.net.Inet4Address)
                : Stream.of(bound);
        return hosts.map(host -> URI.create(
                        "http://" + Endpoint.of(host, server.getAddress().getPort()) + guard.root()))
                .toList();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Headers headers = exchange.getResponseHeaders();
            headers.set(POLICY, LOCKED + "default-src 'self'; img-src data:");
            headers.set("X-Content-Type-Options", "nosniff");
            headers.set("Referrer-Policy", "same-origin");
            headers.set("Cache-Control", "no-store");
            try {
                route(exchange);
            } catch (Refusal e) {
                send(exchange, e.status, TEXT, String.valueOf(e.getMessage()));
            } catch (InputException e) {
                send(
                        exchange,
                        422,
                        TEXT,
                        e.problems().stream().limit(10).map(Object::toString).collect(Collectors.joining("\n")));
            } catch (IOException e) {
                send(exchange, 500, TEXT, String.valueOf(e.getMessage()));
            } catch (RuntimeException e) {
                send(exchange, 500, TEXT, "A fault in mcptt-ss: " + e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void route(HttpExchange exchange) throws IOException, InterruptedException {
        String method = exchange.getRequestMethod();
        String path = guard.admit(
                method,
                Objects.requireNonNullElse(exchange.getRequestURI().getPath(), ""),
                exchange.getRequestHeaders(),
                exchange.getLocalAddress().getAddress());
        if (method.equals("POST") && path.startsWith("api/")) {
            act(path.substring("api/".length()), form(exchange));
            send(exchange, 200, "application/json", "{}");
        } else if (!method.equals("GET")) {
            throw new Refusal(405, "This method is not allowed here.");
        } else if (path.startsWith("api/")) {
            Object json = read(
                    path.substring("api/".length()),
                    Parameters.parse(exchange.getRequestURI().getRawQuery()));
            if (json instanceof URI elsewhere) {
                exchange.getResponseHeaders().set("Location", guard.root() + elsewhere.toASCIIString());
                exchange.sendResponseHeaders(303, -1);
            } else {
                send(exchange, 200, "application/json", Json.write(json));
            }
        } else if (path.startsWith("reports/")) {
            report(exchange, path.substring("reports/".length()));
        } else {
            switch (path) {
                case "" -> send(exchange, 200, "text/html; charset=utf-8", resource("lab.html"));
                case "lab.css" -> send(exchange, 200, "text/css; charset=utf-8", HtmlParts.style() + resource(path));
                case "lab.js", "page.js", "desk.js", "view.js", "catalogue.js" ->
                    send(exchange, 200, "text/javascript; charset=utf-8", resource(path));
                default -> throw Refusal.notFound("page");
            }
        }
    }

    private static Parameters form(HttpExchange exchange) throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(LONGEST_FORM + 1);
        if (body.length > LONGEST_FORM) {
            throw new Refusal(413, "A request may have at most " + LONGEST_FORM + " bytes.");
        }
        return Parameters.parse(new String(body, UTF_8));
    }

    private void act(String action, Parameters form) throws IOException {
        try {
            if (!action.equals("answer")) {
                controls.act(action, form);
            } else if (!desk.operator.answer(form.one("question"), form.one("result"))) {
                throw Refusal.notNow("That question is no longer open, or takes no such answer.");
            }
        } finally {
            desk.changes.signal();
        }
    }

    private Object read(String what, Parameters query) throws IOException, InterruptedException {
        return switch (what) {
            case "state" -> {
                String version = desk.changes.await(String.join("", query.all("seen")), POLL);
                Map<String, Object> state = new HashMap<>(controls.state());
                state.putAll(desk.json());
                state.put("version", version);
                yield state;
            }
            case "attempt" -> Map.of("html", HtmlParts.of(controls.attempt(query.one("key"))));
            case "message" ->
                Map.of(
                        "html",
                        HtmlParts.message(controls.attempt(query.one("key")), query.number("index"))
                                .orElseThrow(() -> Refusal.notFound("message")));
            default -> controls.read(what, query);
        };
    }

    private void report(HttpExchange exchange, String name) throws IOException {
        ReportFiles.File file =
                new ReportFiles(controls.reports().orElseThrow(() -> Refusal.notFound("report"))).find(name);
        // A report brings its own script and style, and has no business with the controls.
        exchange.getResponseHeaders().set(POLICY, LOCKED + "connect-src 'none'; frame-src 'none'");
        exchange.getResponseHeaders().set("Content-Type", file.type());
        try (InputStream in = Files.newInputStream(file.path())) {
            exchange.sendResponseHeaders(200, 0);
            in.transferTo(exchange.getResponseBody());
        }
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(PageServer.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private static void send(HttpExchange exchange, int status, String type, String text) throws IOException {
        byte[] body = text.getBytes(UTF_8);
        boolean head = exchange.getRequestMethod().equals("HEAD");
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.sendResponseHeaders(status, head ? -1 : body.length);
        if (!head) {
            exchange.getResponseBody().write(body);
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
