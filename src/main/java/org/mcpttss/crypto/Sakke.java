package org.mcpttss.crypto;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Function;
import org.bouncycastle.crypto.params.SAKKEPublicKeyParameters;
import org.bouncycastle.math.ec.ECCurve;
import org.bouncycastle.math.ec.ECPoint;
import org.bouncycastle.util.BigIntegers;
import org.mcpttss.result.Bytes;

/**
 * SAKKE (RFC 6508) with parameter set 1 of RFC 6509. The constants and the curve arithmetic are Bouncy Castle's,
 * but its own SAKKE writes numbers with a sign and without leading zeros, and so is wrong for most inputs.
 *
 * <p>Nothing here runs in constant time: the keys are for tests.
 */
final class Sakke {
    private static final int SSV_LENGTH = 16;
    private static final int ELEMENT = 128;
    private static final int POINT = 1 + 2 * ELEMENT;
    static final int DATA_LENGTH = POINT + SSV_LENGTH;

    private static final SAKKEPublicKeyParameters SET = new SAKKEPublicKeyParameters(BigInteger.ONE, null);
    static final ECCurve CURVE = SET.getCurve();
    static final BigInteger ORDER = SET.getQ();
    private static final ECPoint BASE = SET.getPoint();

    /** Computes [r]([b]P + Z). */
    private final Hint hint;

    private interface Hint {
        ECPoint of(BigInteger r, BigInteger identity);
    }

    /** Made when the first key is opened with a master secret. */
    private static final class WithBase {
        static final Pairing PAIRING = new Pairing(BASE);
    }

    /** Made when they are first needed. */
    private static final class Tables {
        static final Comb.OfPoint BASE_MULTIPLES = new Comb.OfPoint(BASE);
        static final Comb.OfValue POWERS = new Comb.OfValue(new Pairing.Value(Residue.ONE, Residue.of(SET.getG())));
    }

    /** What one receiver does with encapsulated data. */
    interface Receiver {
        byte[] open(byte[] data) throws CryptoException;
    }

    private Sakke(Hint hint) {
        this.hint = hint;
    }

    static Sakke ofPublicKey(Bytes encoded) throws CryptoException {
        Comb.OfPoint publicKey = new Comb.OfPoint(point(encoded.toArray()));
        return new Sakke((r, identity) ->
                Tables.BASE_MULTIPLES.multiple(r.multiply(identity)).add(publicKey.multiple(r)));
    }

    /** Who knows the master secret needs half the work. */
    static Sakke ofSecret(BigInteger secret) {
        return new Sakke((r, identity) -> Tables.BASE_MULTIPLES.multiple(r.multiply(identity.add(secret))));
    }

    static Bytes publicKey(BigInteger secret) {
        return Bytes.of(Tables.BASE_MULTIPLES.multiple(secret).getEncoded(false));
    }

    static Bytes receiverKey(BigInteger secret, byte[] id) {
        return publicKey(inverse(secret, id));
    }

    private static BigInteger inverse(BigInteger secret, byte[] id) {
        return new BigInteger(1, id).add(secret).modInverse(ORDER);
    }

    byte[] encapsulate(byte[] ssv, byte[] id) {
        BigInteger r = range(Octets.join(ssv, id), ORDER);
        return Octets.join(
                hint.of(r, new BigInteger(1, id)).getEncoded(false),
                masked(ssv, Tables.POWERS.power(r).ratio()));
    }

    Receiver receiver(Bytes receiverKey, byte[] id) throws CryptoException {
        try {
            Pairing pairing = new Pairing(point(receiverKey.toArray()));
            return data -> open(data, id, pairing::with);
        } catch (ArithmeticException e) {
            throw new CryptoException("a receiver key of a small order", e);
        }
    }

    /** The same without the receiver's key, whose pairing would have to be prepared for each identity. */
    Receiver receiver(BigInteger secret, byte[] id) {
        return data -> open(data, id, point -> WithBase.PAIRING.with(point).power(inverse(secret, id)));
    }

    private static byte[] open(byte[] data, byte[] id, Function<ECPoint, Pairing.Value> pairing)
            throws CryptoException {
        if (data.length != DATA_LENGTH) {
            throw new CryptoException(data.length + " bytes of SAKKE data");
        }
        ECPoint sent = point(Arrays.copyOf(data, POINT));
        BigInteger w = pairing.apply(sent).ratio();
        byte[] ssv = masked(Arrays.copyOfRange(data, POINT, DATA_LENGTH), w);
        // The RFC makes the point again. For a point of the group it comes to the same, and costs far less, to make w
        // again.
        if (!Tables.POWERS.power(range(Octets.join(ssv, id), ORDER)).ratio().equals(w)) {
            throw new CryptoException("SAKKE data that this identity cannot open");
        }
        return ssv;
    }

    private static byte[] masked(byte[] value, BigInteger w) {
        BigInteger mask = range(BigIntegers.asUnsignedByteArray(ELEMENT, w), BigInteger.ONE.shiftLeft(SSV_LENGTH * 8));
        return Octets.xor(value, BigIntegers.asUnsignedByteArray(SSV_LENGTH, mask));
    }

    /** HashToIntegerRange, RFC 6508 5.1. */
    private static BigInteger range(byte[] input, BigInteger limit) {
        byte[] digest = Octets.sha256(input);
        byte[] chain = new byte[digest.length];
        byte[] output = {};
        while (output.length * 8 < limit.bitLength()) {
            chain = Octets.sha256(chain);
            output = Octets.join(output, Octets.sha256(chain, digest));
        }
        return new BigInteger(1, output).mod(limit);
    }

    /** Bouncy Castle's decoder would also test the point's order, which costs more than all the rest. */
    private static ECPoint point(byte[] encoded) throws CryptoException {
        if (encoded.length == POINT && encoded[0] == 4) {
            BigInteger x = new BigInteger(1, encoded, 1, ELEMENT);
            BigInteger y = new BigInteger(1, encoded, 1 + ELEMENT, ELEMENT);
            BigInteger prime = SET.getPrime();
            BigInteger right =
                    x.pow(3).subtract(x.multiply(BigInteger.valueOf(3))).mod(prime);
            if (x.max(y).compareTo(prime) < 0
                    && y.signum() > 0
                    && y.pow(2).mod(prime).equals(right)) {
                return CURVE.createPoint(x, y);
            }
        }
        throw new CryptoException("a SAKKE point that is not on the curve");
    }
}
