package org.mcpttss.judge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.server.Background;

/** What the traffic says of the identities that a profile would give. */
final class Identities {
    private static final List<String> USERS = List.of("users.b", "users.c", "users.d");

    /** The element that marks the calls with each of the profile's priorities. */
    private static final Map<String, String> INDICATORS =
            Map.of("ss.emergency-priority", "emergency-ind", "ss.peril-priority", "imminentperil-ind");

    /** A large capture says nothing new after its first messages. */
    private static final int SAMPLE = 200;

    private static final FieldPath CALLER = FieldPath.parse("mcptt-info/mcptt-calling-user-id");
    private static final FieldPath ADDRESSEE = FieldPath.parse("mcptt-info/mcptt-request-uri");
    private static final List<FieldPath> OTHER_USERS = Stream.of(
                    "resource-lists/entry/@uri",
                    "mcptt-info/mcptt-calling-user-id",
                    "mcptt-info/mcptt-called-party-id",
                    "mcptt-info/anyExt/forwarding-target-orig-id")
            .map(FieldPath::parse)
            .toList();

    private final List<String> services = new ArrayList<>();
    private final Set<String> servers = new LinkedHashSet<>();
    private final Set<String> ownIds = new LinkedHashSet<>();
    private final Set<String> publicIds = new LinkedHashSet<>();
    private final Map<String, Set<String>> priorities = new TreeMap<>();
    private final Set<String> others = new LinkedHashSet<>();

    Identities(List<Frame> frames, Client client) {
        frames.stream()
                .filter(frame -> frame.kind() == Frame.Kind.SIP && client.has(frame))
                .filter(frame -> frame.packet().bytes().startsWith("INVITE ")
                        || frame.packet().bytes().startsWith("MESSAGE "))
                .limit(SAMPLE)
                .forEach(frame -> read(SipDecoder.decode(frame.packet().bytes()), client.sent(frame)));
        others.removeAll(ownIds);
    }

    private void read(SipMessage sip, boolean fromClient) {
        if (!(sip.is("INVITE") || sip.is("MESSAGE")) || Background.kind(sip).isPresent()) {
            return;
        }
        INDICATORS.forEach((key, indicator) -> sip.root()
                .first("mcptt-info")
                .filter(info -> fromClient && info.valueOf(indicator).matches("true|1"))
                .flatMap(info -> sip.root().first("Resource-Priority"))
                .ifPresent(field ->
                        priorities.computeIfAbsent(key, same -> new HashSet<>()).add(field.value())));
        if (!sip.toTag().isEmpty()
                || (sip.root().first("mcptt-info").isEmpty()
                        && sip.root().first("resource-lists").isEmpty())) {
            return;
        }
        String uri = sip.value(SipMessage.REQUEST_URI);
        if (!fromClient) {
            servers.add(sip.value("From"));
        } else if (services.stream().noneMatch(known -> SipUri.equivalent(known, uri))) {
            services.add(uri);
        }
        publicIds.add(sip.value(fromClient ? "From" : "To"));
        sip.message().select(fromClient ? CALLER : ADDRESSEE).forEach(field -> ownIds.add(field.value()));
        OTHER_USERS.forEach(path -> sip.message().select(path).forEach(field -> others.add(field.value())));
    }

    /** The addresses of the client's requests, if there are several, so that nobody can say which is the right one. */
    List<String> rivalServices() {
        return services.size() > 1 ? services : List.of();
    }

    /** Each profile key for which the traffic has exactly one answer. */
    Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        only(services.isEmpty() ? servers : services)
                .filter(Identities::isSipUri)
                .ifPresent(psi -> settings.put("ss.psi", psi));
        only(publicIds).filter(Identities::isSipUri).ifPresent(id -> settings.put("ue.public-id", id));
        only(ownIds).filter(Identities::isIdentity).ifPresent(id -> settings.put("ue.mcptt-id", id));
        priorities.forEach((key, values) ->
                only(values).filter(Identities::isIdentity).ifPresent(value -> settings.put(key, value)));
        Iterator<String> users = others.stream().filter(Identities::isIdentity).iterator();
        USERS.stream().takeWhile(key -> users.hasNext()).forEach(key -> settings.put(key, users.next()));
        return settings;
    }

    private static Optional<String> only(Collection<String> values) {
        return values.size() == 1 ? values.stream().findFirst() : Optional.empty();
    }

    private static boolean isIdentity(String text) {
        return text.matches("[!-~&&[^<>\"$]]{1,200}");
    }

    private static boolean isSipUri(String text) {
        return isIdentity(text) && SipUri.parse(text).isPresent();
    }
}
