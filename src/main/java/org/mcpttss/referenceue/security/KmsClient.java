package org.mcpttss.referenceue.security;

import java.net.URI;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcpttss.crypto.Community;
import org.mcpttss.crypto.CryptoException;
import org.mcpttss.crypto.Key;
import org.mcpttss.crypto.KeySet;
import org.mcpttss.crypto.XmlCipher;
import org.mcpttss.crypto.XmlSigner;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.SecurityFault;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.content.Tag;
import org.mcpttss.referenceue.signin.Https;
import org.mcpttss.referenceue.signin.SignInHooks;
import org.mcpttss.result.Bytes;

/** Fetches the KMS certificate and the user's keys (TS 33.180 annex D). Without them the sign-in does not go on. */
final class KmsClient implements SignInHooks.Step {
    private static final String NAMESPACE = "urn:3gpp:ns:mcsecKMSInterface:1.0";

    private final Client client;
    private final Provisioning provisioning;
    private final Vault vault;
    private final String user;

    private interface Reader {
        void read(Tag response) throws CryptoException;
    }

    KmsClient(Client client, Provisioning provisioning, Vault vault) {
        this.client = client;
        this.provisioning = provisioning;
        this.vault = vault;
        this.user = client.settings().mcpttId();
    }

    @Override
    public void run(Https http, String token, Runnable done) {
        String server = client.configuration()
                .initial()
                .flatMap(initial -> initial.text("App-Server-Info", "kms"))
                .orElse("");
        String base = (server.contains("://") ? server : "https://" + server).replaceFirst("/$", "")
                + "/keymanagement/identity/v1/";
        URI init = URI.create(base + "init");
        URI keyprov = URI.create(base + "keyprov");
        http.post(init, client.has(SecurityFault.NO_KMS_INIT_TOKEN) ? null : token, request(init), reading(first -> {
            Community community = community(first);
            Consumer<Https.Reply> keys = reading(second -> {
                List<KeySet> sets = new ArrayList<>();
                for (Tag set : second.all("KmsKeySet")) {
                    sets.add(new KeySet(
                            user,
                            number(set, "KeyPeriodNo"),
                            key(set, "UserDecryptKey"),
                            key(set, "UserSigningKeySSK"),
                            key(set, "UserPubTokenPVT")));
                }
                vault.provision(community, sets);
                done.run();
            });
            if (client.has(SecurityFault.KEYPROV_BY_GET)) {
                http.get(keyprov, token, keys);
            } else {
                http.post(keyprov, token, request(keyprov), keys);
            }
        }));
    }

    /** A body only serves to be signed. It is written in canonical form. */
    private @Nullable Part request(URI url) {
        Key key = provisioning.integrityKey();
        if (key == null) {
            return null;
        }
        String request =
                ("<KmsRequest xmlns=\"%s\" Id=\"request\" Version=\"1.1.0\"><UserUri>%s</UserUri><KmsUri>%s</KmsUri><Time>%s</Time>"
                                + "<ClientReqUrl>%s</ClientReqUrl></KmsRequest>")
                        .formatted(
                                NAMESPACE,
                                Tag.escape(user),
                                url.getHost(),
                                Instant.now().truncatedTo(ChronoUnit.SECONDS),
                                Tag.escape(url.toString()));
        return Part.xml(
                "application/xml",
                "<SignedKmsRequest xmlns=\"" + NAMESPACE + "\">" + request
                        + new XmlSigner(key, user).sign("#request", Bytes.utf8(request)) + "</SignedKmsRequest>");
    }

    private Consumer<Https.Reply> reading(Reader reader) {
        return reply -> {
            try {
                Tag root = Tag.parse(reply.isOk() ? reply.body() : "")
                        .orElseThrow(() -> new CryptoException("no response"));
                Key key = provisioning.integrityKey();
                if (key != null) {
                    new XmlSigner(key, user)
                            .verify(
                                    child(root, "Signature").element(),
                                    child(root, "KmsResponse").element());
                }
                reader.read(root);
            } catch (CryptoException | IllegalArgumentException e) {
                vault.clear();
            }
        };
    }

    private static Community community(Tag response) throws CryptoException {
        Tag certificate = child(response, "KmsCertificate");
        long period = number(certificate, "UserKeyPeriod");
        if (period <= 0) {
            throw new CryptoException("no key period");
        }
        return new Community(
                certificate.text("KmsUri").orElse(""),
                period,
                number(certificate, "UserKeyOffset"),
                hex(child(certificate, "PubEncKey")),
                hex(child(certificate, "PubAuthKey")));
    }

    private Bytes key(Tag set, String name) throws CryptoException {
        Tag element = child(set, name);
        Key transport = provisioning.transportKey();
        return transport == null
                ? hex(element)
                : new XmlCipher(transport, user)
                        .unwrap(child(element, "EncryptedKey").element());
    }

    private static Tag child(Tag parent, String name) throws CryptoException {
        return parent.first(name).orElseThrow(() -> new CryptoException("no " + name));
    }

    private static long number(Tag parent, String name) {
        return Long.parseLong(parent.text(name).orElse(""));
    }

    private static Bytes hex(Tag element) {
        return Bytes.of(HexFormat.of().parseHex(element.text().orElse("")));
    }
}
