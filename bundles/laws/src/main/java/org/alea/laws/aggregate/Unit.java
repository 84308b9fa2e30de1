package org.alea.laws.aggregate;

import java.util.Arrays;

/** Finds the largest number of which some values are all whole multiples, to within rounding. */
final class Unit {
    private static final double ROUNDING = 2e-15;
    private static final double MAX_PARTS = 1 << 22;

    private Unit() {}

    /** 0 where there is none, or where every value is 0. */
    static double of(double[] values) {
        double[] sizes = Arrays.stream(values).map(Math::abs).filter(x -> x > 0).toArray();
        if (Arrays.stream(sizes).allMatch(x -> x == Math.rint(x))) {
            return Arrays.stream(sizes).reduce(0, Unit::divisor);
        }
        double least = Arrays.stream(sizes).min().orElseThrow();
        double parts = 1;
        for (double size : sizes) {
            parts *= denominator(size / least * parts);
            if (!(parts <= MAX_PARTS)) {
                return 0;
            }
        }
        return least / parts;
    }

    /** A quotient, as the whole number that it is but for rounding. */
    static double snapped(double quotient) {
        double whole = Math.rint(quotient);
        return Math.abs(quotient - whole) <= ROUNDING * Math.abs(quotient) ? whole : quotient;
    }

    private static double divisor(double a, double b) {
        return b == 0 ? a : divisor(b, a % b);
    }

    /** By continued fractions. */
    private static double denominator(double ratio) {
        double before = 0;
        double denominator = 1;
        double rest = ratio;
        while (denominator <= MAX_PARTS && snapped(ratio * denominator) % 1 != 0) {
            rest = 1 / (rest - Math.floor(rest));
            double next = Math.floor(rest) * denominator + before;
            before = denominator;
            denominator = next;
        }
        return denominator;
    }
}
