package org.mcpttss.server.keys;

import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import org.mcpttss.crypto.Authority;
import org.mcpttss.crypto.Community;
import org.mcpttss.crypto.CryptoException;
import org.mcpttss.crypto.Key;
import org.mcpttss.crypto.KeySet;
import org.mcpttss.crypto.Mikey;
import org.mcpttss.crypto.XmlCipher;
import org.mcpttss.crypto.XmlSigner;
import org.mcpttss.message.Text;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.message.xml.SafeXml;
import org.mcpttss.profile.SecurityProfile;
import org.mcpttss.result.Bytes;
import org.mcpttss.server.web.Handler;
import org.mcpttss.server.web.Reply;
import org.mcpttss.server.web.Request;
import org.mcpttss.server.web.TokenCheck;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** Answers {@code init} and {@code keyprov}. A response is written in canonical form, so that its bytes can be signed. */
public final class KeyServer implements Handler {
    static final String PATH = "/keymanagement/identity/v1/";
    private static final String NAMESPACE = "urn:3gpp:ns:mcsecKMSInterface:1.0";
    private static final String ID = "kmsResponse";

    private final Authority authority;
    private final Community community;
    private final SecurityProfile.Kms kms;

    public KeyServer(Authority authority, SecurityProfile.Kms kms) {
        this.authority = authority;
        this.community = authority.community();
        this.kms = kms;
    }

    @Override
    public Reply handle(Request request, TokenCheck.Valid token) {
        String user = token.mcpttId();
        String[] path = request.path()
                .substring(request.path().indexOf(PATH) + PATH.length())
                .split("/", -1);
        if (!path[0].matches("init|keyprov")) {
            return Reply.refusal(404, "the key server has init and keyprov");
        } else if (!request.method().equals("POST")) {
            return Reply.refusal(405, "the key server takes only POST").with("Allow", "POST");
        } else if (token.scopes().stream().noneMatch(scope -> scope.contains("key_management"))) {
            return Reply.refusal(403, "the access token lacks the scope 3gpp:mc:ptt_key_management_service");
        } else if (path.length > 1 && !path[1].isEmpty() && !SipUri.equivalent(user, Text.percentDecode(path[1], ""))) {
            return Reply.refusal(403, "the access token is for " + user + ", and gets no other user's keys");
        }
        return refusal(request.body(), user)
                .orElseGet(() -> Reply.of(
                        200,
                        "application/xml",
                        response(user, request.url(), path[0].equals("init") ? certificate() : keySets(user))));
    }

    /** The body may be empty. A signature is verified if the profile has the key for it. */
    private Optional<Reply> refusal(Bytes body, String user) {
        if (body.latin1().isBlank()) {
            return Optional.empty();
        }
        try {
            var document = SafeXml.parsePart(body.latin1());
            Element request = (Element)
                    document.getElementsByTagNameNS(NAMESPACE, "KmsRequest").item(0);
            Element signature = (Element) document.getElementsByTagNameNS(XmlSigner.NAMESPACE, "Signature")
                    .item(0);
            Key key = kms.integrityKey();
            if (request == null) {
                return Optional.of(Reply.refusal(400, "the request's body has no KmsRequest of " + NAMESPACE));
            } else if (signature != null && key != null) {
                new XmlSigner(key, user).verify(signature, request);
            }
            return Optional.empty();
        } catch (SAXException | IOException e) {
            return Optional.of(Reply.refusal(400, "the request's body is no well-formed XML"));
        } catch (CryptoException e) {
            return Optional.of(Reply.refusal(403, "the request has " + e.getMessage()));
        }
    }

    private String response(String user, String url, String message) {
        String response = "<KmsResponse xmlns=\"" + NAMESPACE + "\" Id=\"" + ID + "\" Version=\"1.0.0\">"
                + element("UserUri", user)
                + element("KmsUri", community.kms())
                + element("Time", Instant.now().truncatedTo(ChronoUnit.SECONDS))
                + element("ClientReqUrl", url) + "<KmsMessage>" + message + "</KmsMessage></KmsResponse>";
        Key key = kms.integrityKey();
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + (key == null
                        ? response
                        : "<SignedKmsResponse xmlns=\"" + NAMESPACE + "\">" + response
                                + new XmlSigner(key, user).sign("#" + ID, Bytes.utf8(response))
                                + "</SignedKmsResponse>");
    }

    private String certificate() {
        return "<KmsInit Version=\"1.0.0\"><KmsCertificate Role=\"Root\" Version=\"1.1.0\">"
                + element("KmsUri", community.kms())
                + element("UserIdFormat", 2) + element("UserKeyPeriod", community.period())
                + element("UserKeyOffset", community.offset())
                + element("PubEncKey", hex(community.encryptionKey()))
                + element("PubAuthKey", hex(community.authenticationKey()))
                + element("ParameterSet", Mikey.PARAMETER_SET) + "</KmsCertificate></KmsInit>";
    }

    /** With the next period's too, so that a run may cross into it. */
    private String keySets(String user) {
        long period = community.periodAt(Instant.now());
        return "<KmsKeyProv Version=\"1.0.0\">" + keySet(user, period) + keySet(user, period + 1) + "</KmsKeyProv>";
    }

    private String keySet(String user, long period) {
        KeySet keys = authority.issue(user, period);
        return "<KmsKeySet Version=\"1.1.0\">" + element("KmsUri", community.kms()) + element("UserUri", user)
                + element(
                        "UserID",
                        Base64.getEncoder()
                                .encodeToString(community.uid(user, period).toArray()))
                + element("ValidFrom", community.startOf(period))
                + element("ValidTo", community.startOf(period + 1).minusSeconds(1))
                + element("KeyPeriodNo", period) + element("Revoked", false)
                + key("UserDecryptKey", keys.receiverKey(), user)
                + key("UserSigningKeySSK", keys.signingKey(), user)
                + key("UserPubTokenPVT", keys.validationToken(), user) + "</KmsKeySet>";
    }

    private String key(String name, Bytes material, String user) {
        Key transport = kms.transportKey();
        return "<" + name + " xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" xsi:type=\""
                + (transport == null
                        ? "KeyContentType\">" + hex(material)
                        : "EncKeyContentType\">" + new XmlCipher(transport, user).wrap(material))
                + "</" + name + ">";
    }

    private static String element(String name, Object value) {
        return "<" + name + ">"
                + value.toString()
                        .replaceAll("\\p{Cntrl}", "")
                        .replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;")
                + "</" + name + ">";
    }

    private static String hex(Bytes bytes) {
        return HexFormat.of().withUpperCase().formatHex(bytes.toArray());
    }
}
