package org.alea.estimators.importance;

import java.nio.DoubleBuffer;
import java.util.function.DoubleConsumer;

/**
 * A weighted mean, and the spread about it. Square roots are kept in place of sums of squares, so that weights of
 * 1e-200 lose nothing.
 *
 * @param mass the root of the sum of the weights
 * @param deviation the root of the weighted sum of squared deviations from the mean
 */
record Spread(double mass, double mean, double deviation) {
    static final Spread NONE = new Spread(0, 0, 0);

    /**
     * Of one block.
     *
     * @param roots the square roots of the weights, whose {@link #norm} is {@code mass}
     * @param heaviest the row with the greatest weight, about whose value the sums are taken
     */
    static Spread of(double[] x, double[] roots, double mass, int heaviest, double[] scratch, int count) {
        if (mass < Double.MIN_NORMAL) {
            return NONE;
        }
        double shift = x[heaviest];
        double factor = 1 / mass;
        double sum = 0;
        for (int i = 0; i < count; i++) {
            double share = roots[i] * factor;
            sum += share * share * (x[i] - shift);
        }
        double mean = shift + sum;
        for (int i = 0; i < count; i++) {
            scratch[i] = roots[i] * (x[i] - mean);
        }
        return new Spread(mass, mean, norm(scratch, count));
    }

    /** The root of the sum of squares, also where the squares overflow or vanish. */
    static double norm(double[] x, int count) {
        double sum = squares(x, 1, count);
        if (sum < 0x1p-900) {
            return Math.sqrt(squares(x, 0x1p600, count)) * 0x1p-600;
        }
        return sum > 0x1p900 ? Math.sqrt(squares(x, 0x1p-600, count)) * 0x1p600 : Math.sqrt(sum);
    }

    Spread then(Spread later) {
        if (mass == 0 || later.mass == 0) {
            return mass == 0 ? later : this;
        }
        Spread heavy = mass >= later.mass ? this : later;
        Spread light = mass >= later.mass ? later : this;
        double both = StrictMath.hypot(mass, later.mass);
        double share = light.mass / both;
        double step = light.mean - heavy.mean;
        return new Spread(
                both,
                heavy.mean + share * share * step,
                StrictMath.hypot(StrictMath.hypot(deviation, later.deviation), step * share * heavy.mass));
    }

    /** The root of the weighted sum of squared deviations from another centre. */
    double about(double centre) {
        return StrictMath.hypot(deviation, mass * (mean - centre));
    }

    void store(DoubleConsumer out) {
        out.accept(mass);
        out.accept(mean);
        out.accept(deviation);
    }

    static Spread restore(DoubleBuffer in) {
        return new Spread(in.get(), in.get(), in.get());
    }

    private static double squares(double[] x, double factor, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            double scaled = x[i] * factor;
            sum += scaled * scaled;
        }
        return sum;
    }
}
