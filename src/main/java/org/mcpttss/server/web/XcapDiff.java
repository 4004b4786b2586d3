package org.mcpttss.server.web;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcpttss.message.Text;
import org.mcpttss.result.Bytes;

/** The bodies of one xcap-diff subscription (RFC 5874, RFC 5875). They hold no patches, so the client fetches. */
public final class XcapDiff {
    public static final String EVENT = "xcap-diff";
    public static final String MEDIA_TYPE = "application/xcap-diff+xml";

    private final Documents documents;
    private final Site site;
    private final List<Elements> others;
    private final Map<String, String> told = new HashMap<>();
    private List<String> entries = List.of();

    /** Supplies what travels inside a NOTIFY, such as group keys. */
    public interface Elements {
        /** The XML of the element that an entry of the subscription selects, if it is one of ours. */
        Optional<String> at(String selector);
    }

    XcapDiff(Documents documents, Site site, List<Elements> others) {
        this.documents = documents;
        this.site = site;
        this.others = others;
    }

    /** All that a SUBSCRIBE with these entries covers. One with none keeps those of the last. */
    String whole(List<String> listed) {
        if (!listed.isEmpty()) {
            entries = listed.stream()
                    .map(entry -> entry.strip().replaceFirst("^(https?://[^/]*)?(" + Site.XCAP_ROOT + ")?/", ""))
                    .distinct()
                    .toList();
        }
        told.clear();
        return body(news());
    }

    /** What has changed since the last body, if anything has. */
    Optional<String> changes() {
        return Optional.of(news()).filter(news -> !news.isEmpty()).map(this::body);
    }

    private String body(String content) {
        boolean groups = entries.stream().anyMatch(entry -> entry.contains("/byGroup"));
        return Xml.DECLARATION + "<xcap-diff xmlns=\"urn:ietf:params:xml:ns:xcap-diff\" xcap-root=\""
                + site.xcapRoot(groups ? DocumentType.GROUP : DocumentType.USER) + "\">\n" + content
                + "</xcap-diff>\n";
    }

    private String news() {
        StringBuilder out = new StringBuilder();
        for (String entry : entries) {
            for (String selector : selectors(entry)) {
                documents.at(plain(selector)).ifPresent(name -> out.append(document(selector, name)));
            }
            for (Elements source : others) {
                source.at(plain(entry))
                        .filter(element -> !element.equals(told.put(entry, element)))
                        .ifPresent(element ->
                                out.append("<element sel=\"" + Xml.escape(entry) + "\">" + element + "</element>\n"));
            }
        }
        return out.toString();
    }

    /** As from the official test suite, a first notice has the same tag twice. */
    private String document(String selector, Documents.Name name) {
        String etag = documents.current(name).etag();
        String previous = told.put(selector, etag);
        return etag.equals(previous)
                ? ""
                : "<document sel=\"%s\" new-etag=\"%s\" previous-etag=\"%s\"/>\n"
                        .formatted(Xml.escape(selector), etag, previous == null ? etag : previous);
    }

    /** An entry that names a folder stands for the documents in it. */
    private List<String> selectors(String entry) {
        DocumentType type = DocumentType.at(plain(entry)).orElse(null);
        if (type == null || !entry.endsWith("/")) {
            return List.of(entry);
        }
        return switch (type) {
            case INITIAL -> List.of(entry + "mcptt-ue-initial-configuration.xml");
            case UE -> List.of(entry + "mcptt-ue-configuration.xml");
            case USER -> List.of(entry + "mcptt-user-profile-" + UserText.PROFILE_INDEX + ".xml");
            case SERVICE -> List.of(entry + "service-config.xml");
            case GROUP ->
                documents.groups().stream().map(name -> entry + name.group()).toList();
        };
    }

    private static String plain(String selector) {
        return Text.decode(Text.percentDecode(Bytes.utf8(selector).latin1(), ""));
    }
}
