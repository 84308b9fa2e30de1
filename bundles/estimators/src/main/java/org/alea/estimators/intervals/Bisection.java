package org.alea.estimators.intervals;

import java.util.function.DoublePredicate;

/** Finds, to the last bit, where a condition on a non-negative number starts to hold. */
final class Bisection {

    private Bisection() {}

    /** The least double above {@code from} where {@code holds}, or {@code to}. It halves bits, so 63 steps suffice. */
    static double least(double from, double to, DoublePredicate holds) {
        long low = Double.doubleToLongBits(from);
        long high = Double.doubleToLongBits(to);
        while (high - low > 1) {
            long middle = (low + high) >>> 1;
            if (holds.test(Double.longBitsToDouble(middle))) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Double.longBitsToDouble(high);
    }
}
