package org.mcpttss.server.auth;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.mcpttss.message.Field;
import org.mcpttss.message.Parameters;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Span;

/** The parameters of an Authorization header, under names in lower case. */
public record Credentials(Map<String, String> parameters) {
    private static final String SCHEME = "Digest";

    /** The digest credentials of a request: those for the realm, or else the first. */
    public static Optional<Credentials> of(SipMessage request, String realm) {
        List<Credentials> all = request.root().all("Authorization").stream()
                .map(request.message()::written)
                .filter(value -> value.regionMatches(true, 0, SCHEME, 0, SCHEME.length()))
                .map(Credentials::parse)
                .toList();
        return all.stream()
                .filter(one -> one.get("realm").equals(realm))
                .findFirst()
                .or(() -> all.stream().findFirst());
    }

    private static Credentials parse(String value) {
        String text = Bytes.utf8(value).latin1();
        Map<String, String> parameters = new HashMap<>();
        for (Field field :
                Parameters.fields(text, Parameters.split(text, new Span(SCHEME.length(), text.length()), ','))) {
            parameters.putIfAbsent(field.name().substring(1), field.value());
        }
        return new Credentials(parameters);
    }

    /** Empty if it is missing. */
    public String get(String name) {
        return parameters.getOrDefault(name, "");
    }

    /**
     * Whether the response was made with this password (RFC 3261 22.4, RFC 7616 3.4.1).
     *
     * @param hash MD5 or SHA-256
     */
    boolean prove(byte[] password, String hash, SipMessage request) {
        String secret = hex(hash, utf8(get("username") + ":" + get("realm") + ":"), password);
        String qop = get("qop");
        String target = request.method() + ":" + get("uri")
                + (qop.equalsIgnoreCase("auth-int") ? ":" + hex(hash, body(request)) : "");
        String count = qop.isEmpty() ? "" : get("nc") + ":" + get("cnonce") + ":" + qop + ":";
        String right = hex(hash, utf8(secret + ":" + get("nonce") + ":" + count + hex(hash, utf8(target))));
        return MessageDigest.isEqual(utf8(right), utf8(get("response").toLowerCase(Locale.ROOT)));
    }

    private static byte[] body(SipMessage request) {
        Bytes bytes = request.message().bytes();
        int blank = bytes.latin1().indexOf("\r\n\r\n");
        return blank < 0 ? new byte[0] : Arrays.copyOfRange(bytes.toArray(), blank + 4, bytes.length());
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static String hex(String hash, byte[]... pieces) {
        try {
            MessageDigest digest = MessageDigest.getInstance(hash);
            Arrays.stream(pieces).forEach(digest::update);
            return HexFormat.of().formatHex(digest.digest());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java has no " + hash, e);
        }
    }
}
