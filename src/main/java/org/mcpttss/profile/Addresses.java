package org.mcpttss.profile;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.regex.Pattern;
import org.mcpttss.input.Node;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.result.Endpoint;

/** Reads hosts, ports and identities. */
final class Addresses {
    private static final Pattern ADDRESS = Pattern.compile("(\\[[^]]+]|[^:\\s]+)(?::(\\d{1,5}))?");
    private static final Pattern NUMERIC = Pattern.compile("[\\d.]+");
    private static final Pattern IPV4 = Pattern.compile("(0|[1-9]\\d{0,2})(\\.(0|[1-9]\\d{0,2})){3}");
    static final int SIP_PORT = 5060;

    private Addresses() {}

    /** Reads host or host:port. */
    static Endpoint endpoint(Node node, int defaultPort, int leastPort) {
        var form = ADDRESS.matcher(node.text());
        boolean named = form.matches() && form.group(2) != null;
        int port = named ? Integer.parseInt(form.group(2)) : defaultPort;
        if (!form.matches() || (named && port < leastPort) || port > 0xFFFF) {
            throw node.position().error("expected host:port, such as 127.0.0.1:5062 or \"[::1]:5062\"");
        }
        return Endpoint.of(host(form.group(1), node), port);
    }

    static int port(Node node) {
        return (int) node.number(0, 0xFFFF);
    }

    static InetAddress host(String name, Node node) {
        // Java would read a lone port, 5062, as the address 0.0.19.198.
        if (NUMERIC.matcher(name).matches() && !IPV4.matcher(name).matches()) {
            throw node.position().error("\"" + name + "\" is not an IP address such as 127.0.0.1");
        }
        try {
            if (!name.isBlank()) {
                return InetAddress.getByName(name);
            }
        } catch (UnknownHostException e) {
            throw node.position().error("\"" + name + "\" is not an IP address or a known host");
        }
        throw node.position().error("a host is missing here");
    }

    static String uri(Node node) {
        if (SipUri.hasSipScheme(node.text())) {
            return sipUri(node);
        }
        if (node.text().isEmpty() || hasBlankOrBracket(node.text())) {
            throw node.position()
                    .error("expected an identity with no blanks or brackets, such as sip:user-b@mcptt.example.org");
        }
        return node.text();
    }

    /** A pasted identity may hold a space or a quote that looks like none, and would fail every client. */
    private static boolean hasBlankOrBracket(String text) {
        return text.chars()
                .anyMatch(c -> c <= ' '
                        || Character.isSpaceChar(c)
                        || Character.getType(c) == Character.FORMAT
                        || "<>\"\u2018\u2019\u201C\u201D".indexOf(c) >= 0);
    }

    static String sipUri(Node node) {
        SipUri uri = SipUri.parse(node.text())
                .filter(parsed -> !hasBlankOrBracket(node.text()))
                .orElseThrow(() -> node.position()
                        .error("expected a SIP URI with no blanks or brackets, such as sip:name@example.org"));
        if (node.text().regionMatches(true, uri.scheme().length() + 1, "sip:", 0, 4)) {
            throw node.position().error("this URI has \"sip:\" twice");
        } else if (uri.user().contains(":")) {
            throw node.position().error("leave the password out of this URI: messages and reports would show it");
        }
        return node.text();
    }
}
