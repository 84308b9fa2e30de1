package org.alea.laws.family;

import org.alea.api.law.Law;

/** Finds where a tail of a law has a given probability, strictly between 0 and 1. Both searches always end. */
public final class QuantileSearch {
    private static final int NEWTON_STEPS = 24;

    /** Newton's method squares the error, so one more step from here leaves only rounding. */
    private static final double CLOSE = 1e-11;

    /** A tail that misses p by this share is taken to reach it: a cdf of exactly 1/2 may be computed just below. */
    private static final double ROUNDING = 0x1p-46;

    private QuantileSearch() {}

    /**
     * Newton's method on the logarithm of the tail, and of x for a positive law, which makes power tails straight. A
     * step that leaves the bracket gives way to halving the count of doubles in it, which takes at most 64 steps.
     */
    public static double continuous(Law law, double p, Tail tail, double guess) {
        double low = law.support().min();
        double high = law.support().max();
        boolean positive = low >= 0;
        double x = guess;
        for (int step = 0; Math.nextUp(low) < high; step++) {
            if (!(x > low && x < high) || step > NEWTON_STEPS) {
                x = between(low, high);
            }
            double probability = tail.probability(law, x);
            double excess = tail.sign() * StrictMath.log(probability / p);
            if (excess >= 0) {
                high = x;
            } else {
                low = x;
            }
            double logSlope = law.logDensity(x) - StrictMath.log(probability) + (positive ? StrictMath.log(x) : 0);
            double move = Double.isFinite(logSlope) ? -excess * StrictMath.exp(-logSlope) : Double.NaN;
            double next = !positive ? x + move : move > -1 ? x + x * StrictMath.expm1(move) : x * StrictMath.exp(move);
            if ((Math.abs(excess) < CLOSE || (next == x && Math.abs(excess) < 1)) && next >= low && next <= high) {
                return next;
            }
            x = next;
        }
        return high == Double.MIN_VALUE ? 0 : high;
    }

    /** The least whole number at which the tail reaches p: doubling strides from the guess, then halving. */
    public static double whole(Law law, double p, Tail tail, double guess) {
        double target = target(p, tail);
        double min = law.support().min();
        double low = Math.min(min - 1, Math.nextDown(min));
        double high = law.support().max();
        double x = Math.max(min, Math.min(high, Double.isFinite(guess) ? Math.rint(guess) : 0));
        double stride = Math.max(1, Math.ulp(x));
        do {
            if (tail.sign() * tail.probability(law, x) >= target) {
                high = x;
                x -= stride;
            } else {
                low = x;
                x += stride;
            }
            stride *= 2;
            if (!(x > low && x < high)) {
                x = Math.floor(low / 2 + high / 2);
                stride = Double.POSITIVE_INFINITY;
            }
        } while (x > low && x < high);
        return high + 0.0;
    }

    /** What the tail, times its sign, must reach at a whole-number quantile. */
    static double target(double p, Tail tail) {
        return tail.sign() * p - ROUNDING * Math.min(p, 1 - p);
    }

    private static double between(double low, double high) {
        long a = ordered(Double.doubleToLongBits(low));
        long b = ordered(Double.doubleToLongBits(high));
        return Double.longBitsToDouble(ordered((a >> 1) + (b >> 1) + (a & b & 1)));
    }

    /** Turns a double's bits into its signed rank among doubles, and back. */
    private static long ordered(long bits) {
        return bits < 0 ? Long.MIN_VALUE - bits : bits;
    }
}
