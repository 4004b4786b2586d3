package org.mcpttss.crypto;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bouncycastle.math.ec.ECPoint;
import org.bouncycastle.math.ec.WNafUtil;

/**
 * The Tate-Lichtenbaum pairing of RFC 6508 3.2 with one point fixed. The lines of Miller's loop depend on that point
 * alone, so they are worked out once; a pairing then needs no curve arithmetic.
 */
final class Pairing {
    private final List<Line> lines = new ArrayList<>();

    /** At the image of (x, y) it has the value slope * x + offset + y * i. */
    private record Line(boolean tangent, Residue slope, Residue offset) {}

    private record Affine(Residue x, Residue y) {
        static Affine of(ECPoint point) {
            if (point.isInfinity()) {
                throw new ArithmeticException("the point at infinity");
            }
            return new Affine(
                    Residue.of(point.getAffineXCoord().toBigInteger()),
                    Residue.of(point.getAffineYCoord().toBigInteger()));
        }
    }

    /** An element of F(p²), of which only the ratio of the two parts matters. */
    record Value(Residue real, Residue imaginary) {
        static final Value ONE = new Value(Residue.ONE, Residue.ZERO);

        Value squared() {
            return new Value(
                    real.plus(imaginary).times(real.minus(imaginary)),
                    real.plus(real).times(imaginary));
        }

        Value times(Value other) {
            Residue reals = real.times(other.real);
            Residue imaginaries = imaginary.times(other.imaginary);
            Residue sums = real.plus(imaginary).times(other.real.plus(other.imaginary));
            return new Value(reals.minus(imaginaries), sums.minus(reals).minus(imaginaries));
        }

        /** The conjugate serves as the inverse, so the exponent's signed digits save multiplications. */
        Value power(BigInteger exponent) {
            Value inverse = new Value(real, Residue.ZERO.minus(imaginary));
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
            BigInteger divisor = real.value();
            return divisor.signum() == 0
                    ? divisor
                    : imaginary
                            .value()
                            .multiply(divisor.modInverse(Residue.PRIME))
                            .mod(Residue.PRIME);
        }
    }

    /** Throws {@link ArithmeticException} if the point has a small order. */
    Pairing(ECPoint fixed) {
        byte[] digits = WNafUtil.generateNaf(Sakke.ORDER.subtract(BigInteger.ONE));
        // Each line has a point of the loop, and a digit: 0 for its tangent, else the sign of the fixed point on the
        // chord.
        List<ECPoint> visited = new ArrayList<>();
        List<Byte> signs = new ArrayList<>();
        ECPoint point = fixed;
        for (int i = digits.length - 2; i >= 0; i--) {
            visited.add(point);
            signs.add((byte) 0);
            point = point.twice();
            if (digits[i] != 0) {
                visited.add(point);
                signs.add(digits[i]);
                point = digits[i] > 0 ? point.add(fixed) : point.subtract(fixed);
            }
        }
        ECPoint[] points = visited.toArray(ECPoint[]::new);
        Sakke.CURVE.normalizeAll(points);
        List<Affine> all = Stream.of(points).map(Affine::of).toList();
        Affine term = Affine.of(fixed);
        Residue[] overRuns = Residue.inverses(IntStream.range(0, all.size())
                .mapToObj(i -> signs.get(i) == 0
                        ? all.get(i).y().plus(all.get(i).y())
                        : term.x().minus(all.get(i).x()))
                .toArray(Residue[]::new));
        for (int i = 0; i < all.size(); i++) {
            Affine at = all.get(i);
            Residue rise = signs.get(i) == 0
                    ? Residue.ZERO.plus(3, at.x().squared().minus(Residue.ONE))
                    : Residue.ZERO.plus(signs.get(i), term.y()).minus(at.y());
            Residue slope = rise.times(overRuns[i]);
            lines.add(new Line(signs.get(i) == 0, slope, slope.times(at.x()).minus(at.y())));
        }
    }

    Value with(ECPoint other) {
        Affine at = Affine.of(other);
        Value value = Value.ONE;
        for (Line line : lines) {
            value = (line.tangent() ? value.squared() : value)
                    .times(new Value(line.slope().times(at.x()).plus(line.offset()), at.y()));
        }
        // The final exponent, (p + 1) / q, is 4.
        return value.squared().squared();
    }
}
