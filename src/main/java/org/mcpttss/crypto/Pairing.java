package org.mcpttss.crypto;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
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
        Jacobian start = Jacobian.of(fixed);
        Jacobian negative = new Jacobian(start.x(), Residue.ZERO.minus(start.y()), start.z());
        byte[] digits = WNafUtil.generateNaf(Sakke.ORDER.subtract(BigInteger.ONE));
        // Each line first has its slope and offset over a divisor, and all are divided at the end.
        List<Residue> divisors = new ArrayList<>();
        Jacobian point = start;
        for (int i = digits.length - 2; i >= 0; i--) {
            Residue zz = point.z().squared();
            Jacobian.Move move = point.twice();
            lines.add(new Line(
                    true,
                    move.rise().times(zz),
                    move.rise().times(point.x()).plus(-2, point.y().squared())));
            point = move.to();
            divisors.add(point.z().times(zz));
            if (digits[i] != 0) {
                Jacobian term = digits[i] > 0 ? start : negative;
                move = point.plus(term);
                point = move.to();
                lines.add(new Line(
                        false,
                        move.rise(),
                        move.rise().times(term.x()).minus(term.y().times(point.z()))));
                divisors.add(point.z());
            }
        }
        Residue[] inverses = Residue.inverses(divisors.toArray(Residue[]::new));
        for (int i = 0; i < inverses.length; i++) {
            Line line = lines.get(i);
            lines.set(
                    i,
                    new Line(
                            line.tangent(),
                            line.slope().times(inverses[i]),
                            line.offset().times(inverses[i])));
        }
    }

    Value with(ECPoint other) {
        Residue x = Residue.of(other.getAffineXCoord().toBigInteger());
        Residue y = Residue.of(other.getAffineYCoord().toBigInteger());
        Value value = Value.ONE;
        for (Line line : lines) {
            value = (line.tangent() ? value.squared() : value)
                    .times(new Value(line.slope().times(x).plus(line.offset()), y));
        }
        // The final exponent, (p + 1) / q, is 4.
        return value.squared().squared();
    }
}
