package org.mcpttss.crypto;

import java.util.List;
import java.util.stream.IntStream;
import org.bouncycastle.math.ec.ECPoint;

/** A point (x/z², y/z³) of SAKKE's curve, y² = x³ - 3x. The point at infinity has z zero, and spoils all that follows. */
record Jacobian(Residue x, Residue y, Residue z) {

    /** A step along a line, whose slope is the rise over the new point's z. */
    record Move(Jacobian to, Residue rise) {}

    static Jacobian of(ECPoint point) {
        return new Jacobian(
                Residue.of(point.getAffineXCoord().toBigInteger()),
                Residue.of(point.getAffineYCoord().toBigInteger()),
                Residue.ONE);
    }

    /** The same points with z one. Throws {@link ArithmeticException} for the point at infinity. */
    static List<Jacobian> affine(List<Jacobian> points) {
        Residue[] inverses = Residue.inverses(points.stream().map(Jacobian::z).toArray(Residue[]::new));
        return IntStream.range(0, inverses.length)
                .mapToObj(i -> {
                    Residue squared = inverses[i].squared();
                    return new Jacobian(
                            points.get(i).x.times(squared),
                            points.get(i).y.times(squared.times(inverses[i])),
                            Residue.ONE);
                })
                .toList();
    }

    ECPoint toPoint() {
        Jacobian affine = affine(List.of(this)).get(0);
        return Sakke.CURVE.createPoint(affine.x.value(), affine.y.value());
    }

    Move twice() {
        Residue zz = z.squared();
        Residue twiceY = y.plus(y);
        Residue twiceYy = y.times(twiceY);
        Residue rise = Residue.ZERO.plus(3, x.minus(zz).times(x.plus(zz)));
        Residue s = x.times(twiceYy.plus(twiceYy));
        Residue newX = rise.squared().plus(-2, s);
        return new Move(
                new Jacobian(newX, rise.times(s.minus(newX)).plus(-2, twiceYy.squared()), z.times(twiceY)), rise);
    }

    /** The other must have z one, and another x. */
    Move plus(Jacobian other) {
        Residue zz = z.squared();
        Residue run = other.x.times(zz).minus(x);
        Residue rise = other.y.times(zz.times(z)).minus(y);
        Residue runSquared = run.squared();
        Residue runCubed = runSquared.times(run);
        Residue s = x.times(runSquared);
        Residue newX = rise.squared().minus(runCubed).plus(-2, s);
        return new Move(new Jacobian(newX, rise.times(s.minus(newX)).minus(y.times(runCubed)), z.times(run)), rise);
    }
}
