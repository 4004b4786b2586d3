package org.mcpttss.message.mime;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.xml.XmlFormat;

/** The body parts that tables can name. */
public enum PartType {
    SDP("sdp", "application/sdp", null),
    MCPTT_INFO(
            "mcptt-info",
            "application/vnd.3gpp.mcptt-info+xml",
            new XmlFormat(
                    "urn:3gpp:ns:mcpttInfo:1.0",
                    "mcpttinfo",
                    List.of("mcptt-Params"),
                    Map.of(),
                    "mcptt-info.xsd",
                    "TS 24.379 F.1")),
    RESOURCE_LISTS(
            "resource-lists",
            "application/resource-lists+xml",
            new XmlFormat(
                    "urn:ietf:params:xml:ns:resource-lists",
                    "resource-lists",
                    List.of(),
                    Map.of("entry", "list"),
                    "resource-lists.xsd",
                    "RFC 4826 3.2")),
    LOCATION_INFO(
            "location-info",
            "application/vnd.3gpp.mcptt-location-info+xml",
            plain("urn:3gpp:ns:mcpttLocationInfo:1.0", "location-info", "TS 24.379 F.3")),
    AFFILIATION_COMMAND(
            "affiliation-command",
            "application/vnd.3gpp.mcptt-affiliation-command+xml",
            plain("urn:3gpp:ns:affiliationCommand:1.0", "command-list", "TS 24.379 F.4")),
    PIDF(
            "pidf",
            "application/pidf+xml",
            new XmlFormat(
                    "urn:ietf:params:xml:ns:pidf",
                    "presence",
                    List.of(),
                    Map.of(),
                    null,
                    "RFC 3863",
                    Map.of(
                            "affiliation", "urn:3gpp:ns:mcpttPresInfo:1.0",
                            "p-id", "urn:3gpp:ns:mcpttPresInfo:1.0",
                            "functionalAlias", "urn:3gpp:ns:mcpttPresInfoFA:1.0",
                            "take-over", "urn:3gpp:ns:mcpttPresInfoFA:1.0",
                            "p-id-fa", "urn:3gpp:ns:mcpttPresInfoFA:1.0"))),
    MBMS_USAGE_INFO(
            "mbms-usage-info",
            "application/vnd.3gpp.mcptt-mbms-usage-info+xml",
            plain("urn:3gpp:ns:mcpttMbmsUsage:1.0", "mcptt-mbms-usage-info", "TS 24.379 F.2")),
    POC_SETTINGS(
            "poc-settings",
            "application/poc-settings+xml",
            plain("urn:oma:params:xml:ns:poc:poc-settings", "poc-settings", "RFC 4354")),
    SIMPLE_FILTER(
            "simple-filter",
            "application/simple-filter+xml",
            plain("urn:ietf:params:xml:ns:simple-filter", "filter-set", "RFC 4661")),
    XCAP_DIFF(
            "xcap-diff",
            "application/xcap-diff+xml",
            plain("urn:ietf:params:xml:ns:xcap-diff", "xcap-diff", "RFC 5874")),
    REGINFO("reginfo", "application/reginfo+xml", plain("urn:ietf:params:xml:ns:reginfo", "reginfo", "RFC 3680")),
    CONFERENCE_INFO(
            "conference-info",
            "application/conference-info+xml",
            plain("urn:ietf:params:xml:ns:conference-info", "conference-info", "RFC 4575")),
    SIPFRAG("sipfrag", "message/sipfrag", null),
    MIKEY("mikey", "application/mikey", null);

    /** The field of a part of any other type; its value is that type. */
    public static final String OTHER = "other-part";

    private static final Map<String, PartType> BY_FIELD =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(PartType::field, type -> type));

    private final String field;
    private final String mediaType;

    @SuppressWarnings("ImmutableEnumChecker") // Its collections are immutable.
    private final @Nullable XmlFormat xml;

    PartType(String field, String mediaType, @Nullable XmlFormat xml) {
        this.field = field;
        this.mediaType = mediaType;
        this.xml = xml;
    }

    private static XmlFormat plain(String namespace, String root, String clause) {
        return new XmlFormat(namespace, root, List.of(), Map.of(), null, clause);
    }

    public static Optional<PartType> named(String field) {
        return Optional.ofNullable(BY_FIELD.get(field));
    }

    static Optional<PartType> ofMediaType(String mediaType) {
        return Arrays.stream(values())
                .filter(type -> type.mediaType.equalsIgnoreCase(mediaType))
                .findFirst();
    }

    public String field() {
        return field;
    }

    public String mediaType() {
        return mediaType;
    }

    public Optional<XmlFormat> xml() {
        return Optional.ofNullable(xml);
    }
}
