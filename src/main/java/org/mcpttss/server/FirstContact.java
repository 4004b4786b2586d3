package org.mcpttss.server;

import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcpttss.input.Json;
import org.mcpttss.message.Field;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.result.Packet;
import org.mcpttss.server.auth.Credentials;

/** Learns a profile's settings from a client's first requests. The first client to speak is the one. */
public final class FirstContact {
    private static final int LONGEST_VALUE = 200;

    private final Map<String, String> settings = new LinkedHashMap<>();
    private final Set<String> remarks = new LinkedHashSet<>();
    private @Nullable String host;

    /** By key. A value is as the client wrote it. */
    public synchronized Map<String, String> settings() {
        return new LinkedHashMap<>(settings);
    }

    /** Sentences on what the user must see to. */
    public synchronized List<String> remarks() {
        return List.copyOf(remarks);
    }

    public synchronized void remark(String sentence) {
        if (remarks.size() < 10) {
            remarks.add(sentence);
        }
    }

    public synchronized void learn(Packet packet) {
        SipMessage sip = SipDecoder.decode(packet.bytes());
        if (!sip.isRequest()
                || sip.is("OPTIONS")
                || (host != null && !host.equals(packet.from().host()))) {
            return;
        }
        host = packet.from().host();
        Incoming request = new Incoming(sip, packet);
        if (sip.is("REGISTER")) {
            register(request);
        } else if (!settings.containsKey("ue.preamble")) {
            Hop hop = sip.root()
                    .first("Contact")
                    .map(contact -> request.towards(contact, false))
                    .orElseGet(request::back);
            put("ue.preamble", "none");
            put("ue.transport", packet.transport());
            put("ue.address", hop.fallback().toString());
            putUri("ue.public-id", sip.value("From"));
        }
        if (Background.service(sip).equals("mcptt") && sip.toTag().isEmpty()) {
            sip.root().first("mcptt-info").ifPresent(info -> service(request, info));
        }
    }

    private void register(Incoming request) {
        SipMessage sip = request.sip();
        if (settings.getOrDefault("ue.preamble", "none").equals("none")) {
            settings.remove("ue.address");
            settings.put("ue.preamble", "register");
        }
        putUri("ue.public-id", sip.value("To"));
        put("ue.transport", request.packet().transport());
        Credentials.of(sip, "").ifPresent(given -> {
            put("ue.auth.user", given.get("username"));
            put("ss.realm", given.get("realm"));
            remark("The client has credentials. To have them checked, set ue.auth.scheme and its password or keys.");
        });
        if (sip.root().first("Security-Client").isPresent()) {
            remark("The client asks for IPsec, which mcptt-ss does not offer: switch IPsec off in its IMS settings.");
        }
    }

    private void service(Incoming request, Field info) {
        SipMessage sip = request.sip();
        String token = info.valueOf("mcptt-access-token").strip();
        if (!token.isEmpty() && settings.getOrDefault("ue.preamble", "").equals("register")) {
            settings.put("ue.preamble", "authorise");
        }
        put("ue.client-id", info.valueOf("mcptt-client-id").strip());
        putUri("ue.mcptt-id", claimedId(token));
        if (!sip.is("REGISTER") && !request.event().equals("xcap-diff")) {
            putUri("ss.psi", sip.value(SipMessage.REQUEST_URI));
        }
        if (sip.is("PUBLISH")) {
            putUri("ue.mcptt-id", info.valueOf("mcptt-request-uri").strip());
            Optional.ofNullable(sip.root().first("pidf").map(Field::xml).orElse(null))
                    .flatMap(pidf -> Presence.elements(pidf, "affiliation").findFirst())
                    .ifPresent(first -> putUri("groups.a", first.getAttribute("group")));
        }
    }

    /** The MCPTT ID that a token names, if it is a JWT. Nothing is verified. */
    private static String claimedId(String token) {
        try {
            String[] parts = token.split("\\.", -1);
            return parts.length != 3
                    ? ""
                    : Json.members(Base64.getUrlDecoder().decode(parts[1]))
                            .map(claims -> claims.get("mcptt_id"))
                            .orElse("");
        } catch (IllegalArgumentException notBase64) {
            return "";
        }
    }

    private void putUri(String key, String uri) {
        if (SipUri.parse(uri).isPresent()) {
            put(key, uri.replaceFirst("(?i);transport=\\w+", ""));
        }
    }

    private void put(String key, String value) {
        if (!value.isEmpty() && value.length() <= LONGEST_VALUE) {
            settings.putIfAbsent(key, value);
        }
    }
}
