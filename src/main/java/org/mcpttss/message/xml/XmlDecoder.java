package org.mcpttss.message.xml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;
import org.mcpttss.message.Defect;
import org.mcpttss.message.Field;
import org.mcpttss.message.Message;
import org.mcpttss.message.Text;
import org.mcpttss.result.Span;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Turns an XML part into fields. Elements of the document's own namespace go by their local names. */
public final class XmlDecoder {

    /** By the code that starts the parser's message. */
    private static final Map<String, String> LIMITS = Map.of(
            "JAXP00010002", SafeXml.MOST_ATTRIBUTES + " attributes on an XML element",
            "JAXP00010005", SafeXml.LONGEST_NAME + " characters in an XML name",
            "JAXP00010006", SafeXml.MOST_DEPTH + " levels of XML");

    /** The children in which TS 24.379 wraps a value that may be encrypted. */
    private static final Set<String> WRAPPED = Set.of("mcpttURI", "mcpttString", "mcpttBoolean");

    private final String text;
    private final Span part;
    private final XmlFormat format;
    private final Iterator<Span> spans;

    private XmlDecoder(String text, Span part, XmlFormat format, boolean located) {
        this.text = text;
        this.part = part;
        this.format = format;
        this.spans = (located ? ElementSpans.scan(text, part) : List.<Span>of()).iterator();
    }

    /**
     * Decodes one part.
     *
     * @param content the part's bytes; they differ from those at {@code part} under a transfer encoding
     */
    public static Field decode(
            String name, XmlFormat format, String text, Span part, String content, List<Defect> defects) {
        boolean located = content.length() == part.end() - part.start();
        Document document;
        try {
            document = SafeXml.parsePart(content);
        } catch (SAXException | IOException e) {
            defects.add(illFormed(name, text, part, located, e));
            return Field.text(name, "", part);
        }
        Element root = document.getDocumentElement();
        Field field = new XmlDecoder(text, part, format, located).field(root);
        if (!field.name().equals(format.root())) {
            defects.add(new Defect(
                    name,
                    "the root element " + format.root() + " of the namespace " + format.namespace(),
                    Text.excerpt(root.getLocalName() + " of "
                            + Objects.requireNonNullElse(root.getNamespaceURI(), "no namespace")),
                    format.clause(),
                    field.span()));
            return Field.text(name, "", part);
        }
        List<Field> children = field.children();
        for (String trunk : format.trunk()) {
            List<Field> inside = new ArrayList<>();
            for (Field child : children) {
                inside.addAll(child.name().equals(trunk) ? child.children() : List.of());
            }
            children = inside;
        }
        List<Field> all = new ArrayList<>(children);
        if (!format.hoisted().isEmpty()) {
            children.forEach(child -> hoist(child, format.hoisted().keySet(), all));
        }
        return new Field(name, "", part, false, all, document);
    }

    private static void hoist(Field parent, Set<String> names, List<Field> into) {
        for (Field child : parent.children()) {
            if (names.contains(child.name())) {
                into.add(child);
            }
            hoist(child, names, into);
        }
    }

    /**
     * The bytes of one element of a decoded part, or the part's if they cannot be told.
     *
     * @param ordinal the element's place in document order
     */
    public static Span spanOf(Message message, Field part, int ordinal) {
        List<Span> spans = ElementSpans.scan(message.bytes().latin1(), part.span());
        return ordinal >= 0 && ordinal < spans.size() ? spans.get(ordinal) : part.span();
    }

    private Field field(Element element) {
        boolean located = spans.hasNext();
        Span span = located ? spans.next() : part;

        List<Field> children = new ArrayList<>();
        NamedNodeMap attributes = element.getAttributes();
        Map<String, Span> places =
                located && attributes.getLength() > 0 ? ElementSpans.attributes(text, span) : Map.of();
        for (int i = 0; i < attributes.getLength(); i++) {
            Node attribute = attributes.item(i);
            String namespace = attribute.getNamespaceURI();
            if (!XMLConstants.XMLNS_ATTRIBUTE_NS_URI.equals(namespace)) {
                children.add(Field.text(
                        "@" + (namespace == null ? "" : "{" + namespace + "}") + attribute.getLocalName(),
                        attribute.getNodeValue().trim(),
                        places.getOrDefault(attribute.getNodeName(), span)));
            }
        }
        List<Element> elements = SafeXml.children(element);
        String value = elements.isEmpty() ? element.getTextContent().trim() : "";
        for (Element child : elements) {
            Field field = field(child);
            children.add(field);
            if (elements.size() == 1 && WRAPPED.contains(field.name())) {
                value = field.value();
            }
        }
        String namespace = Objects.requireNonNullElse(element.getNamespaceURI(), "");
        String prefix = namespace.equals(format.namespaceOf(element.getLocalName())) ? "" : "{" + namespace + "}";
        return new Field(prefix + element.getLocalName(), value, span, false, children);
    }

    private static Defect illFormed(String name, String text, Span part, boolean located, Exception e) {
        String cause = String.valueOf(e.getMessage());
        String limit = LIMITS.get(cause.substring(0, Text.find(cause, ':', 0, cause.length())));
        if (limit != null) {
            return Defect.limit(name, limit);
        }
        Span span = part;
        if (located && e instanceof SAXParseException at && at.getLineNumber() > 0) {
            int start = part.start();
            for (int line = 1; line < at.getLineNumber() && start < part.end(); line++) {
                start = Math.min(part.end(), Text.find(text, '\n', start, part.end()) + 1);
            }
            Span line = Text.trim(text, start, Text.find(text, '\n', start, part.end()));
            span = line.start() < line.end() ? line : part;
        }
        if (cause.startsWith("DOCTYPE")) {
            return new Defect(
                    name, "XML that its schema alone describes", "a DOCTYPE, which is not read", "TS 24.379 F.1", span);
        }
        return new Defect(name, "well-formed XML", Text.excerpt(cause), "XML 1.0 2.1", span);
    }
}
