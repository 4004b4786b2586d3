package org.mcpttss.protection;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mcpttss.crypto.CryptoException;
import org.mcpttss.crypto.XmlCipher;
import org.mcpttss.message.Text;
import org.mcpttss.message.mime.PartType;
import org.mcpttss.message.sip.Referral;
import org.mcpttss.message.xml.SafeXml;
import org.mcpttss.result.Level;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Decrypts the XML parts of one message, and finds what should have been encrypted (TS 24.379 6.6.2). */
final class XmlOpener {
    private static final String CLAUSE = "TS 24.379 6.6.2.3";
    private static final String DATA = "EncryptedData";
    private static final Pattern EMBEDDED_BODY = Pattern.compile("(?i)[?&]body=([^&]*)");

    /** A list's content may be encrypted, and in it each URI, and in that the request of a REFER. */
    private static final int MOST_LAYERS = 4;

    private final Context context;
    private final XmlKeys keys;
    private final Inspection inspection;

    XmlOpener(Context context, XmlKeys keys, Inspection inspection) {
        this.context = context;
        this.keys = keys;
        this.inspection = inspection;
    }

    /** Only what shows on the wire counts: the content of an encrypted element is hidden whatever it holds. */
    void demandEncryption(Envelope.Part part, Level firmest) {
        for (Element element :
                Markup.parse(part.content()).map(Markup::elements).orElse(List.of())) {
            for (Sensitive place : Sensitive.at(part, element)) {
                Level level = place.level().compareTo(firmest) > 0 ? place.level() : firmest;
                String path = Sensitive.path(part, element);
                if (!place.attribute().isEmpty()) {
                    if (!XmlCipher.isEncrypted(bare(element.getAttribute(place.attribute())))) {
                        inspection.flaw(
                                level,
                                path + "/@" + place.attribute(),
                                "an encrypted URI",
                                "a URI in the clear",
                                CLAUSE);
                    }
                } else if (!isEncrypted(element)) {
                    inspection.flaw(level, path, "encrypted content", "a value in the clear", CLAUSE);
                } else if (place.isTyped() && !element.getAttribute("type").equals("Encrypted")) {
                    inspection.flaw(
                            level,
                            path + "/@type",
                            "Encrypted",
                            element.hasAttribute("type") ? element.getAttribute("type") : "absent",
                            CLAUSE);
                }
            }
        }
    }

    private static boolean isEncrypted(Element element) {
        List<Element> children = SafeXml.children(element);
        return children.size() == 1
                && Markup.is(children.get(0), XmlCipher.NAMESPACE, DATA)
                && element.getTextContent()
                        .strip()
                        .equals(children.get(0).getTextContent().strip());
    }

    /** A REFER's entry may have the headers of its request after the encrypted URI. */
    private static String bare(String uri) {
        return uri.substring(0, Text.find(uri, '?', 0, uri.length())).strip();
    }

    /** What cannot be decrypted stays as it is. */
    String open(Envelope.Part part) {
        return open(part, MOST_LAYERS);
    }

    private String open(Envelope.Part part, int layers) {
        String text = part.content();
        for (int left = layers; left > 0 && (text.contains(DATA) || text.contains(XmlCipher.URI_HOST)); left--) {
            Markup xml = Markup.parse(text).orElse(null);
            if (xml == null) {
                break;
            }
            for (Element element : xml.elements()) {
                if (Markup.is(element, XmlCipher.NAMESPACE, DATA)
                        && element.getParentNode() instanceof Element parent) {
                    decrypt(xml, element, parent, Sensitive.path(part, parent));
                } else {
                    attributes(xml, element, part, left - 1);
                }
            }
            left = xml.result().equals(text) ? 0 : left;
            text = xml.result();
        }
        return text;
    }

    private void decrypt(Markup xml, Element data, Element parent, String path) {
        String algorithm = XmlCipher.algorithmOf(data).orElse(XmlCipher.AES_GCM);
        if (!algorithm.equals(XmlCipher.AES_GCM)) {
            inspection.must(
                    path, "the algorithm " + XmlCipher.AES_GCM, "the algorithm " + algorithm, "TS 33.180 9.3.4");
        }
        if (data.hasAttribute("Type") && !data.getAttribute("Type").equals(XmlCipher.CONTENT)) {
            inspection.flaw(
                    Level.STRICT,
                    path,
                    "the Type " + XmlCipher.CONTENT,
                    "the Type " + data.getAttribute("Type"),
                    CLAUSE);
        }
        try {
            keys.use(XmlCipher.keyNameOf(data), path, key -> new XmlCipher(key, context.user()).decrypt(data))
                    .ifPresent(clear -> {
                        xml.replace(data, clear.latin1());
                        if (parent.getAttribute("type").equals("Encrypted")) {
                            xml.setAttribute(parent, "type", "Normal");
                        }
                    });
        } catch (CryptoException e) {
            inspection.must(path, "content that decrypts", String.valueOf(e.getMessage()), "TS 33.180 9.3.4");
        }
    }

    private void attributes(Markup xml, Element element, Envelope.Part part, int layers) {
        NamedNodeMap attributes = element.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            Node attribute = attributes.item(i);
            String value = attribute.getNodeValue().strip();
            String uri = bare(value);
            if (XmlCipher.isEncrypted(uri)) {
                decryptUri(uri, Sensitive.path(part, element) + "/@" + attribute.getLocalName())
                        .ifPresent(clear -> xml.setAttribute(
                                element, attribute.getNodeName(), clear + value.substring(uri.length())));
            } else if (value.contains(DATA) && part.is(PartType.RESOURCE_LISTS)) {
                xml.setAttribute(element, attribute.getNodeName(), openReferral(value, layers));
            }
        }
    }

    private Optional<String> decryptUri(String uri, String path) {
        try {
            return keys.use(
                    Optional.of(XmlCipher.keyNameOf(uri)),
                    path,
                    key -> new XmlCipher(key, context.user()).decryptUri(uri));
        } catch (CryptoException e) {
            inspection.must(path, "a URI that decrypts", String.valueOf(e.getMessage()), "TS 33.180 9.3.4");
            return Optional.empty();
        }
    }

    /** The request inside a REFER's entry may have encrypted elements of its own. */
    private String openReferral(String uri, int layers) {
        Envelope request = new Envelope(Referral.embedded(uri));
        request.parts().stream()
                .filter(Envelope.Part::isProtectable)
                .forEach(part -> request.replace(part, open(part, layers)));
        String clear = request.result().latin1();
        String body = URLEncoder.encode(clear.substring(clear.indexOf("\r\n\r\n") + 4), ISO_8859_1)
                .replace("+", "%20");
        var old = EMBEDDED_BODY.matcher(uri);
        return old.find() ? uri.substring(0, old.start(1)) + body + uri.substring(old.end(1)) : uri;
    }
}
