package org.mcpttss.referenceue.security;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcpttss.crypto.CryptoException;
import org.mcpttss.crypto.Key;
import org.mcpttss.crypto.XmlCipher;
import org.mcpttss.crypto.XmlSigner;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.SecurityFault;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.content.Tag;
import org.mcpttss.result.Bytes;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSSerializer;

/** Encrypts and signs the UE's XML, and verifies and decrypts the server's (TS 24.379 6.6). */
final class XmlGuard {
    static final String SIGNED = "application/vnd.3gpp.mcptt-signed+xml";
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\r\n";
    private static final Pattern ENCRYPTED = Pattern.compile("(?s)<((?:\\w+:)?EncryptedData)\\b.*?</\\1>");
    private static final Pattern ENCRYPTED_URI = Pattern.compile("sip:[^\"'<>@]+@" + Pattern.quote(XmlCipher.URI_HOST));
    private static final List<String> LOCATION = List.of("CurrentServingEcgi", "longitude", "latitude");

    /** The attributes that name a user, a group or a client, by their elements. */
    private static final Map<String, String> URIS =
            Map.of("entry", "uri", "presence", "entity", "tuple", "id", "affiliation", "group");

    private final Client client;
    private final Vault vault;
    private final String user;

    XmlGuard(Client client, Vault vault) {
        this.client = client;
        this.vault = vault;
        this.user = client.settings().mcpttId();
    }

    /** The state of a registration is the SIP core's, which knows no key. */
    static boolean isXml(Piece piece) {
        return piece.type().endsWith("+xml")
                && !piece.type().equals(SIGNED)
                && !piece.type().equals("application/reginfo+xml");
    }

    private boolean isOn(String protection) {
        return client.configuration()
                .initial()
                .flatMap(initial -> initial.flag(protection + "-protection-enabled"))
                .orElse(true);
    }

    /** The faults spare the sign-in, so that a case gets as far as its own steps. */
    List<Piece> protect(List<Piece> pieces, Key key, boolean inCall) {
        Predicate<SecurityFault> has = fault -> inCall && client.has(fault);
        boolean signs = isOn("integrity") && !has.test(SecurityFault.UNSIGNED_XML);
        List<Piece> out = new ArrayList<>();
        StringBuilder signatures = new StringBuilder();
        for (Piece piece : pieces) {
            boolean hides = isXml(piece)
                    && isOn("confidentiality")
                    && !has.test(
                            piece.type().equals(Part.INFO) ? SecurityFault.CLEAR_IDENTITIES : SecurityFault.CLEAR_URIS);
            Piece sent = hides ? piece.with(encrypt(piece, new XmlCipher(key, user))) : piece;
            if (signs && isXml(piece)) {
                sent = sent.identified();
                signatures.append(new XmlSigner(key, user)
                        .sign(
                                "cid:" + sent.id(),
                                Bytes.utf8((has.test(SecurityFault.SIGN_BEFORE_ENCRYPTING) ? piece : sent).text())));
            }
            out.add(sent);
        }
        if (!signatures.isEmpty()) {
            out.add(Piece.of(
                    SIGNED,
                    DECLARATION + "<signatures xmlns=\"urn:3gpp:ns:mcpttSignedDoc:1.0\">" + signatures
                            + "</signatures>"));
        }
        return out;
    }

    /** In mcptt-info, all is hidden that TS 24.379 F.1 gives a wrapper. */
    private static String encrypt(Piece piece, XmlCipher cipher) {
        Tag root = Tag.parse(piece.text()).orElse(null);
        if (root == null) {
            return piece.text();
        }
        for (Tag tag : Stream.concat(Stream.of(root), root.all("*").stream()).toList()) {
            Element element = tag.element();
            String attribute = URIS.getOrDefault(element.getLocalName(), "");
            if (element.hasAttribute(attribute)) {
                element.setAttribute(attribute, cipher.encryptUri(element.getAttribute(attribute)));
            } else if (piece.type().equals(Part.INFO) && element.getLocalName().matches("mcptt(URI|String|Boolean)")) {
                hide((Element) element.getParentNode(), cipher);
            } else if (piece.type().contains("location-info") && LOCATION.contains(element.getLocalName())) {
                hide(element, cipher);
            }
        }
        return DECLARATION + written(root.element());
    }

    private static void hide(Element element, XmlCipher cipher) {
        StringBuilder content = new StringBuilder();
        while (element.hasChildNodes()) {
            Node child = element.removeChild(element.getFirstChild());
            content.append(
                    child instanceof Element
                            ? written(child)
                            : Tag.escape(child.getTextContent().strip()));
        }
        Element data = Tag.parse(cipher.encrypt(Bytes.utf8(content.toString())))
                .orElseThrow()
                .element();
        element.appendChild(element.getOwnerDocument().importNode(data, true));
        element.setAttribute("type", "Encrypted");
    }

    static String written(Node node) {
        LSSerializer writer = ((DOMImplementationLS) node.getOwnerDocument().getImplementation()).createLSSerializer();
        writer.getDomConfig().setParameter("xml-declaration", false);
        return writer.writeToString(node);
    }

    void verify(List<Piece> pieces) throws CryptoException {
        if (!isOn("integrity") || client.has(SecurityFault.SKIP_XML_SIGNATURES)) {
            return;
        }
        Map<String, Element> signatures = new HashMap<>();
        pieces.stream()
                .filter(piece -> piece.type().equals(SIGNED))
                .flatMap(piece -> Tag.parse(piece.text()).stream())
                .flatMap(root -> root.all("Signature").stream())
                .forEach(tag -> signatures.put(XmlSigner.referenceOf(tag.element()), tag.element()));
        for (Piece piece : pieces.stream().filter(XmlGuard::isXml).toList()) {
            Element signature = Optional.ofNullable(signatures.get("cid:" + piece.id()))
                    .orElseThrow(() -> new CryptoException("no signature"));
            Optional<Key> key = key(XmlCipher.keyNameOf(signature));
            try {
                if (key.isPresent()) {
                    new XmlSigner(key.get(), user).verify(signature, Bytes.utf8(piece.text()));
                }
            } catch (CryptoException e) {
                if (!client.has(SecurityFault.SKIP_XML_DIGESTS)
                        || !String.valueOf(e.getMessage()).contains("DigestValue")) {
                    throw e;
                }
            }
        }
    }

    /** Nothing only for a UE that does not mind an unknown key. */
    private Optional<Key> key(Optional<String> name) throws CryptoException {
        Optional<Key> key = name.isPresent() ? vault.csk(Key.idOf(name.get())) : vault.csk();
        if (key.isEmpty() && !client.has(SecurityFault.ACCEPT_UNKNOWN_KEY)) {
            throw new CryptoException("an unknown key");
        }
        return key;
    }

    List<Piece> decrypt(List<Piece> pieces) throws CryptoException {
        List<Piece> clear = new ArrayList<>();
        for (Piece piece : pieces) {
            if (isXml(piece)) {
                clear.add(piece.with(replace(replace(piece.text(), ENCRYPTED, this::content), ENCRYPTED_URI, this::uri)
                        .replace("type=\"Encrypted\"", "type=\"Normal\"")));
            } else if (!piece.type().equals(SIGNED)) {
                clear.add(piece);
            }
        }
        return clear;
    }

    private interface Decryption {
        Optional<String> of(String text) throws CryptoException;
    }

    private String replace(String text, Pattern pattern, Decryption decryption) throws CryptoException {
        StringBuilder out = new StringBuilder();
        var found = pattern.matcher(text);
        while (found.find()) {
            found.appendReplacement(out, "");
            try {
                decryption.of(found.group()).ifPresent(out::append);
            } catch (CryptoException e) {
                if (!client.has(SecurityFault.IGNORE_UNDECRYPTABLE)) {
                    throw e;
                }
            }
        }
        return found.appendTail(out).toString();
    }

    private Optional<String> content(String encrypted) throws CryptoException {
        Element data = Tag.parse(encrypted)
                .orElseThrow(() -> new CryptoException("no EncryptedData"))
                .element();
        Optional<Key> key = key(XmlCipher.keyNameOf(data));
        return key.isEmpty()
                ? Optional.of("<mcpttURI>" + Client.STRANGER + "</mcpttURI>")
                : Optional.of(new XmlCipher(key.get(), user).decrypt(data).toString());
    }

    private Optional<String> uri(String encrypted) throws CryptoException {
        Optional<Key> key = key(Optional.of(XmlCipher.keyNameOf(encrypted)));
        return key.isEmpty()
                ? Optional.empty()
                : Optional.of(Tag.escape(new XmlCipher(key.get(), user).decryptUri(encrypted)));
    }
}
