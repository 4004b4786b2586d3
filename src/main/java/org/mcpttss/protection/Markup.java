package org.mcpttss.protection;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcpttss.message.xml.ElementSpans;
import org.mcpttss.message.xml.SafeXml;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Span;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An XML part with the bytes of each element, so that one can be changed and the rest left as it was written. */
final class Markup {
    private final String text;
    private final Map<Element, Span> spans = new LinkedHashMap<>();
    private final Splice splice;

    private Markup(String text, NodeList elements, List<Span> places) {
        this.text = text;
        splice = new Splice(text);
        for (int i = 0; i < places.size(); i++) {
            spans.put((Element) elements.item(i), places.get(i));
        }
    }

    /** Nothing if it is ill-formed, which is for the decoder to report, or in an encoding that is no superset of ASCII. */
    static Optional<Markup> parse(String latin1) {
        try {
            NodeList elements = SafeXml.parsePart(latin1).getElementsByTagName("*");
            List<Span> places = ElementSpans.scan(latin1, new Span(0, latin1.length()));
            return places.size() == elements.getLength()
                    ? Optional.of(new Markup(latin1, elements, places))
                    : Optional.empty();
        } catch (SAXException | IOException e) {
            return Optional.empty();
        }
    }

    /** In document order, the root first. */
    List<Element> elements() {
        return List.copyOf(spans.keySet());
    }

    List<Element> all(String namespace, String name) {
        return spans.keySet().stream()
                .filter(element -> is(element, namespace, name))
                .toList();
    }

    static boolean is(Element element, String namespace, String name) {
        return name.equals(element.getLocalName()) && namespace.equals(element.getNamespaceURI());
    }

    /** What lies between the tags; nothing for an element written as one tag. */
    private Optional<Span> inside(Element element) {
        Span whole = requireNonNull(spans.get(element));
        int lastAttribute = ElementSpans.attributes(text, whole).values().stream()
                .mapToInt(Span::end)
                .max()
                .orElse(whole.start());
        int open = text.indexOf('>', lastAttribute) + 1;
        int close = text.lastIndexOf("</", whole.end() - 1);
        return close < open ? Optional.empty() : Optional.of(new Span(open, close));
    }

    String content(Element element) {
        return inside(element)
                .map(span -> text.substring(span.start(), span.end()))
                .orElse("");
    }

    void setContent(Element element, String content) {
        inside(element).ifPresent(span -> splice.replace(span, content));
    }

    void replace(Element element, String other) {
        splice.replace(requireNonNull(spans.get(element)), other);
    }

    void setAttribute(Element element, String name, String value) {
        Span whole = requireNonNull(spans.get(element));
        String written =
                name + "=\"" + Bytes.utf8(escape(value).replace("\"", "&quot;")).latin1() + "\"";
        int afterName = whole.start() + 1 + element.getTagName().length();
        Span old = ElementSpans.attributes(text, whole).get(name);
        splice.replace(old == null ? new Span(afterName, afterName) : old, old == null ? " " + written : written);
    }

    static String escape(String value) {
        return value.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    String result() {
        return splice.result();
    }
}
