package org.mcpttss.message.xml;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.XMLConstants;
import javax.xml.transform.dom.DOMSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Text;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** One of the project's XML schemas: validates a body, and tells a writer the names and their order. */
public final class XmlSchema {
    private static final String CURRENT_ELEMENT = "http://apache.org/xml/properties/dom/current-element-node";
    private static final Map<String, XmlSchema> LOADED = new ConcurrentHashMap<>();
    private static final ThreadLocal<Map<XmlSchema, Validator>> VALIDATORS = ThreadLocal.withInitial(HashMap::new);

    private static final String MISPLACED = "Invalid content was found starting with element";
    private static final int MOST_MISPLACED = 12;
    private static final int MOST_OUTLINES = 256;
    private static final int LONGEST_OUTLINE = 8192;

    private final Set<String> validOutlines = ConcurrentHashMap.newKeySet();
    private final Document source;
    private final Map<String, String> types = new LinkedHashMap<>();
    private final List<String> names;
    private @Nullable Schema compiled;

    /**
     * A place where a document breaks the schema.
     *
     * @param element its place in document order; -1 if it is not known
     */
    public record Violation(String cause, int element, boolean inExtension) {
        private boolean isMisplaced() {
            return element >= 0 && cause.startsWith(MISPLACED);
        }
    }

    private XmlSchema(String file) {
        try (InputStream in = requireNonNull(XmlSchema.class.getResourceAsStream("/xsd/" + file))) {
            source = SafeXml.parse(in);
        } catch (IOException | SAXException e) {
            throw new IllegalStateException("the schema " + file + " is damaged", e);
        }
        NodeList elements = source.getElementsByTagNameNS(XMLConstants.W3C_XML_SCHEMA_NS_URI, "element");
        for (int i = 0; i < elements.getLength(); i++) {
            Element element = (Element) elements.item(i);
            types.putIfAbsent(element.getAttribute("name"), element.getAttribute("type"));
        }
        names = types.keySet().stream()
                .sorted(Comparator.comparing("anyExt"::equals))
                .toList();
    }

    public static Optional<XmlSchema> of(XmlFormat format) {
        return Optional.ofNullable(format.schemaFile()).map(file -> LOADED.computeIfAbsent(file, XmlSchema::new));
    }

    /** Every element that the schema declares, in its order, but with anyExt last as in every sequence. */
    public List<String> names() {
        return names;
    }

    /** The child that holds this element's value, if it is wrapped. */
    public Optional<String> wrapper(String element) {
        return Optional.ofNullable(
                switch (types.getOrDefault(element, "")) {
                    case "info:wrappedUri" -> "mcpttURI";
                    case "info:wrappedString" -> "mcpttString";
                    case "info:wrappedBoolean" -> "mcpttBoolean";
                    default -> null;
                });
    }

    /** The first violation outside anyExt. A client's bodies differ mostly inside it, so a valid outline is remembered. */
    public Optional<Violation> violation(Document document) {
        StringBuilder text = new StringBuilder();
        outline(document.getDocumentElement(), text);
        String outline = text.toString();
        if (validOutlines.contains(outline)) {
            return Optional.empty();
        }
        Optional<Violation> found = firstViolation(document);
        if (found.isEmpty() && outline.length() <= LONGEST_OUTLINE && validOutlines.size() < MOST_OUTLINES) {
            validOutlines.add(outline);
        }
        return found;
    }

    /** All of a node but the elements inside anyExt. The separators are characters that XML cannot hold. */
    private static void outline(Node node, StringBuilder into) {
        into.append('\1')
                .append(node.getNamespaceURI())
                .append('\2')
                .append(node.getNodeName())
                .append('\2')
                .append(node.getNodeValue());
        if (node instanceof Element) {
            for (int i = 0; node.hasAttributes() && i < node.getAttributes().getLength(); i++) {
                into.append('\3');
                outline(node.getAttributes().item(i), into);
            }
            boolean extension = "anyExt".equals(node.getLocalName());
            for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
                if (!extension || !(child instanceof Element)) {
                    outline(child, into);
                }
            }
        }
        into.append('\4');
    }

    /**
     * The elements outside anyExt that have no place where they stand. A validator stops at the first of a sequence, so
     * each is taken out of a copy in turn.
     */
    public List<String> misplaced(Document document, Violation first) {
        if (!first.isMisplaced()) {
            return List.of();
        }
        Document copy = (Document) document.cloneNode(true);
        List<String> names = new ArrayList<>();
        Violation next = first;
        while (next != null && next.isMisplaced()) {
            Node element = copy.getElementsByTagName("*").item(next.element());
            names.add(element.getLocalName());
            element.getParentNode().removeChild(element);
            next = names.size() < MOST_MISPLACED ? firstViolation(copy).orElse(null) : null;
        }
        // What follows a missing element only seems misplaced.
        return next != null && next.cause().contains("is not complete") ? names.subList(0, 1) : names;
    }

    private Optional<Violation> firstViolation(Document document) {
        return validate(document).stream().filter(one -> !one.inExtension()).findFirst();
    }

    /** Up to the first violation outside anyExt. */
    public List<Violation> validate(Document document) {
        Validator validator = VALIDATORS.get().computeIfAbsent(this, XmlSchema::validator);
        List<Violation> violations = new ArrayList<>();
        validator.setErrorHandler(new DefaultHandler() {
            @Override
            public void error(SAXParseException e) throws SAXException {
                // One violation outside anyExt decides, and finding its place takes a walk through the document.
                if (violations.isEmpty()
                        || violations.get(violations.size() - 1).inExtension()) {
                    violations.add(violation(e, (Node) validator.getProperty(CURRENT_ELEMENT)));
                }
            }
        });
        try {
            validator.validate(new DOMSource(document));
        } catch (SAXException | IOException e) {
            violations.add(violation(e, null));
        }
        return violations;
    }

    private static Violation violation(Exception e, @Nullable Node element) {
        boolean inExtension = false;
        for (Node up = element == null ? null : element.getParentNode(); up != null; up = up.getParentNode()) {
            inExtension |= "anyExt".equals(up.getLocalName());
        }
        String cause = String.valueOf(e.getMessage())
                .replaceFirst("^cvc-[^:]*: ", "")
                .replaceFirst(" One of '\\{.*", "")
                .replaceAll("\\{\"[^\"]*\":([^}]*)}", "$1");
        return new Violation(Text.excerpt(cause), element == null || inExtension ? -1 : ordinal(element), inExtension);
    }

    private static int ordinal(Node element) {
        NodeList all = element.getOwnerDocument().getElementsByTagName("*");
        int at = 0;
        while (all.item(at) != null && !all.item(at).isSameNode(element)) {
            at++;
        }
        return at;
    }

    private synchronized Validator validator() {
        try {
            if (compiled == null) {
                compiled = SchemaFactory.newDefaultInstance().newSchema(new DOMSource(source));
            }
            Validator validator = compiled.newValidator();
            validator.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            validator.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            return validator;
        } catch (SAXException e) {
            throw new IllegalStateException("a schema of the harness is damaged", e);
        }
    }
}
