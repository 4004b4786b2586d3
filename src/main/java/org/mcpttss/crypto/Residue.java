package org.mcpttss.crypto;

import java.math.BigInteger;

/**
 * A number modulo SAKKE's prime, in Montgomery form. A pairing takes thousands of products, and BigInteger spends three
 * times as long on each, most of it dividing.
 *
 * <p>Sums are not reduced. The limbs have room for 4096 times the prime, so each factor may be 60 times its size.
 */
final class Residue {
    static final BigInteger PRIME = Sakke.CURVE.getField().getCharacteristic();

    /** So that a long holds all the products of one column. */
    private static final int BITS = 28;

    private static final int LIMBS = 37;
    private static final long MASK = (1L << BITS) - 1;
    private static final long[] MODULUS = limbs(PRIME);
    private static final long MINUS_INVERSE =
            PRIME.negate().modInverse(BigInteger.ONE.shiftLeft(BITS)).longValue();
    private static final Residue RADIX_SQUARED =
            new Residue(limbs(BigInteger.ONE.shiftLeft(2 * BITS * LIMBS).mod(PRIME)));
    static final Residue ZERO = of(BigInteger.ZERO);
    static final Residue ONE = of(BigInteger.ONE);

    /** The lowest first. The highest has the sign. */
    private final long[] limbs;

    private Residue(long[] limbs) {
        this.limbs = limbs;
    }

    static Residue of(BigInteger number) {
        return new Residue(limbs(number.mod(PRIME))).times(RADIX_SQUARED);
    }

    private static long[] limbs(BigInteger number) {
        long[] limbs = new long[LIMBS];
        for (int i = 0; i < LIMBS; i++) {
            limbs[i] = number.shiftRight(BITS * i).longValue() & MASK;
        }
        return limbs;
    }

    BigInteger value() {
        long[] plain = times(new Residue(limbs(BigInteger.ONE))).limbs;
        BigInteger value = BigInteger.ZERO;
        for (int i = LIMBS - 1; i >= 0; i--) {
            value = value.shiftLeft(BITS).add(BigInteger.valueOf(plain[i]));
        }
        return value.mod(PRIME);
    }

    Residue plus(Residue other) {
        return plus(1, other);
    }

    Residue minus(Residue other) {
        return plus(-1, other);
    }

    /** Adds a small multiple. */
    Residue plus(int factor, Residue other) {
        long[] sum = limbs.clone();
        long[] term = other.limbs;
        for (int i = 0; i < LIMBS; i++) {
            sum[i] += factor * term[i];
        }
        return carried(sum);
    }

    /** Takes two limbs of this factor at a time, which halves the passes over the other. */
    Residue times(Residue other) {
        long[] b = other.limbs;
        long[] p = MODULUS;
        long[] t = new long[LIMBS];
        for (int i = 0; i < LIMBS - 1; i += 2) {
            long x = limbs[i];
            long y = limbs[i + 1];
            long low = t[0] + x * b[0];
            long m = low * MINUS_INVERSE & MASK;
            long next = t[1] + x * b[1] + m * p[1] + y * b[0] + ((low + m * p[0]) >> BITS);
            long n = next * MINUS_INVERSE & MASK;
            long lastB = b[1];
            long lastP = p[1];
            for (int j = 2; j < LIMBS; j++) {
                long bj = b[j];
                long pj = p[j];
                t[j - 2] = t[j] + x * bj + m * pj + y * lastB + n * lastP;
                lastB = bj;
                lastP = pj;
            }
            t[LIMBS - 2] = y * lastB + n * lastP;
            t[0] += (next + n * p[0]) >> BITS;
        }
        long x = limbs[LIMBS - 1];
        long low = t[0] + x * b[0];
        long m = low * MINUS_INVERSE & MASK;
        for (int j = 1; j < LIMBS; j++) {
            t[j - 1] = t[j] + x * b[j] + m * p[j];
        }
        t[0] += (low + m * p[0]) >> BITS;
        return carried(t);
    }

    Residue squared() {
        return times(this);
    }

    /** The inverses of many numbers, none of them zero, for the price of one. */
    static Residue[] inverses(Residue[] numbers) {
        Residue[] inverses = new Residue[numbers.length];
        Residue product = ONE;
        for (int i = 0; i < numbers.length; i++) {
            inverses[i] = product;
            product = product.times(numbers[i]);
        }
        Residue inverse = of(product.value().modInverse(PRIME));
        for (int i = numbers.length - 1; i >= 0; i--) {
            inverses[i] = inverses[i].times(inverse);
            inverse = inverse.times(numbers[i]);
        }
        return inverses;
    }

    private static Residue carried(long[] limbs) {
        for (int i = 0; i < LIMBS - 1; i++) {
            limbs[i + 1] += limbs[i] >> BITS;
            limbs[i] &= MASK;
        }
        return new Residue(limbs);
    }
}
