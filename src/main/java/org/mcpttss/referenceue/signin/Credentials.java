package org.mcpttss.referenceue.signin;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.sip.header.WWWAuthenticateHeader;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.Account;
import org.mcpttss.referenceue.net.Sip;

/** Writes the Authorization of a REGISTER: digest (RFC 7616, RFC 8760) or AKA (RFC 3310). */
final class Credentials {

    /** What came of a 401. */
    enum Challenge {
        NEW,
        /** The password was not at fault: the nonce was stale, or the SIM asks for resynchronisation. */
        REPEAT,
        UNANSWERABLE
    }

    private final Account account;
    private final @Nullable Sim sim;
    private @Nullable WWWAuthenticateHeader challenge;
    private byte @Nullable [] password;
    private @Nullable String auts;
    private int uses;

    Credentials(Account account) {
        this.account = account;
        this.sim = account.secret() instanceof Account.Secret.Aka aka ? new Sim(aka) : null;
    }

    void forgetChallenge() {
        challenge = null;
    }

    /** Takes the topmost challenge that it can answer. */
    Challenge take(Response unauthorized) {
        for (Iterator<?> headers = unauthorized.getHeaders(WWWAuthenticateHeader.NAME); headers.hasNext(); ) {
            if (headers.next() instanceof WWWAuthenticateHeader header
                    && header.getNonce() != null
                    && supports(header)) {
                boolean resynchronised = auts != null;
                challenge = header;
                uses = 0;
                auts = null;
                password = password(header.getNonce());
                return header.isStale() || resynchronised ? Challenge.REPEAT : Challenge.NEW;
            }
        }
        return Challenge.UNANSWERABLE;
    }

    private boolean supports(WWWAuthenticateHeader header) {
        String algorithm = algorithm(header);
        return sim != null
                ? algorithm.equals("AKAV1-MD5")
                : account.secret() instanceof Account.Secret.Password
                        && Set.of("MD5", "SHA-256").contains(algorithm);
    }

    private static String algorithm(WWWAuthenticateHeader header) {
        return Objects.requireNonNullElse(header.getAlgorithm(), "MD5").toUpperCase(Locale.ROOT);
    }

    /** Null if the network has failed to prove itself. */
    private byte @Nullable [] password(String nonce) {
        if (sim == null) {
            return utf8(((Account.Secret.Password) account.secret()).text());
        }
        Sim.Answer answer = sim.answer(decoded(nonce));
        if (answer instanceof Sim.Answer.OutOfStep outOfStep) {
            auts = Base64.getEncoder().encodeToString(outOfStep.auts());
            return new byte[0];
        }
        return answer instanceof Sim.Answer.Accepted accepted ? accepted.res() : null;
    }

    private static byte[] decoded(String nonce) {
        try {
            return Base64.getDecoder().decode(nonce);
        } catch (IllegalArgumentException e) {
            return new byte[0];
        }
    }

    /** Before any challenge it only names the private identity (TS 24.229 5.1.1.2). */
    Optional<String> authorization(String uri, byte[] body) {
        if (account.secret() instanceof Account.Secret.None) {
            return Optional.empty();
        }
        String start = "Digest username=" + quoted(account.privateId()) + ", uri=" + quoted(uri);
        WWWAuthenticateHeader header = challenge;
        if (header == null) {
            return Optional.of(start + ", realm=" + quoted(account.domain()) + ", nonce=\"\", response=\"\"");
        }
        String realm = Objects.requireNonNullElse(header.getRealm(), "");
        StringBuilder text =
                new StringBuilder(start + ", realm=" + quoted(realm) + ", nonce=" + quoted(header.getNonce()));
        String hash = sim == null ? algorithm(header) : "MD5";
        String nonces = header.getNonce();
        String request = "REGISTER:" + uri;
        if (header.getQop() != null) {
            String qop = Arrays.asList(header.getQop().split("\\s*,\\s*")).contains("auth") ? "auth" : "auth-int";
            String count = String.format("%08x", ++uses);
            String cnonce = Sip.token();
            nonces += ":" + count + ":" + cnonce + ":" + qop;
            request += qop.equals("auth") ? "" : ":" + hex(hash, body);
            text.append(", qop=" + qop + ", nc=" + count + ", cnonce=" + quoted(cnonce));
        }
        String response = "";
        if (password != null) {
            String secret = hex(hash, utf8(account.privateId() + ":" + realm + ":"), password);
            response = hex(hash, utf8(secret + ":" + nonces + ":" + hex(hash, utf8(request))));
        }
        text.append(", response=").append(quoted(response));
        text.append(header.getAlgorithm() == null ? "" : ", algorithm=" + header.getAlgorithm());
        text.append(header.getOpaque() == null ? "" : ", opaque=" + quoted(header.getOpaque()));
        return Optional.of(text + (auts == null ? "" : ", auts=" + quoted(auts)));
    }

    private static String quoted(String value) {
        return "\"" + value.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static String hex(String algorithm, byte[]... pieces) {
        return HexFormat.of().formatHex(hash(algorithm, pieces));
    }

    static byte[] hash(String algorithm, byte[]... pieces) {
        try {
            MessageDigest digest = MessageDigest.getInstance(algorithm);
            Arrays.stream(pieces).forEach(digest::update);
            return digest.digest();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
