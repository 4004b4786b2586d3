package org.mcpttss.server.web;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcpttss.result.Bytes;

/**
 * One HTTP response, without the headers that frame it.
 *
 * @param why the reason for a refusal, else empty
 * @param stage what the client has achieved by getting it
 */
public record Reply(
        int status,
        Map<String, String> headers,
        Bytes body,
        String why,
        @Nullable Stage stage) {

    public static Reply of(int status, String mediaType, String text) {
        return new Reply(status, Map.of("Content-Type", mediaType), Bytes.utf8(text), "", null);
    }

    /** The reason goes into the body, the Warning header and the diagnosis of a stalled preamble. */
    public static Reply refusal(int status, String why) {
        return of(status, "text/plain; charset=utf-8", why + "\n").because(why);
    }

    static Reply empty(int status) {
        return new Reply(status, Map.of(), Bytes.EMPTY, "", null);
    }

    static Reply only(String methods) {
        return refusal(405, "this resource takes only " + methods).with("Allow", methods);
    }

    public Reply with(String header, String value) {
        Map<String, String> all = new LinkedHashMap<>(headers);
        all.put(header, value);
        return new Reply(status, all, body, why, stage);
    }

    Reply because(String reason) {
        return new Reply(status, headers, body, reason, stage);
    }

    Reply reaching(Stage reached) {
        return new Reply(status, headers, body, why, reached);
    }
}
