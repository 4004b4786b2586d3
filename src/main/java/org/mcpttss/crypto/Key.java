package org.mcpttss.crypto;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import org.mcpttss.result.Bytes;

/**
 * A symmetric key of TS 33.180.
 *
 * @param id its first four bits are the purpose tag
 * @param rand the RAND of the MIKEY message that brings it; empty for a key that is shared beforehand
 */
public record Key(int id, Bytes value, Bytes rand) {
    public static final int LENGTH = 16;
    private static final int TAG_SHIFT = 28;

    /** What a key is for, in the order of the tags. */
    public enum Purpose {
        GMK(0),
        PCK(1),
        CSK(2),
        SPK(3),
        MKFC(4),
        MSCCK(5),
        MUSIK(6);

        private final int tag;

        Purpose(int tag) {
            this.tag = tag;
        }

        /** The purpose's name, or the number of a tag that has none. */
        public static String nameOf(int keyId) {
            return Arrays.stream(values())
                    .filter(purpose -> purpose.marks(keyId))
                    .map(Purpose::name)
                    .findFirst()
                    .orElse("tag " + (keyId >>> TAG_SHIFT));
        }

        public boolean marks(int keyId) {
            return keyId >>> TAG_SHIFT == tag;
        }
    }

    public static Key fresh(Purpose purpose) {
        int id = purpose.tag << TAG_SHIFT | Octets.RANDOM.nextInt(1 << TAG_SHIFT);
        return new Key(id, Bytes.of(Octets.random(LENGTH)), Bytes.of(Octets.random(LENGTH)));
    }

    public Key withId(int other) {
        return new Key(other, value, rand);
    }

    /** The id as XML carries it. */
    public String name() {
        return Octets.base64(Octets.number(id, Integer.BYTES));
    }

    /** The inverse of {@link #name()}. */
    public static int idOf(String name) throws CryptoException {
        byte[] id = Octets.base64(name);
        if (id.length != Integer.BYTES) {
            throw new CryptoException("a key id of " + id.length + " bytes");
        }
        return new BigInteger(id).intValue();
    }

    public static String hex(int id) {
        return HexFormat.of().toHexDigits(id);
    }

    /** Never the value: this text may reach a report. */
    @Override
    public String toString() {
        return Purpose.nameOf(id) + " " + hex(id);
    }
}
