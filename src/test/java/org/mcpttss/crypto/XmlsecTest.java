package org.mcpttss.crypto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import javax.xml.parsers.DocumentBuilderFactory;
import org.mcpttss.message.http.Target;
import org.mcpttss.profile.SecurityProfile;
import org.mcpttss.result.Bytes;
import org.mcpttss.server.keys.KeyServer;
import org.mcpttss.server.web.Request;
import org.mcpttss.server.web.TokenCheck;
import org.testng.annotations.Test;
import org.w3c.dom.Element;

/** xmlsec1 gets the derived keys: it confirms the formats, and not the derivation. */
public class XmlsecTest {
    private static final String USER = "sip:user@example.org";
    private static final int ROUNDS = Integer.getInteger("crypto.rounds", 3);

    private static Key key(Random random, int length) {
        byte[] value = new byte[length];
        random.nextBytes(value);
        return new Key(random.nextInt(), Bytes.of(value), Bytes.EMPTY);
    }

    private static String content(Random random) {
        return "<mcpttURI>sip:é&amp;" + Long.toString(random.nextLong(), 36).repeat(random.nextInt(9))
                + "@example.org</mcpttURI>";
    }

    private static Element element(String xml, String name) throws Exception {
        return (Element) DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(Bytes.utf8(xml).toArray()))
                .getElementsByTagNameNS("*", name)
                .item(0);
    }

    @Test
    public void encryptedContentAgreesBothWays() throws Exception {
        Random random = new Random(1);
        Path folder = Programs.folder();
        for (int i = 0; i < ROUNDS; i++) {
            Key key = key(random, 16);
            XmlCipher cipher = new XmlCipher(key, USER);
            String content = content(random);
            String ours = cipher.encrypt(Bytes.utf8(content));
            Files.write(folder.resolve("key"), Kdf.xmlCipherKey(key, USER));
            Files.writeString(folder.resolve("ours"), "<?xml version='1.0' encoding='UTF-8'?><a>" + ours + "</a>");
            Files.writeString(folder.resolve("clear"), "<?xml version='1.0' encoding='UTF-8'?><a>" + content + "</a>");
            Files.writeString(folder.resolve("form"), ours.replaceFirst("<CipherValue>[^<]*", "<CipherValue>"));
            String option = "--aeskey:" + key.name();

            String theirs = Programs.run(
                    folder, "xmlsec1", "encrypt", option, "key", "--xml-data", "clear", "--node-name", "a", "form");

            assertThat(Programs.run(folder, "xmlsec1", "decrypt", option, "key", "ours"))
                    .contains("<a>" + content + "</a>");
            assertThat(cipher.decrypt(element(theirs, "EncryptedData"))).hasToString(content);
            assertThatThrownBy(() -> new XmlCipher(key, USER + "x").decrypt(element(theirs, "EncryptedData")))
                    .isInstanceOf(CryptoException.class);
        }
    }

    @Test
    public void signaturesOfAPartAgreeBothWays() throws Exception {
        Random random = new Random(2);
        Path folder = Programs.folder();
        for (int i = 0; i < ROUNDS; i++) {
            Key key = key(random, 16);
            XmlSigner signer = new XmlSigner(key, USER);
            String canonical = "<a b=\"c\">" + content(random) + "</a>";
            Bytes part = Bytes.utf8("<?xml version='1.0'?>\r\n" + canonical.replace('"', '\''));
            String ours = "<signatures xmlns='urn:3gpp:ns:mcpttSignedDoc:1.0'>" + signer.sign("cid:part", part)
                    + "</signatures>";
            Files.write(folder.resolve("key"), Kdf.xmlSigningKey(key, USER));
            Files.write(folder.resolve("part"), part.toArray());
            Files.writeString(folder.resolve("ours"), ours);
            Files.writeString(folder.resolve("form"), ours.replaceAll("(<(Digest|Signature)Value>)[^<]*", "\n $1"));
            String option = "--hmackey:" + key.name();

            Programs.run(folder, "xmlsec1", "verify", option, "key", "--url-map:cid:part", "part", "ours");
            Element theirs = element(
                    Programs.run(folder, "xmlsec1", "sign", option, "key", "--url-map:cid:part", "part", "form"),
                    "Signature");

            assertThat(signer.verify(theirs, part)).isEqualTo(XmlSigner.Digested.AS_DECLARED);
            assertThat(signer.verify(element(signer.sign("cid:part", Bytes.utf8(canonical)), "Signature"), part))
                    .isEqualTo(XmlSigner.Digested.CANONICAL);
            assertThatThrownBy(() -> signer.verify(theirs, Bytes.utf8("<b/>"))).hasMessageContaining("DigestValue");
            assertThatThrownBy(() -> new XmlSigner(key, "x").verify(theirs, part))
                    .hasMessageContaining("SignatureValue");
        }
    }

    @Test
    public void theKeyServersSignedResponseVerifies() throws Exception {
        Random random = new Random(4);
        Path folder = Programs.folder();
        Key integrity = key(random, 32);
        KeyServer server = new KeyServer(
                new Authority(Bytes.utf8("seed"), "kms", 3600, 0),
                new SecurityProfile.Kms("kms", 3600, 0, null, key(random, 32), integrity));
        Function<String, Request> post = path -> new Request(
                "POST", Target.parse("/keymanagement/identity/v1/" + path), Map.of("host", "a&b"), Bytes.EMPTY, true);
        TokenCheck.Valid token = new TokenCheck.Valid(USER, List.of("3gpp:mc:ptt_key_management_service"));
        Files.write(folder.resolve("key"), Kdf.xmlSigningKey(integrity, USER));
        for (String path : List.of("init", "keyprov/" + USER)) {
            Files.write(
                    folder.resolve("ours"),
                    server.handle(post.apply(path), token).body().toArray());

            Programs.run(
                    folder,
                    "xmlsec1",
                    "verify",
                    "--hmackey:" + integrity.name(),
                    "key",
                    "--id-attr:Id",
                    "KmsResponse",
                    "ours");
        }
        assertThat(server.handle(post.apply("keyprov/sip:other@example.org"), token)
                        .status())
                .isEqualTo(403);
        assertThat(server.handle(post.apply("keyprov"), new TokenCheck.Valid(USER, List.of("openid")))
                        .status())
                .isEqualTo(403);
    }

    @Test
    public void wrappedKeysAreUnwrappedWithTheirPadding() throws Exception {
        Random random = new Random(3);
        Path folder = Programs.folder();
        Key transport = key(random, 32);
        XmlCipher cipher = new XmlCipher(transport, USER);
        Files.write(folder.resolve("key"), Kdf.xmlCipherKey(transport, USER));
        for (int length : List.of(32, 65)) {
            Bytes material = Bytes.utf8("k".repeat(length));
            String ours = cipher.wrap(material);
            // The tool looks only for EncryptedData, which has the same content.
            Files.writeString(folder.resolve("ours"), ours.replace("EncryptedKey", "EncryptedData"));
            int padding = 8 - length % 8;

            assertThat(Programs.run(folder, "xmlsec1", "decrypt", "--aeskey:" + transport.name(), "key", "ours"))
                    .isEqualTo(material + "\0".repeat(padding - 1) + (char) padding);
            assertThat(cipher.unwrap(element(ours, "EncryptedKey"))).isEqualTo(material);
        }
    }
}
