package org.mcpttss.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.mcpttss.message.Field;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.message.sip.SipWriter;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;

/** A request from the client, with where it came from. Nothing in it can aim the SS at another host than its source. */
record Incoming(SipMessage sip, Packet packet) {
    private static final int SIP_PORT = 5060;
    private static final long LONGEST = 0xFFFF_FFFFL;

    /** The package of a PUBLISH or a SUBSCRIBE. */
    String event() {
        return sip.value("Event").toLowerCase(Locale.ROOT);
    }

    /** The seconds that Expires asks for. */
    long expires(long otherwise) {
        return seconds(sip.value("Expires"), otherwise);
    }

    static long seconds(String text, long otherwise) {
        return text.matches("\\d{1,18}")
                ? Math.min(LONGEST, Long.parseLong(text))
                : text.matches("\\d+") ? LONGEST : otherwise;
    }

    /** Whether a header such as Require lists this option. */
    boolean lists(String header, String option) {
        return sip.root().all(header).stream().anyMatch(value -> value.value().equalsIgnoreCase(option));
    }

    /** Whether From or To names the user and domain of an identity, whatever its port and parameters. */
    boolean names(String header, String identity) {
        SipUri wanted = SipUri.parse(identity).orElseThrow();
        return SipUri.parse(sip.value(header))
                .filter(uri -> uri.user().equals(wanted.user()) && uri.host().equals(wanted.host()))
                .isPresent();
    }

    /** Where the response goes (RFC 3261 18.2.2, RFC 3581). */
    Hop back() {
        Endpoint via = sip.piece("Via", "host").isEmpty() ? packet.from() : atSource(sip.piece("Via", "port"));
        return new Hop(
                packet.transport(), packet.transport().equals("udp") && !wantsSourcePort() ? via : packet.from(), via);
    }

    /**
     * Where requests for a contact go: to its port if it is on the source's host, else back along the flow (RFC 5626).
     *
     * @param prefersUdp whether a client that came over TCP may have done so only for a large message
     */
    Hop towards(Field contact, boolean prefersUdp) {
        SipUri uri = SipUri.parse(contact.value()).orElse(null);
        if (uri == null
                || !uri.host().equals(packet.from().uriHost())
                || uri.parameters().containsKey("ob")
                || contact.first(";reg-id").isPresent()) {
            return new Hop(packet.transport(), packet.from(), packet.from());
        }
        Endpoint listening = atSource(uri.port());
        String named = uri.parameters().getOrDefault("transport", prefersUdp ? "udp" : packet.transport());
        if (packet.transport().equals("udp")) {
            return new Hop(named.equals("tcp") ? "tcp" : "udp", listening, listening);
        }
        return packet.transport().equals("tcp") && named.equals("udp")
                ? new Hop("udp", listening, listening)
                : new Hop(packet.transport(), packet.from(), listening);
    }

    private Endpoint atSource(String port) {
        int number = port.isEmpty() ? SIP_PORT : Integer.parseInt(port);
        Endpoint named = new Endpoint(packet.from().host(), number);
        return number == 0 || named.equals(packet.to()) ? packet.from() : named;
    }

    private boolean wantsSourcePort() {
        return sip.root().first("Via").flatMap(via -> via.first(";rport")).isPresent();
    }

    /** The start of a response. The tag goes into a To that has none. */
    SipWriter response(int status, String tag) {
        List<String> vias = new ArrayList<>(sip.written("Via"));
        if (!vias.isEmpty()
                && (wantsSourcePort()
                        || !sip.piece("Via", "host")
                                .equalsIgnoreCase(packet.from().uriHost()))) {
            vias.set(
                    0,
                    vias.get(0)
                                    .replaceFirst(
                                            "(?i);\\s*rport\\b[\\s=\\d]*",
                                            ";rport=" + packet.from().port()) + ";received="
                            + packet.from().host());
        }
        SipWriter response = SipWriter.response(status).headers("Via", vias).headers("From", sip.written("From"));
        sip.written("To").forEach(to -> response.header("To", sip.toTag().isEmpty() ? to + ";tag=" + tag : to));
        return response.headers("Call-ID", sip.written("Call-ID")).headers("CSeq", sip.written("CSeq"));
    }
}
