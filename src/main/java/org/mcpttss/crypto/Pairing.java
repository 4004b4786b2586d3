package org.mcpttss.crypto;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bouncycastle.math.ec.ECAlgorithms;
import org.bouncycastle.math.ec.ECFieldElement;
import org.bouncycastle.math.ec.ECPoint;
import org.bouncycastle.math.ec.WNafUtil;

/**
 * The Tate-Lichtenbaum pairing of RFC 6508 3.2 with one point fixed. The lines of Miller's loop depend on that point
 * alone, so they are worked out once; a pairing then needs no curve arithmetic.
 */
final class Pairing {
    private static final BigInteger PRIME = Sakke.CURVE.getField().getCharacteristic();
    private static final BigInteger THREE = BigInteger.valueOf(3);

    private final List<Line> lines = new ArrayList<>();

    /** At the image of (x, y) it has the value slope * x + offset + y * i. */
    private record Line(boolean tangent, BigInteger slope, BigInteger offset) {}

    /** An element of F(p²), of which only the ratio of the two parts matters. */
    record Value(BigInteger real, BigInteger imaginary) {
        static final Value ONE = new Value(BigInteger.ONE, BigInteger.ZERO);

        Value squared() {
            return new Value(
                    real.add(imaginary).multiply(real.subtract(imaginary)).mod(PRIME),
                    real.multiply(imaginary).shiftLeft(1).mod(PRIME));
        }

        Value times(Value other) {
            BigInteger reals = real.multiply(other.real);
            BigInteger imaginaries = imaginary.multiply(other.imaginary);
            BigInteger sums = real.add(imaginary).multiply(other.real.add(other.imaginary));
            return new Value(
                    reals.subtract(imaginaries).mod(PRIME),
                    sums.subtract(reals).subtract(imaginaries).mod(PRIME));
        }

        /** The conjugate serves as the inverse, so the exponent's signed digits save multiplications. */
        Value power(BigInteger exponent) {
            Value inverse = new Value(real, imaginary.negate());
            byte[] digits = WNafUtil.generateNaf(exponent);
            Value result = ONE;
            for (int i = digits.length - 1; i >= 0; i--) {
                result = result.squared();
                if (digits[i] != 0) {
                    result = result.times(digits[i] > 0 ? this : inverse);
                }
            }
            return result;
        }

        /** Zero for a value that stands for no element of the group. */
        BigInteger ratio() {
            return real.signum() == 0
                    ? real
                    : imaginary.multiply(real.modInverse(PRIME)).mod(PRIME);
        }
    }

    Pairing(ECPoint fixed) {
        byte[] digits = WNafUtil.generateNaf(Sakke.ORDER.subtract(BigInteger.ONE));
        // For each line, the point that the loop has reached, and the point added to it; none for a doubling.
        List<ECPoint> reached = new ArrayList<>();
        List<Optional<ECPoint>> added = new ArrayList<>();
        ECPoint point = fixed;
        for (int i = digits.length - 2; i >= 0; i--) {
            reached.add(point);
            added.add(Optional.empty());
            point = point.twice();
            if (digits[i] != 0) {
                ECPoint term = digits[i] > 0 ? fixed : fixed.negate();
                reached.add(point);
                added.add(Optional.of(term));
                point = point.add(term);
            }
        }
        ECPoint[] affine = reached.toArray(ECPoint[]::new);
        Sakke.CURVE.normalizeAll(affine);
        addLines(affine, added);
    }

    private void addLines(ECPoint[] points, List<Optional<ECPoint>> added) {
        ECFieldElement[] inverses = new ECFieldElement[points.length];
        for (int i = 0; i < points.length; i++) {
            ECPoint point = points[i];
            inverses[i] = added.get(i)
                    .map(term -> point.getXCoord().subtract(term.getXCoord()))
                    .orElseGet(() -> point.getYCoord().add(point.getYCoord()));
        }
        ECAlgorithms.montgomeryTrick(inverses, 0, inverses.length);
        for (int i = 0; i < points.length; i++) {
            BigInteger x = points[i].getXCoord().toBigInteger();
            BigInteger y = points[i].getYCoord().toBigInteger();
            BigInteger rise = added.get(i)
                    .map(term -> y.subtract(term.getYCoord().toBigInteger()))
                    .orElseGet(() -> x.multiply(x).subtract(BigInteger.ONE).multiply(THREE));
            BigInteger slope = rise.multiply(inverses[i].toBigInteger()).mod(PRIME);
            lines.add(new Line(
                    added.get(i).isEmpty(), slope, slope.multiply(x).subtract(y).mod(PRIME)));
        }
    }

    Value with(ECPoint other) {
        BigInteger x = other.getAffineXCoord().toBigInteger();
        BigInteger y = other.getAffineYCoord().toBigInteger();
        Value value = Value.ONE;
        for (Line line : lines) {
            value = (line.tangent() ? value.squared() : value)
                    .times(new Value(line.slope().multiply(x).add(line.offset()).mod(PRIME), y));
        }
        // The final exponent, (p + 1) / q, is 4.
        return value.squared().squared();
    }
}
