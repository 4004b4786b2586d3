package org.mcpttss.server.web;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcpttss.result.Bytes;

/** Keeps the user's password out of the trace, and so out of every report. Lengths stay as they were. */
final class Secrets {
    private static final String NAMED = "(?im)(?<=[?&\\n])(?:password|client_secret)=([^&\\s]*)"
            + "|^(?:proxy-)?authorization:[ \\t]*basic[ \\t]+(\\S+)|\"password\"\\s*:\\s*\"([^\"]*)";

    private static final Pattern USER_KEYS =
            Pattern.compile("<(?:\\w+:)?User(?:DecryptKey|SigningKeySSK)\\b[^<>]*>([^<]*)");

    private final Pattern pattern;

    Secrets(String password) {
        // A client that was scripted for another server may send it under any name.
        String escaped = Pattern.quote(URLEncoder.encode(password, StandardCharsets.UTF_8));
        pattern = Pattern.compile(NAMED + "|(?<=[?&\\n])(?!user)\\w*(?:pass|pwd)\\w*=([^&\\s]*)"
                + "|(?<=[?&\\n])(?!user|client_id|response_type)\\w+=((?-i)" + escaped + ")(?![^&\\s])");
    }

    /**
     * Masks a request.
     *
     * @param raw as it came
     * @param chunks its body, if that came in chunks: a password may lie across two of them
     */
    Bytes masked(Bytes raw, Bytes chunks) {
        String body = "\n" + chunks.latin1();
        if (masked(body).equals(body)) {
            return Bytes.ofLatin1(masked(raw.latin1()));
        }
        String head = raw.latin1().split("\r?\n\r?\n", 2)[0];
        return Bytes.ofLatin1(
                masked(head + "\r\n\r\n" + Integer.toHexString(chunks.length()) + "\r" + body + "\r\n0\r\n\r\n"));
    }

    /** Masks the private keys in a response of the key server. */
    static Bytes withoutKeys(Bytes response) {
        return Bytes.ofLatin1(masked(USER_KEYS, response.latin1()));
    }

    private String masked(String text) {
        return masked(pattern, text);
    }

    private static String masked(Pattern pattern, String text) {
        StringBuilder out = new StringBuilder(text);
        Matcher secret = pattern.matcher(text);
        while (secret.find()) {
            for (int group = 1; group <= secret.groupCount(); group++) {
                for (int i = secret.start(group); i < secret.end(group); i++) {
                    out.setCharAt(i, '*');
                }
            }
        }
        return out.toString();
    }
}
