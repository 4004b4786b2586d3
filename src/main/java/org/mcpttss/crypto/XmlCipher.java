package org.mcpttss.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Cipher;
import org.mcpttss.result.Bytes;
import org.w3c.dom.Element;

/** Encrypts the content of elements, URIs in attributes (TS 33.180 9.3.4) and key material (D.2.2), for one user. */
public final class XmlCipher {
    public static final String NAMESPACE = "http://www.w3.org/2001/04/xmlenc#";
    public static final String CONTENT = NAMESPACE + "Content";
    public static final String AES_GCM = "http://www.w3.org/2009/xmlenc11#aes128-gcm";
    public static final String URI_HOST = "mc1-encryption.3gppnetwork.org";

    private static final String KEY_WRAP = NAMESPACE + "kw-aes256";
    private static final Pattern URI =
            Pattern.compile("sip:([^;@]+);iv=([^;@]+);key-id=([^;@]+);alg=128-aes-gcm@" + Pattern.quote(URI_HOST));
    private static final int IV = 12;
    private static final int BLOCK = 8;

    private final String name;
    private final byte[] key;

    public XmlCipher(Key key, String user) {
        this.name = key.name();
        this.key = Kdf.xmlCipherKey(key, user);
    }

    /** The EncryptedData element that takes the place of this content. */
    public String encrypt(Bytes content) {
        byte[] iv = Octets.random(IV);
        byte[] sealed = Octets.join(iv, Octets.encrypt(key, iv, new byte[0], content.toArray()));
        return element("EncryptedData", " Type=\"" + CONTENT + "\"", AES_GCM, sealed);
    }

    public Bytes decrypt(Element encryptedData) throws CryptoException {
        byte[] sealed = cipherValue(encryptedData);
        if (sealed.length < IV) {
            throw new CryptoException("too few bytes for an IV");
        }
        return Bytes.of(Octets.decrypt(
                key, Arrays.copyOf(sealed, IV), new byte[0], Arrays.copyOfRange(sealed, IV, sealed.length)));
    }

    public String encryptUri(String uri) {
        byte[] iv = Octets.random(IV);
        return "sip:" + Octets.base64(Octets.encrypt(key, iv, new byte[0], uri.getBytes(UTF_8))) + ";iv="
                + Octets.base64(iv) + ";key-id=" + name + ";alg=128-aes-gcm@" + URI_HOST;
    }

    public String decryptUri(String uri) throws CryptoException {
        Matcher pieces = pieces(uri);
        byte[] iv = Octets.base64(pieces.group(2));
        if (iv.length != IV) {
            throw new CryptoException("an IV of " + iv.length + " bytes");
        }
        return new String(Octets.decrypt(key, iv, new byte[0], Octets.base64(pieces.group(1))), UTF_8);
    }

    public static boolean isEncrypted(String uri) {
        return uri.endsWith("@" + URI_HOST);
    }

    public static String keyNameOf(String uri) throws CryptoException {
        return pieces(uri).group(3);
    }

    /** The key that an EncryptedData, an EncryptedKey or a Signature names, if it names one. */
    public static Optional<String> keyNameOf(Element element) {
        return first(element, XmlSigner.NAMESPACE, "KeyName")
                .map(name -> name.getTextContent().strip());
    }

    public static Optional<String> algorithmOf(Element element) {
        return first(element, NAMESPACE, "EncryptionMethod").map(method -> method.getAttribute("Algorithm"));
    }

    private static Matcher pieces(String uri) throws CryptoException {
        Matcher pieces = URI.matcher(uri);
        if (!pieces.matches()) {
            throw new CryptoException("a URI that is not sip:TEXT;iv=IV;key-id=ID;alg=128-aes-gcm@" + URI_HOST);
        }
        return pieces;
    }

    /** The EncryptedKey element for key material, which is first padded with 1 to 8 bytes, the last their count. */
    public String wrap(Bytes material) {
        int padding = BLOCK - material.length() % BLOCK;
        byte[] padded = Arrays.copyOf(material.toArray(), material.length() + padding);
        padded[padded.length - 1] = (byte) padding;
        try {
            return element(
                    "EncryptedKey",
                    "",
                    KEY_WRAP,
                    Octets.aes("AES/KW/NoPadding", Cipher.ENCRYPT_MODE, key, null)
                            .doFinal(padded));
        } catch (GeneralSecurityException e) {
            throw Octets.missing(e);
        }
    }

    public Bytes unwrap(Element encryptedKey) throws CryptoException {
        try {
            byte[] padded = Octets.aes("AES/KW/NoPadding", Cipher.DECRYPT_MODE, key, null)
                    .doFinal(cipherValue(encryptedKey));
            int padding = padded[padded.length - 1];
            if (padding < 1 || padding > BLOCK) {
                throw new CryptoException("a key with " + padding + " bytes of padding");
            }
            return Bytes.of(padded, 0, padded.length - padding);
        } catch (GeneralSecurityException e) {
            throw new CryptoException("a key that does not unwrap", e);
        }
    }

    private String element(String tag, String attributes, String algorithm, byte[] value) {
        return "<" + tag + " xmlns=\"" + NAMESPACE + "\"" + attributes + "><EncryptionMethod Algorithm=\"" + algorithm
                + "\"></EncryptionMethod><KeyInfo xmlns=\"" + XmlSigner.NAMESPACE + "\"><KeyName>" + name
                + "</KeyName></KeyInfo><CipherData><CipherValue>" + Octets.base64(value)
                + "</CipherValue></CipherData></" + tag + ">";
    }

    private static byte[] cipherValue(Element element) throws CryptoException {
        return Octets.base64(first(element, NAMESPACE, "CipherValue")
                .orElseThrow(() -> new CryptoException("no CipherValue"))
                .getTextContent());
    }

    private static Optional<Element> first(Element parent, String namespace, String name) {
        return Optional.ofNullable(
                (Element) parent.getElementsByTagNameNS(namespace, name).item(0));
    }
}
