package org.mcpttss.referenceue.content;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of a received XML document that has no generated classes. Names are local, in any namespace. */
public record Tag(Element element) {

    /** Empty if the text is ill-formed or has a DTD. */
    public static Optional<Tag> parse(String text) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            InputSource input = new InputSource(new StringReader(text.startsWith("\uFEFF") ? text.substring(1) : text));
            return Optional.of(new Tag(builder.parse(input).getDocumentElement()));
        } catch (SAXException | IOException e) {
            return Optional.empty();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The message's first body of this type. */
    public static Optional<Tag> of(javax.sip.message.Message message, String type) {
        return Part.find(message, type).flatMap(Tag::parse);
    }

    /** A value made safe to stand in an element or an attribute. */
    public static String escape(String value) {
        return value.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** The elements of this name at any depth below this one. */
    public List<Tag> all(String name) {
        NodeList found = element.getElementsByTagNameNS("*", name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> new Tag((Element) found.item(i)))
                .toList();
    }

    /** Follows the names downwards, each at any depth below the last. */
    public Optional<Tag> first(String... names) {
        Optional<Tag> found = Optional.of(this);
        for (String name : names) {
            found = found.flatMap(tag -> tag.all(name).stream().findFirst());
        }
        return found;
    }

    public Optional<String> text(String... names) {
        return first(names).map(tag -> tag.element.getTextContent().strip()).filter(text -> !text.isEmpty());
    }

    /** An xs:boolean. */
    public Optional<Boolean> flag(String... names) {
        return text(names).map(text -> text.equals("true") || text.equals("1"));
    }

    /** Empty text if it is absent. */
    public String attribute(String name) {
        return element.getAttribute(name).strip();
    }
}
