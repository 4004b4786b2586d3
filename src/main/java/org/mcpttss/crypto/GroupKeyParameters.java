package org.mcpttss.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import org.mcpttss.result.Bytes;

/**
 * What a MIKEY message says about the group key in it (TS 33.180 E.6), wrapped as a protected payload (8.5.4). The key
 * is active at once and never expires.
 */
public record GroupKeyParameters(String group, boolean revoked) {
    private static final int PROTECTED_PAYLOAD = 0x43;
    private static final int PAYLOAD = 0x78;
    private static final int BINARY = 0x02;
    private static final int GROUP = 0x7B;
    private static final int TIME = 5;
    private static final int IV = 16;
    private static final int IV_AT = 12;
    private static final int HEADER = 32;

    /** Implementations differ in the cipher key, the epoch and one byte. */
    public enum Wrapping {
        /** The group key itself, time since 1900, and a content type before the cipher text: the official suite's. */
        DIRECT,
        /** A key derived from it, time since 1970, and no content type. */
        DERIVED;

        private byte[] cipherKey(Key key) {
            return this == DIRECT ? key.value().toArray() : Kdf.payloadKey(key);
        }

        private byte[] prefix() {
            return this == DIRECT ? new byte[] {BINARY} : new byte[0];
        }
    }

    /** The key goes by the id that the message has, which is the receiver's GUK-ID. */
    public Bytes wrap(Key key, Instant now, Wrapping wrapping) {
        byte[] groups = Octets.join(new byte[] {1, GROUP}, Mikey.sized(group.getBytes(UTF_8)));
        byte[] plain = Octets.join(
                new byte[1],
                Octets.number(revoked ? 0 : 1, Integer.BYTES),
                new byte[2 * TIME + 2],
                Mikey.sized(groups));
        byte[] iv = Octets.random(IV);
        byte[] header = Octets.join(
                new byte[] {PROTECTED_PAYLOAD},
                Octets.number(now.getEpochSecond() + (wrapping == Wrapping.DIRECT ? Community.NTP_EPOCH : 0), TIME),
                Octets.random(Integer.BYTES),
                new byte[] {0, 1},
                iv,
                Octets.number(key.id(), Integer.BYTES));
        byte[] sealed = Octets.encrypt(wrapping.cipherKey(key), iv, header, plain);
        return Bytes.of(Octets.join(header, new byte[] {PAYLOAD}, Mikey.sized(Octets.join(wrapping.prefix(), sealed))));
    }

    /** Takes either wrapping. */
    public static GroupKeyParameters unwrap(Bytes wrapped, Key key) throws CryptoException {
        try {
            return read(decrypt(wrapped.toArray(), key, Wrapping.DIRECT));
        } catch (CryptoException e) {
            return read(decrypt(wrapped.toArray(), key, Wrapping.DERIVED));
        }
    }

    private static ByteBuffer decrypt(byte[] wrapped, Key key, Wrapping wrapping) throws CryptoException {
        int start = HEADER + 3 + wrapping.prefix().length;
        if (wrapped.length < start || wrapped[0] != PROTECTED_PAYLOAD) {
            throw new CryptoException("no protected key parameters");
        }
        return ByteBuffer.wrap(Octets.decrypt(
                wrapping.cipherKey(key),
                Arrays.copyOfRange(wrapped, IV_AT, IV_AT + IV),
                Arrays.copyOf(wrapped, HEADER),
                Arrays.copyOfRange(wrapped, start, wrapped.length)));
    }

    private static GroupKeyParameters read(ByteBuffer in) throws CryptoException {
        try {
            in.get();
            boolean revoked = (in.getInt() & 1) == 0;
            in.get(new byte[2 * TIME]);
            in.get(new byte[in.getChar()]);
            // The length of the list, its count, and the first entry's type.
            in.getInt();
            byte[] group = new byte[in.getChar()];
            in.get(group);
            return new GroupKeyParameters(new String(group, UTF_8), revoked);
        } catch (BufferUnderflowException e) {
            throw new CryptoException("key parameters that name no group", e);
        }
    }
}
