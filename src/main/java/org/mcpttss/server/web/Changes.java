package org.mcpttss.server.web;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcpttss.message.Text;
import org.w3c.dom.Element;

/** What a case can do to a document. A wrong argument is an {@link IllegalArgumentException} that says so. */
record Changes(Documents documents) {
    private static final String GROUP_INFO = "urn:3gpp:ns:mcpttGroupInfo:1.0";
    private static final Pattern PATH = Pattern.compile("[A-Za-z][\\w.-]*(/[A-Za-z][\\w.-]*)*");

    /**
     * Sets the text of an element.
     *
     * @param document a kind, such as user-profile, or a group's URI
     * @param path its first name is found at any depth, and each later one is a child that is added if it is missing
     */
    void set(String document, String path, String value) {
        if (!PATH.matcher(path).matches()) {
            throw new IllegalArgumentException(Text.quoted(path) + " is no path such as actions/allow-regroup");
        }
        Documents.Name name = named(document);
        documents.edit(name, root -> {
            List<String> steps = List.of(path.split("/", -1));
            Element at = required(root, steps.get(0), name);
            String namespace = name.type() == DocumentType.GROUP ? GROUP_INFO : root.getNamespaceURI();
            for (String step : steps.subList(1, steps.size())) {
                List<Element> found = Xml.children(at, step);
                at = found.isEmpty() ? Xml.add(at, namespace, step) : found.get(0);
            }
            if (!at.getTextContent().strip().equals(value)) {
                at.setTextContent(value);
            }
        });
    }

    /** Marks a group as a part of a temporary one: TS 24.481 7.2.4.2. */
    void regroup(String group, String temporary, String requestor) {
        Documents.Name name = named(group);
        documents.edit(name, root -> {
            Element service = required(root, "list-service", name);
            Element mark = Xml.add(service, GROUP_INFO, "on-network-regrouped");
            mark.setAttribute("temporary-MCPTT-group-ID", temporary);
            mark.setAttribute("temporary-MCPTT-group-requestor", requestor);
            Element parts = Xml.add(mark, GROUP_INFO, "constituent-MCPTT-group-IDs");
            Xml.add(parts, GROUP_INFO, "constituent-MCPTT-group-ID").setTextContent(group);
            // The mark has its own switches, and an absent one would turn protection on.
            for (String key : List.of("protect-media", "protect-floor-control-signalling")) {
                Xml.children(service, key).forEach(element -> mark.appendChild(element.cloneNode(true)));
            }
        });
    }

    private static Element required(Element root, String element, Documents.Name name) {
        return Xml.find(root, element)
                .orElseThrow(() -> new IllegalArgumentException(name + " has no element " + element));
    }

    private static Documents.Name named(String document) {
        if (document.contains(":")) {
            return new Documents.Name(DocumentType.GROUP, document);
        }
        return Stream.of(DocumentType.values())
                .filter(type -> type != DocumentType.GROUP && type.word().equals(document))
                .map(type -> new Documents.Name(type, ""))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no document is called " + Text.quoted(document)
                        + ": write ue-init-config, ue-config, user-profile, service-config or a group's URI"));
    }
}
