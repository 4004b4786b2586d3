package org.mcpttss.message.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The one XML parser of the SS. */
public final class SafeXml {
    static final int MOST_DEPTH = 100;
    static final int MOST_ATTRIBUTES = 100;
    static final int LONGEST_NAME = 1000;

    // Making a parser costs ten times as much as parsing a body.
    private static final ThreadLocal<DocumentBuilder> PARSER = ThreadLocal.withInitial(SafeXml::parser);

    // A client sends the same few bodies again and again, and parsing is the larger part of judging one.
    private static final int MOST_RECENT = 64;
    private static final int LONGEST_RECENT = 4096;
    private static final ThreadLocal<Map<String, Document>> RECENT =
            ThreadLocal.withInitial(() -> new LinkedHashMap<>(MOST_RECENT * 2, 0.75f, true));

    private SafeXml() {}

    /** The document may be one that this thread has handed out before, so nobody may change it. */
    public static Document parsePart(String latin1) throws SAXException, IOException {
        Map<String, Document> recent = RECENT.get();
        Document document = recent.get(latin1);
        if (document == null) {
            document = parse(new ByteArrayInputStream(latin1.getBytes(ISO_8859_1)));
            if (recent.size() >= MOST_RECENT) {
                recent.remove(recent.keySet().iterator().next());
            }
            if (latin1.length() <= LONGEST_RECENT) {
                recent.put(latin1, document);
            }
        }
        return document;
    }

    public static Document parse(InputStream in) throws SAXException, IOException {
        return PARSER.get().parse(in);
    }

    public static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element element) {
                children.add(element);
            }
        }
        return children;
    }

    private static DocumentBuilder parser() {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
            factory.setAttribute("jdk.xml.maxElementDepth", MOST_DEPTH);
            factory.setAttribute("jdk.xml.elementAttributeLimit", MOST_ATTRIBUTES);
            factory.setAttribute("jdk.xml.maxXMLNameLimit", LONGEST_NAME);
            // A reused parser would otherwise keep every name that a UE ever made up.
            factory.setFeature("jdk.xml.resetSymbolTable", true);
            factory.setAttribute("http://apache.org/xml/properties/locale", Locale.ROOT);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("the JDK's XML parser cannot be made safe", e);
        }
    }
}
