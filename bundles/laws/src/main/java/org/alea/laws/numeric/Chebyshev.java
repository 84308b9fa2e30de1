package org.alea.laws.numeric;

import java.util.function.DoubleUnaryOperator;

/**
 * The polynomial through 17 Chebyshev points of [-1, 1], whose integral is the Clenshaw-Curtis rule. The points include
 * both ends, so a jump anywhere in a panel shows in the error. The Gauss rules of libraries miss one near an end.
 */
final class Chebyshev {
    static final int DEGREE = 16;
    static final int POINTS = DEGREE + 1;

    private static final double[] COSINES = new double[2 * DEGREE];

    static {
        for (int i = 0; i < COSINES.length; i++) {
            COSINES[i] = StrictMath.sin(Math.PI * (DEGREE / 2 - Math.min(i, 2 * DEGREE - i)) / DEGREE);
        }
    }

    private final double[] coefficients = new double[POINTS + 2];

    /** From the values at the points, in increasing order. */
    Chebyshev(double[] values) {
        for (int k = 0; k <= DEGREE; k++) {
            double sum = values[DEGREE] / 2 + (k % 2 == 0 ? values[0] : -values[0]) / 2;
            for (int j = 1; j < DEGREE; j++) {
                sum += values[DEGREE - j] * COSINES[(j * k) & (2 * DEGREE - 1)];
            }
            coefficients[k] = sum / (k == 0 || k == DEGREE ? DEGREE : DEGREE / 2);
        }
    }

    static Chebyshev of(DoubleUnaryOperator function, double low, double high) {
        double[] values = points(low, high);
        for (int i = 0; i < POINTS; i++) {
            values[i] = function.applyAsDouble(values[i]);
        }
        return new Chebyshev(values);
    }

    /** Point i as a share of the way through a panel. */
    static double share(int i) {
        return (1 - COSINES[i]) / 2;
    }

    static double[] points(double low, double high) {
        double[] points = new double[POINTS];
        for (int i = 0; i < DEGREE; i++) {
            points[i] = low + (high - low) * share(i);
        }
        points[DEGREE] = high;
        return points;
    }

    /** The average over the panel. */
    double mean() {
        double sum = 0;
        for (int k = DEGREE; k >= 0; k -= 2) {
            sum += coefficients[k] / (1 - k * k);
        }
        return sum;
    }

    /** About how far the polynomial is from the function. */
    double error() {
        return Math.abs(coefficients[DEGREE]) + Math.abs(coefficients[DEGREE - 1]) + Math.abs(coefficients[DEGREE - 2]);
    }

    /** The size of the function, which unlike its mean does not cancel. */
    double size() {
        return Math.max(Math.abs(mean()), Math.abs(coefficients[1]) / 2);
    }

    /** The coefficients, for {@link #sum}, of an antiderivative with respect to the share of the way through. */
    double[] antiderivative() {
        double[] series = new double[POINTS + 1];
        for (int k = 1; k <= POINTS; k++) {
            series[k] = ((k == 1 ? 2 : 1) * coefficients[k - 1] - coefficients[k + 1]) / (4 * k);
        }
        return series;
    }

    /** A Chebyshev series at a share of the way through its panel, by Clenshaw's recurrence. */
    static double sum(double[] series, double share) {
        double t = 2 * share - 1;
        double next = 0;
        double after = 0;
        for (int k = series.length - 1; k > 0; k--) {
            double term = series[k] - after + 2 * t * next;
            after = next;
            next = term;
        }
        return series[0] - after + t * next;
    }
}
