package org.mcpttss.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import java.net.InetAddress;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcpttss.input.Position;
import org.mcpttss.result.Endpoint;

/**
 * Decides who may use the page.
 *
 * @param token the first segment of every path; null if none is needed. A cookie would also go to the host's other ports
 */
record Guard(@Nullable String token) {
    static final String TOKEN_VARIABLE = "MCPTT_LAB_TOKEN";

    private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");

    /** Any address but loopback gets a token, whether or not the environment names one. */
    static Guard of(InetAddress bound, Map<String, String> environment) {
        String named = environment.getOrDefault(TOKEN_VARIABLE, "");
        if (!named.isEmpty()) {
            if (!named.matches("[\\w-]{16,200}")) {
                throw Position.of(TOKEN_VARIABLE).error("a token has 16 to 200 letters, digits, - or _");
            }
            return new Guard(named);
        }
        if (bound.isLoopbackAddress()) {
            return new Guard(null);
        }
        byte[] random = new byte[12];
        new SecureRandom().nextBytes(random);
        return new Guard(HexFormat.of().formatHex(random));
    }

    /** The path of the page. */
    String root() {
        return token == null ? "/" : "/" + token + "/";
    }

    /**
     * Returns the path below the root, or refuses.
     *
     * @param local the address that the request came to
     */
    String admit(String method, String path, Headers headers, InetAddress local) {
        List<String> hosts = headers.getOrDefault("Host", List.of());
        String host = hosts.size() == 1 ? hosts.get(0).toLowerCase(Locale.ROOT) : "";
        String name = host.replaceFirst(":\\d{1,5}$", "");
        // Any other name could be one that a foreign site has pointed at this machine.
        if (!name.equals(Endpoint.of(local, 0).uriHost()) && !(local.isLoopbackAddress() && LOOPBACK.contains(name))) {
            throw new Refusal(403, "The page answers only to its own address, not to another host name.");
        }
        boolean foreign =
                headers.getOrDefault("Origin", List.of()).stream().anyMatch(one -> !one.equals("http://" + host))
                        || !Set.of("same-origin", "none")
                                .contains(Objects.requireNonNullElse(headers.getFirst("Sec-Fetch-Site"), "none"));
        boolean followsLink = method.equals("GET") && "document".equals(headers.getFirst("Sec-Fetch-Dest"));
        // No form can set a header, and no foreign script may without asking first.
        if ((foreign && !followsLink) || (!method.equals("GET") && !headers.containsKey("X-Lab"))) {
            throw new Refusal(403, "The request did not come from the page itself.");
        }
        String root = root();
        String start = path.substring(0, Math.min(path.length(), root.length()));
        if (!MessageDigest.isEqual(start.getBytes(UTF_8), root.getBytes(UTF_8))) {
            throw new Refusal(403, "The token is missing or wrong. Open the whole address that mcptt-ss printed.");
        }
        return path.substring(root.length());
    }

    @Override
    public String toString() {
        return token == null ? "no token" : "a token";
    }
}
