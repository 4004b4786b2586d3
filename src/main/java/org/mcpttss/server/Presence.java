package org.mcpttss.server;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcpttss.message.Field;
import org.mcpttss.message.Text;
import org.mcpttss.message.mime.Body;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.profile.Profile;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/**
 * Grants whatever affiliation a client asks for outside a case's steps, for MCPTT, MCData and MCVideo alike
 * (TS 24.379 9.2.2.2). Some clients are not ready until a NOTIFY has confirmed it.
 */
final class Presence {
    private static final Pattern OTHER_USER =
            Pattern.compile("-request-uri[^<>]{0,99}>\\s*<[^<>]{1,99}>([^<>&]{1,200})<");

    /** What was last published for one service. */
    private record Published(String entity, String client, List<String> groups, String id) {}

    private final Profile profile;
    private final Map<String, Published> published = new HashMap<>();

    Presence(Profile profile) {
        this.profile = profile;
    }

    void publish(Incoming request) {
        SipMessage sip = request.sip();
        Document pidf = sip.root().first("pidf").map(Field::xml).orElse(null);
        if (!isAffiliation(sip) || sip.message().bytes().latin1().contains("PresInfoFA")) {
            return;
        }
        String service = Background.service(sip);
        if (request.expires(1) == 0) {
            published.computeIfPresent(service, (key, old) -> new Published(old.entity(), old.client(), List.of(), ""));
        } else if (pidf != null) {
            published.put(
                    service,
                    new Published(
                            pidf.getDocumentElement().getAttribute("entity"),
                            elements(pidf, "tuple")
                                    .map(tuple -> tuple.getAttribute("id"))
                                    .findFirst()
                                    .orElse(profile.ue().clientId()),
                            elements(pidf, "affiliation")
                                    .map(one -> one.getAttribute("group"))
                                    .toList(),
                            elements(pidf, "p-id")
                                    .map(Element::getTextContent)
                                    .findFirst()
                                    .orElse("")));
        }
    }

    /** Not a functional alias, nor another user's state. */
    private boolean isAffiliation(SipMessage sip) {
        return sip.serviceType().isEmpty()
                && (!Background.service(sip).equals("mcptt")
                        || SipUri.equivalent(user(sip), profile.ue().mcpttId()));
    }

    private String user(SipMessage sip) {
        var named = OTHER_USER.matcher(sip.message().bytes().latin1());
        return named.find() ? Text.decode(named.group(1)).strip() : profile.ue().mcpttId();
    }

    static Stream<Element> elements(Document document, String name) {
        org.w3c.dom.NodeList found = document.getElementsByTagNameNS("*", name);
        return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
    }

    Service.Feed feed(SipMessage subscribe) {
        String service = Background.service(subscribe);
        Published nothing = new Published(user(subscribe), profile.ue().clientId(), List.of(), "");
        boolean own = isAffiliation(subscribe);
        return new Changes(() -> Optional.of(pidf(service, own ? published.getOrDefault(service, nothing) : nothing)));
    }

    private static Body pidf(String service, Published state) {
        return new Body("application/pidf+xml", """
                <?xml version="1.0" encoding="UTF-8"?>
                <presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:mc="urn:3gpp:ns:%sPresInfo:1.0" entity="%s">
                <tuple id="%s"><status>%s</status></tuple>%s
                </presence>""".formatted(
                        service,
                        Changes.escaped(state.entity()),
                        Changes.escaped(state.client()),
                        state.groups().stream()
                                .map(group -> "<mc:affiliation group=\"" + Changes.escaped(group)
                                        + "\" status=\"affiliated\"/>")
                                .collect(Collectors.joining()),
                        state.id().isEmpty() ? "" : "<mc:p-id>" + Changes.escaped(state.id()) + "</mc:p-id>"));
    }

    void clear() {
        published.clear();
    }
}
