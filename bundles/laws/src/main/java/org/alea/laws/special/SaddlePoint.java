package org.alea.laws.special;

import org.alea.kernels.Log;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The pieces of Loader's saddle-point form of the Poisson and binomial masses, which does not cancel at large counts.
 * At whole numbers the bits are the same on every machine, so samplers may use them.
 */
public final class SaddlePoint {
    private static final int SERIES_FROM = 16;
    private static final double[] LOG_FACTORIALS = new double[SERIES_FROM];

    static {
        double factorial = 1;
        for (int k = 1; k < SERIES_FROM; k++) {
            factorial *= k;
            LOG_FACTORIALS[k] = StrictMath.log(factorial);
        }
    }

    private SaddlePoint() {}

    /** ln(mean^k e^-mean / k!), for any real k &ge; 0 and finite mean &gt; 0. */
    public static double logPoisson(double k, double mean) {
        if (k < SERIES_FROM) {
            return k * Log.of(mean) - mean - smallLogFactorial(k);
        }
        return -stirlingError(k) - deviance(k, mean) - 0.5 * Log.of(k) - StandardNormal.LOG_ROOT_TWO_PI;
    }

    /** ln k! less Stirling's approximation of it, for k &gt; 0. */
    public static double stirlingError(double k) {
        if (k < SERIES_FROM) {
            return smallLogFactorial(k) - (k + 0.5) * Log.of(k) + k - StandardNormal.LOG_ROOT_TWO_PI;
        }
        double r = 1 / k;
        double s = r * r;
        return r * (1.0 / 12 - s * (1.0 / 360 - s * (1.0 / 1260 - s * (1.0 / 1680 - s * (1.0 / 1188)))));
    }

    /** k ln(k / mean) + mean - k, for positive k and mean. */
    public static double deviance(double k, double mean) {
        double v = (0.5 * k - 0.5 * mean) / (0.5 * k + 0.5 * mean);
        if (Math.abs(v) >= 0.1) {
            double ratio = k / mean;
            boolean inRange = ratio >= Double.MIN_NORMAL && ratio <= Double.MAX_VALUE;
            return k * (inRange ? Log.of(ratio) : Log.of(k) - Log.of(mean)) + (mean - k);
        }
        double s = v * v;
        double rest = 1.0 / 9 + s * (1.0 / 11 + s * (1.0 / 13 + s * (1.0 / 15 + s * (1.0 / 17))));
        return (k - mean) * v + k * (2 * v * s) * (1.0 / 3 + s * (1.0 / 5 + s * (1.0 / 7 + s * rest)));
    }

    private static double smallLogFactorial(double k) {
        return k == (int) k ? LOG_FACTORIALS[(int) k] : LogGamma.value(k + 1);
    }
}
