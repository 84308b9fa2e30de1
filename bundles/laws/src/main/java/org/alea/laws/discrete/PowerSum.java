package org.alea.laws.discrete;

import org.alea.kernels.Exp;
import org.alea.kernels.Log;

/** Sums of k^-s: the first terms one by one, and the rest by the Euler-Maclaurin formula. */
final class PowerSum {
    /** B(2j) / (2j)!. */
    private static final double[] BERNOULLI = {1.0 / 12, -1.0 / 720, 1.0 / 30_240, -1.0 / 1_209_600, 1.0 / 47_900_160};

    private PowerSum() {}

    /** The sum from {@code first} to {@code last}, for s &ge; -2 and 1 &le; first &le; last. */
    static double of(double s, double first, double last) {
        double sum = 0;
        double k = first;
        for (; k < 32 + 4 * s; k++) {
            double term = power(k, -s);
            sum += term;
            if (k == last || term * k <= 0x1p-60 * sum) {
                return sum;
            }
        }
        double low = power(k, -s);
        double high = power(last, -s);
        sum += k * low * integral(s, StrictMath.log1p((last - k) / k)) + 0.5 * (low + high);
        low *= s / k;
        high *= s / last;
        for (int j = 0; j < BERNOULLI.length; j++) {
            sum += BERNOULLI[j] * (low - high);
            double rising = (s + 2 * j + 1) * (s + 2 * j + 2);
            low *= rising / (k * k);
            high *= rising / (last * last);
        }
        return sum;
    }

    /** The integral of x^-s from 1 to exp(logEnd). */
    static double integral(double s, double logEnd) {
        return s == 1 ? logEnd : StrictMath.expm1((1 - s) * logEnd) / (1 - s);
    }

    /** The logEnd at which {@link #integral} has this area. */
    static double logEnd(double s, double area) {
        return s == 1 ? area : StrictMath.log1p(Math.max(-1, (1 - s) * area)) / (1 - s);
    }

    static double power(double k, double exponent) {
        return Exp.of(exponent * Log.of(k));
    }
}
