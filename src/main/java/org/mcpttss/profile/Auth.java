package org.mcpttss.profile;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Node;
import org.mcpttss.input.Position;
import org.mcpttss.message.sip.SipUri;

/**
 * How the registrar challenges the client. Keys are in hex.
 *
 * @param scheme none, digest or aka
 * @param user the private identity
 * @param algorithm as a challenge names it: MD5, SHA-256 or AKAv1-MD5
 * @param qop auth, auth-int or none
 * @param op empty if {@code opc} is given, and the other way round
 */
public record Auth(
        String scheme,
        String user,
        String password,
        String algorithm,
        String qop,
        String k,
        String op,
        String opc,
        String amf,
        long sqn) {
    private static final int KEY_DIGITS = 32;

    /** @param used whether the preamble has a registration, so that the secrets are needed */
    static Auth read(Mapping auth, String publicId, boolean used) {
        auth.only("scheme", "user", "password", "algorithm", "qop", "k", "op", "opc", "amf", "sqn");
        String scheme = word(auth, "scheme", "none", "digest", "aka");
        String algorithm = word(auth, "algorithm", "md5", "sha-256").toUpperCase(Locale.ROOT);
        if (used && scheme.equals("digest")) {
            auth.require("password");
        } else if (used && scheme.equals("aka")) {
            auth.require("k");
            if (auth.has("op") == auth.has("opc")) {
                throw auth.position().error("AKA needs either \"op\" or \"opc\" under \"auth\"");
            } else if (!algorithm.equals("MD5")) {
                throw auth.require("algorithm").position().error("AKA always uses AKAv1-MD5: leave this key out");
            }
        }
        return new Auth(
                scheme,
                auth.text("user", privateId(publicId)),
                auth.text("password", ""),
                scheme.equals("aka") ? "AKAv1-MD5" : algorithm,
                word(auth, "qop", "auth", "auth-int", "none"),
                hex(auth, "k", KEY_DIGITS, ""),
                hex(auth, "op", KEY_DIGITS, ""),
                hex(auth, "opc", KEY_DIGITS, ""),
                hex(auth, "amf", 4, "8000"),
                HexFormat.fromHexDigitsToLong(hex(auth, "sqn", 12, "20")));
    }

    /** The private identity that goes with a public one, if the profile names none. */
    public static String privateId(String publicId) {
        SipUri uri = SipUri.parse(publicId).orElseThrow();
        return uri.user() + "@" + uri.host();
    }

    /** The first choice is the default. */
    private static String word(Mapping auth, String key, String... choices) {
        return auth.find(key)
                .map(node -> new Node.Scalar(node.text().toLowerCase(Locale.ROOT), node.position())
                        .oneOf(key, List.of(choices)))
                .orElse(choices[0]);
    }

    private static String hex(Mapping auth, String key, int digits, String otherwise) {
        String text = auth.text(key, otherwise).replaceFirst("^0[xX]", "");
        if (auth.has(key) && !text.matches("\\p{XDigit}{" + digits + "}")) {
            // A mistyped key is still a secret, so the error does not quote its line.
            Position at = auth.require(key).position();
            throw new Position(at.file(), at.line(), at.column(), 0, "")
                    .error("ue.auth." + key + " must be " + digits + " hex digits");
        }
        return text;
    }

    /** What judging needs, with stand-ins for the secrets. */
    Map<String, String> reproduction() {
        Map<String, String> all =
                new TreeMap<>(Map.of("ue.auth.scheme", scheme, "ue.auth.user", user, "ue.auth.qop", qop));
        if (scheme.equals("digest")) {
            all.put("ue.auth.algorithm", algorithm);
            all.put("ue.auth.password", "recorded");
        } else if (scheme.equals("aka")) {
            all.put("ue.auth.k", "0".repeat(KEY_DIGITS));
            all.put("ue.auth.opc", "0".repeat(KEY_DIGITS));
        }
        return all;
    }

    @Override
    public String toString() {
        return scheme + " as " + user;
    }
}
