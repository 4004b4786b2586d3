package org.mcpttss.crypto;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bouncycastle.math.ec.ECPoint;

/** Multiples of a fixed element by the comb method: a table has every sum of eight multiples that lie 128 bits apart. */
final class Comb {
    private static final int TEETH = 8;
    private static final int GAP = 128;

    private Comb() {}

    /** The entry for one place of a number, less one; -1 if all its bits are clear. */
    private static int entry(BigInteger number, int bit) {
        int entry = 0;
        for (int i = 0; i < TEETH; i++) {
            entry |= number.testBit(i * GAP + bit) ? 1 << i : 0;
        }
        return entry - 1;
    }

    /** Every sum of one or more teeth, in the order of {@link #entry}. */
    private static <T> List<T> sums(List<T> teeth, BiFunction<T, T, T> plus) {
        List<T> sums = new ArrayList<>();
        for (T tooth : teeth) {
            List<T> more = sums.stream().map(sum -> plus.apply(sum, tooth)).toList();
            sums.add(tooth);
            sums.addAll(more);
        }
        return sums;
    }

    private static <T> List<T> teeth(T first, UnaryOperator<T> twice) {
        List<T> doubles =
                Stream.iterate(first, twice).limit((TEETH - 1) * GAP + 1).toList();
        return IntStream.range(0, TEETH).mapToObj(i -> doubles.get(i * GAP)).toList();
    }

    /** Of a point. Its table is made when it is first used. */
    static final class OfPoint {
        private final ECPoint point;
        private List<ECPoint> table = List.of();

        OfPoint(ECPoint point) {
            this.point = point;
        }

        private synchronized List<ECPoint> table() {
            if (table.isEmpty()) {
                table = normalised(sums(normalised(teeth(point, ECPoint::twice)), ECPoint::add));
            }
            return table;
        }

        private static List<ECPoint> normalised(List<ECPoint> points) {
            ECPoint[] all = points.toArray(ECPoint[]::new);
            Sakke.CURVE.normalizeAll(all);
            return List.of(all);
        }

        ECPoint multiple(BigInteger factor) {
            BigInteger reduced = factor.mod(Sakke.ORDER);
            List<ECPoint> entries = table();
            ECPoint sum = Sakke.CURVE.getInfinity();
            for (int bit = GAP - 1; bit >= 0; bit--) {
                int entry = entry(reduced, bit);
                sum = entry < 0 ? sum.twice() : sum.twicePlus(entries.get(entry));
            }
            return sum.normalize();
        }
    }

    /** Of a value of the pairing. */
    static final class OfValue {
        private final List<Pairing.Value> table;

        OfValue(Pairing.Value value) {
            table = sums(teeth(value, Pairing.Value::squared), Pairing.Value::times);
        }

        /** The exponent must be less than the order. */
        Pairing.Value power(BigInteger exponent) {
            Pairing.Value power = Pairing.Value.ONE;
            for (int bit = GAP - 1; bit >= 0; bit--) {
                int entry = entry(exponent, bit);
                power = entry < 0 ? power.squared() : power.squared().times(table.get(entry));
            }
            return power;
        }
    }
}
