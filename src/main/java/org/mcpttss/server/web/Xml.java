package org.mcpttss.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.mcpttss.message.xml.SafeXml;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** Writes and edits the documents. Elements go by their local names, since a user's own may have any prefixes. */
final class Xml {
    static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    private Xml() {}

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\x00-\\x1F\\uFFFE\\uFFFF]", "\uFFFD");
    }

    /** The template once for each value, which takes the place of its {@code %s}. */
    static String each(Collection<String> values, String template) {
        return values.stream().map(value -> template.formatted(escape(value))).collect(Collectors.joining());
    }

    /** For text that is known to be well-formed. */
    static Element parse(String text) {
        try {
            return SafeXml.parse(new ByteArrayInputStream(text.getBytes(UTF_8))).getDocumentElement();
        } catch (SAXException | IOException e) {
            throw new IllegalStateException("a document is ill-formed", e);
        }
    }

    /** Without a declaration. */
    static String text(Element element) {
        try {
            Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
            writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            StringWriter out = new StringWriter();
            writer.transform(new DOMSource(element), new StreamResult(out));
            return out.toString();
        } catch (TransformerException e) {
            throw new IllegalStateException("a document cannot be written", e);
        }
    }

    static List<Element> children(Element parent, String name) {
        return SafeXml.children(parent).stream()
                .filter(child -> name.equals("*") || name.equals(child.getLocalName()))
                .toList();
    }

    /** The first at any depth below. */
    static Optional<Element> find(Element root, String name) {
        return Optional.ofNullable(
                (Element) root.getElementsByTagNameNS("*", name).item(0));
    }

    static Element add(Element parent, String namespace, String name) {
        String prefix = parent.lookupPrefix(namespace);
        Element child =
                parent.getOwnerDocument().createElementNS(namespace, prefix == null ? name : prefix + ":" + name);
        parent.appendChild(child);
        return child;
    }
}
