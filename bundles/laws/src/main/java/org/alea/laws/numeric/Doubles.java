package org.alea.laws.numeric;

import java.util.function.DoublePredicate;

/** Searches among the doubles in their order, which end in 64 steps whatever the scale. */
public final class Doubles {
    private Doubles() {}

    /** The double with as many others between it and {@code low} as between it and {@code high}. */
    public static double between(double low, double high) {
        long a = rank(Double.doubleToLongBits(low));
        long b = rank(Double.doubleToLongBits(high));
        return Double.longBitsToDouble(rank((a >> 1) + (b >> 1) + (a & b & 1)));
    }

    /** The least x above {@code low} at which a condition holds that stays true once it is; else {@code high}. */
    public static double least(double low, double high, DoublePredicate holds) {
        double below = low;
        double above = high;
        while (Math.nextUp(below) < above) {
            double middle = between(below, above);
            if (holds.test(middle)) {
                above = middle;
            } else {
                below = middle;
            }
        }
        return above + 0.0;
    }

    /** Where to cut an interval: at 0, else by its exponents where it spans many, else in the middle. */
    static double cut(double low, double high) {
        if (low < 0 && high > 0) {
            return 0;
        }
        boolean wide = low >= 0 ? high > 4 * low : low < 4 * high;
        return wide ? between(low, high) : low + (high - low) / 2;
    }

    static double clamp(double x, double low, double high) {
        return Math.max(low, Math.min(high, x));
    }

    private static long rank(long bits) {
        return bits < 0 ? Long.MIN_VALUE - bits : bits;
    }
}
