package org.alea.laws.special;

import org.alea.kernels.Log;
import org.apache.commons.numbers.core.DD;

/**
 * The chance of x successes and y failures, in Loader's saddle-point form, with the same bits on every machine. Each
 * function takes the gap x - (x + y) p from its caller: at 1e15 trials, the rounding of that mean would cost the eighth
 * digit.
 */
public final class BinomialMass {
    private static final int SERIES_FROM = 16;

    private BinomialMass() {}

    /** The log mass of k successes in {@code size} trials, where 0 &lt; p &lt; 1. */
    public static double log(double k, double size, double p) {
        DD mean = DD.ofProduct(size, p);
        return log(k, size - k, p, 1 - p, k - mean.hi() - mean.lo());
    }

    /** The same for any real x, y &ge; 0, with q = 1 - p. */
    public static double log(double x, double y, double p, double q, double gap) {
        if (x == 0 || y == 0) {
            return x == 0 ? y * logOf(q, p) : x * logOf(p, q);
        }
        double n = x + y;
        double spread = 0.5 * (Log.of(Math.min(x, y)) + Log.of(Math.max(x, y) / n));
        return (stirlingError(n) - stirlingError(x) - stirlingError(y))
                - (deviance(x, n, p, gap) + deviance(y, n, q, -gap))
                - (spread + StandardNormal.LOG_ROOT_TWO_PI);
    }

    /** ln p, from whichever of p and q = 1 - p holds more of its digits. */
    public static double logOf(double p, double q) {
        return p < 0.5 ? Log.of(p) : logOfComplement(q);
    }

    /** ln(1 - p), as the logarithm of the rounded difference with a correction for the rounding. */
    public static double logOfComplement(double p) {
        double q = 1 - p;
        return q == 0 ? Double.NEGATIVE_INFINITY : Log.of(q) + (1 - q - p) / q;
    }

    /** The mean n p is k - gap but for rounding, and the deviance's slope in the mean makes up for that. */
    private static double deviance(double k, double n, double p, double gap) {
        double mean = n * p;
        if (mean < Double.MIN_NORMAL) {
            return k * (Log.of(k) - Log.of(n) - Log.of(p) - 1);
        }
        double rounding = Math.abs(gap) < 0.1 * mean ? (gap - (k - mean)) * (gap / mean) : 0;
        return SaddlePoint.deviance(k, mean) + rounding;
    }

    /** A small fraction is stepped up to where the series holds, since the library's log gamma may vary by machine. */
    private static double stirlingError(double k) {
        if (k >= SERIES_FROM || k == (int) k) {
            return SaddlePoint.stirlingError(k);
        }
        double product = 1;
        for (int i = 1; i <= SERIES_FROM; i++) {
            product *= k + i;
        }
        double top = k + SERIES_FROM;
        return SaddlePoint.stirlingError(top)
                + ((top + 0.5) * Log.of(top) - Log.of(product) - SERIES_FROM)
                - (k + 0.5) * Log.of(k);
    }
}
