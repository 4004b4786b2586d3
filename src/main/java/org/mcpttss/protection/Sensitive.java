package org.mcpttss.protection;

import java.util.List;
import java.util.Set;
import org.mcpttss.message.Text;
import org.mcpttss.message.mime.PartType;
import org.mcpttss.message.xml.XmlFormat;
import org.mcpttss.result.Level;
import org.w3c.dom.Element;

/**
 * A place in an XML part whose value is to be encrypted (TS 24.379 4.8).
 *
 * @param attribute empty for the element's content
 * @param level that of finding it in the clear
 */
record Sensitive(PartType part, Set<String> elements, String attribute, Level level) {

    private static final List<Sensitive> ALL = List.of(
            of(
                    PartType.MCPTT_INFO,
                    "mcptt-access-token mcptt-request-uri mcptt-calling-user-id mcptt-called-party-id"
                            + " mcptt-calling-group-id emergency-ind alert-ind imminentperil-ind originated-by mcptt-client-id"
                            + " functional-alias-URI non-acknowledged-user",
                    "",
                    Level.MUST),
            of(PartType.RESOURCE_LISTS, "entry", "uri", Level.MUST),
            of(PartType.XCAP_DIFF, "xcap-diff", "", Level.MUST),
            of(PartType.LOCATION_INFO, "CurrentServingEcgi longitude latitude", "", Level.ADVICE),
            of(PartType.PIDF, "presence", "entity", Level.ADVICE),
            of(PartType.PIDF, "tuple", "id", Level.ADVICE),
            of(PartType.PIDF, "affiliation", "group", Level.ADVICE),
            of(PartType.CONFERENCE_INFO, "conference-info user endpoint", "entity", Level.ADVICE));

    private static Sensitive of(PartType part, String elements, String attribute, Level level) {
        return new Sensitive(part, Set.of(elements.split(" ")), attribute, level);
    }

    /** Those that an element of a part has. */
    static List<Sensitive> at(Envelope.Part part, Element element) {
        return ALL.stream()
                .filter(place -> part.is(place.part) && place.elements.contains(element.getLocalName()))
                .filter(place -> !place.attribute.isEmpty()
                        ? element.hasAttribute(place.attribute)
                        // The same names configure a location report, and are then empty or bounds.
                        : element.hasChildNodes() && !(place.part == PartType.LOCATION_INFO && !isInReport(element)))
                .toList();
    }

    private static boolean isInReport(Element element) {
        return element.getOwnerDocument().getElementsByTagNameNS("*", "Report").getLength() > 0;
    }

    /** Whether the element says by its type attribute that it is encrypted. */
    boolean isTyped() {
        return attribute.isEmpty() && part != PartType.XCAP_DIFF;
    }

    /** The path of an element, as a table names it. */
    static String path(Envelope.Part part, Element element) {
        List<String> trunk =
                part.known().flatMap(PartType::xml).map(XmlFormat::trunk).orElse(List.of());
        StringBuilder path = new StringBuilder();
        for (Element at = element; at.getParentNode() instanceof Element parent; at = parent) {
            if (!trunk.contains(at.getLocalName())
                    && !(part.is(PartType.RESOURCE_LISTS) && at.getLocalName().equals("list"))) {
                path.insert(0, "/" + at.getLocalName());
            }
        }
        return part.field() + Text.excerpt(path.toString());
    }
}
