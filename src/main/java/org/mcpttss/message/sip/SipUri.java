package org.mcpttss.message.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Text;
import org.mcpttss.result.Endpoint;

/** A SIP or SIPS URI, normalised so that it can be compared as RFC 3261 19.1.4 says. */
public record SipUri(
        String scheme, String user, String host, String port, Map<String, String> parameters, Set<String> headers) {
    private static final Pattern FORM = Pattern.compile(
            "(sips?):(?:([^@]+)@)?(\\[[0-9a-f:.]+]|[\\w.-]+)(?::0*(\\d{1,5}))?(;[^?]*)?(?:\\?(.*))?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern ANY_URI = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:[^\\s<>\"\\p{Cntrl}]+");
    private static final String RESERVED = ";/?:@&=+$,%";

    /**
     * A URI with one of these never equals one without it. The RFC says both of transport, and a doubt must not fail a
     * UE, so it is not here.
     */
    private static final Set<String> DECISIVE = Set.of("user", "ttl", "method", "maddr");

    public static boolean hasSipScheme(String text) {
        return text.regionMatches(true, 0, "sip:", 0, 4) || text.regionMatches(true, 0, "sips:", 0, 5);
    }

    /** Whether the text is a URI of any scheme. */
    public static boolean isUri(String text) {
        return isPlain(text) || (ANY_URI.matcher(text).matches() && (!hasSipScheme(text) || fits(FORM.matcher(text))));
    }

    /** Most URIs are sip:user@host, with perhaps a port and simple parameters, which needs no regular expression. */
    private static boolean isPlain(String text) {
        int at = text.indexOf('@');
        if (!text.startsWith("sip:") || at <= "sip:".length() || plainEnd(text, "sip:".length()) != at) {
            return false;
        }
        int end = plainEnd(text, at + 1);
        if (end == at + 1) {
            return false;
        } else if (text.startsWith(":", end)) {
            int start = end + 1;
            end = plainEnd(text, start);
            if (Text.number(text.substring(start, end)) >>> 16 != 0) {
                return false;
            }
        }
        for (boolean first = true; text.startsWith(";", end) || (!first && text.startsWith("=", end)); first = false) {
            end = plainEnd(text, end + 1);
        }
        return end == text.length();
    }

    private static int plainEnd(String text, int start) {
        int at = start;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (!(c >= 'a' && c <= 'z') && !(c >= '0' && c <= '9') && c != '.' && c != '-') {
                break;
            }
            at++;
        }
        return at;
    }

    private static boolean fits(Matcher form) {
        return form.matches() && (form.group(4) == null || Integer.parseInt(form.group(4)) <= 0xFFFF);
    }

    public static Optional<SipUri> parse(String text) {
        var form = FORM.matcher(text);
        if (!fits(form) || !ANY_URI.matcher(text).matches()) {
            return Optional.empty();
        }
        Map<String, String> parameters = new HashMap<>();
        for (String parameter : pieces(form.group(5), ";")) {
            String[] pair = parameter.toLowerCase(Locale.ROOT).split("=", 2);
            parameters.put(pair[0], pair.length == 2 ? pair[1] : "");
        }
        Set<String> headers = new HashSet<>();
        for (String header : pieces(form.group(6), "&")) {
            int equals = header.indexOf('=') + 1;
            headers.add(header.substring(0, equals).toLowerCase(Locale.ROOT) + header.substring(equals));
        }
        return Optional.of(new SipUri(
                form.group(1).toLowerCase(Locale.ROOT),
                form.group(2) == null ? "" : unescape(form.group(2)),
                host(form.group(3)),
                Objects.requireNonNullElse(form.group(4), ""),
                parameters,
                headers));
    }

    public static boolean equivalent(String first, String second) {
        if (first.equals(second)) {
            return true;
        }
        Optional<SipUri> other = parse(second);
        return other.isPresent() && parse(first).filter(other.get()::matches).isPresent();
    }

    private boolean matches(SipUri other) {
        return scheme.equals(other.scheme)
                && user.equals(other.user)
                && host.equals(other.host)
                && port.equals(other.port)
                && headers.equals(other.headers)
                && DECISIVE.stream()
                        .allMatch(name -> parameters.containsKey(name) == other.parameters.containsKey(name))
                && parameters.entrySet().stream()
                        .allMatch(p -> other.parameters
                                .getOrDefault(p.getKey(), p.getValue())
                                .equals(p.getValue()));
    }

    /** An IPv6 address has many spellings (RFC 5954). */
    private static String host(String host) {
        if (host.startsWith("[") && host.contains(":")) {
            try {
                return Endpoint.of(InetAddress.getByName(host), 0).uriHost();
            } catch (UnknownHostException e) {
                return host;
            }
        }
        return host.toLowerCase(Locale.ROOT);
    }

    private static List<String> pieces(@Nullable String text, String separator) {
        return text == null
                ? List.of()
                : Arrays.stream(text.split(separator))
                        .filter(piece -> !piece.isEmpty())
                        .map(SipUri::unescape)
                        .toList();
    }

    private static String unescape(String text) {
        return Text.percentDecode(new String(text.getBytes(UTF_8), ISO_8859_1), RESERVED);
    }
}
