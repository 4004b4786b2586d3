package org.mcpttss.referenceue.service;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.content.Tag;

/** The two things that a client publishes as presence, and their names in a pidf (TS 24.379 9.3.1, 9A.3.1). */
enum PresenceKind {
    AFFILIATION("urn:3gpp:ns:mcpttPresInfo:1.0", "affiliation", "group", "p-id"),
    ALIAS("urn:3gpp:ns:mcpttPresInfoFA:1.0", "functionalAlias", "functionalAliasID", "p-id-fa");

    static final String EVENT = "presence";
    static final String PIDF = "application/pidf+xml";

    private final String namespace;
    private final String element;
    private final String attribute;
    private final String idElement;

    PresenceKind(String namespace, String element, String attribute, String idElement) {
        this.namespace = namespace;
        this.element = element;
        this.attribute = attribute;
        this.idElement = idElement;
    }

    /** One client of one user. */
    record Owner(String user, String client) {}

    /**
     * What a NOTIFY says of one user.
     *
     * @param byClient for each client, the status of each group or alias
     * @param publication the ID of the PUBLISH that caused it, or empty
     */
    record Status(String user, Map<String, Map<String, String>> byClient, String publication) {
        Map<String, String> of(String client) {
            return byClient.getOrDefault(client, Map.of());
        }
    }

    Part write(Owner owner, Collection<String> wanted, @Nullable String id, boolean takeOver) {
        return Part.xml(
                PIDF,
                "<presence xmlns=\"urn:ietf:params:xml:ns:pidf\" xmlns:mc=\"" + namespace + "\" entity=\""
                        + Tag.escape(owner.user()) + "\"><tuple id=\"" + Tag.escape(owner.client()) + "\"><status>"
                        + wanted.stream()
                                .map(one -> "<mc:" + element + " " + attribute + "=\"" + Tag.escape(one) + "\"/>")
                                .collect(Collectors.joining())
                        + (takeOver ? "<mc:take-over>true</mc:take-over>" : "")
                        + "</status></tuple>"
                        + (id == null ? "" : "<mc:" + idElement + ">" + id + "</mc:" + idElement + ">")
                        + "</presence>");
    }

    Status read(String user, Tag presence) {
        Map<String, Map<String, String>> byClient = new HashMap<>();
        for (Tag tuple : presence.all("tuple")) {
            Map<String, String> entries = byClient.computeIfAbsent(tuple.attribute("id"), id -> new LinkedHashMap<>());
            tuple.all(element).stream()
                    .filter(entry -> namespace.equals(entry.element().getNamespaceURI()))
                    .forEach(entry -> entries.put(entry.attribute(attribute), entry.attribute("status")));
        }
        return new Status(user, byClient, presence.text(idElement).orElse(""));
    }
}
