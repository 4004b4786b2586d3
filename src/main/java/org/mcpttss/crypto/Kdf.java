package org.mcpttss.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.Arrays;
import org.bouncycastle.util.BigIntegers;
import org.mcpttss.result.Bytes;

/** The key derivations of TS 33.180 annex F, on the function of TS 33.220 annex B. */
public final class Kdf {
    private static final int USER_SALT = 0x50;
    private static final int XML_CIPHER = 0x51;
    private static final int XML_SIGNING = 0x52;
    private static final int PAYLOAD_CIPHER = 0x53;
    private static final int SALT_BITS = 0x0FFF_FFFF;

    private Kdf() {}

    /** Turns a group key's id into the user's GUK-ID, and back. */
    public static int salted(int id, Bytes groupKey, String user) {
        byte[] salt = derive(groupKey, Integer.BYTES, USER_SALT, user.getBytes(UTF_8));
        return id ^ (new BigInteger(salt).intValue() & SALT_BITS);
    }

    static byte[] xmlCipherKey(Key key, String user) {
        return derive(key.value(), key.value().length(), XML_CIPHER, user.getBytes(UTF_8), id(key));
    }

    static byte[] xmlSigningKey(Key key, String user) {
        return derive(key.value(), key.value().length(), XML_SIGNING, user.getBytes(UTF_8), id(key));
    }

    static byte[] payloadKey(Key key) {
        return derive(key.value(), key.value().length(), PAYLOAD_CIPHER, id(key));
    }

    static byte[] uid(String uri, String kms, long period, long offset, long number) {
        return Octets.sha256(layout(
                0,
                "MIKEY-SAKKE-UID".getBytes(UTF_8),
                uri.getBytes(UTF_8),
                kms.getBytes(UTF_8),
                shortest(period),
                shortest(offset),
                shortest(number)));
    }

    /** The PRF of RFC 3830 4.1.2 with SHA-256, for a key and an output of one block at most. */
    static byte[] mikey(Key key, int constant, int session, int length) {
        byte[] secret = key.value().toArray();
        byte[] label = Octets.join(
                Octets.number(constant, Integer.BYTES),
                Octets.number(session, 1),
                id(key),
                key.rand().toArray());
        return Arrays.copyOf(Octets.hmac(secret, Octets.hmac(secret, label), label), length);
    }

    private static byte[] id(Key key) {
        return Octets.number(key.id(), Integer.BYTES);
    }

    private static byte[] shortest(long number) {
        return BigIntegers.asUnsignedByteArray(BigInteger.valueOf(number));
    }

    private static byte[] derive(Bytes key, int length, int code, byte[]... parameters) {
        byte[] output = Octets.hmac(key.toArray(), layout(code, parameters));
        return Arrays.copyOfRange(output, output.length - length, output.length);
    }

    private static byte[] layout(int code, byte[]... parameters) {
        byte[] text = {(byte) code};
        for (byte[] parameter : parameters) {
            text = Octets.join(text, parameter, Octets.number(parameter.length, 2));
        }
        return text;
    }
}
