package org.mcpttss.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Speaks to the page's server as its script does, over a plain socket so that any header can be set. */
record Page(URI address) {
    private static final JsonMapper JSON = new JsonMapper();

    record Reply(int status, String head, String body) {}

    /** Sends exactly this path and these headers. */
    Reply raw(String method, String path, String body, String... headers) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.setSoTimeout(30_000);
            String head = Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining());
            socket.getOutputStream()
                    .write((method + " " + path + " HTTP/1.0\r\n" + head + "Content-Length: " + body.length()
                                    + "\r\n\r\n" + body)
                            .getBytes(UTF_8));
            String[] parts = new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
            return new Reply(Integer.parseInt(parts[0].substring(9, 12)), parts[0], parts[1]);
        }
    }

    String host() {
        return "Host: " + address.getAuthority();
    }

    Reply get(String path) throws IOException {
        return raw("GET", address.getPath() + path, "", host());
    }

    JsonNode json(String what) throws IOException {
        Reply reply = get("api/" + what);
        assertThat(reply.status()).as(reply.body()).isEqualTo(200);
        return JSON.readTree(reply.body());
    }

    /** {@code form} holds names and values in turn. */
    Reply post(String action, String... form) throws IOException {
        String body = IntStream.range(0, form.length / 2)
                .mapToObj(i -> form[2 * i] + "=" + URLEncoder.encode(form[2 * i + 1], UTF_8))
                .collect(Collectors.joining("&"));
        return raw("POST", address.getPath() + "api/" + action, body, host(), "X-Lab: 1");
    }

    void act(String action, String... form) throws IOException {
        Reply reply = post(action, form);
        assertThat(reply.status()).as(reply.body()).isEqualTo(200);
    }

    /** The first state that has this value at this JSON pointer. */
    JsonNode await(String pointer, String value) throws IOException {
        Instant end = Instant.now().plusSeconds(30);
        JsonNode state = json("state");
        while (!state.at(pointer).asString("").equals(value)) {
            assertThat(Instant.now()).as("%s = %s in %s", pointer, value, state).isBefore(end);
            state = json("state?seen=" + state.get("version").asString());
        }
        return state;
    }

    void answer(String step, String result) throws IOException {
        act(
                "answer",
                "question",
                await("/question/step", step).at("/question/id").asString(),
                "result",
                result);
    }
}
