package org.alea.estimators.describe;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.alea.estimators.intervals.CriticalValues;

/**
 * The bias-corrected and accelerated interval of one statistic (Efron, 1987). Resamples that tie with the estimate count
 * half. Where a correction does not exist, as for a median among equal values, it gives the percentile interval.
 */
final class Bca {
    private final double[] replicates;
    private final double estimate;
    private final double acceleration;

    /** Sorts the replicates in place. */
    Bca(double[] replicates, double estimate, double acceleration) {
        Arrays.sort(replicates);
        this.replicates = replicates;
        this.estimate = estimate;
        this.acceleration = acceleration;
    }

    /** From the statistic with each value left out in turn; NaN if that never changes it. */
    static double acceleration(int n, IntToDoubleFunction without) {
        double first = without.applyAsDouble(0);
        double mean = 0;
        for (int i = 0; i < n; i++) {
            mean += without.applyAsDouble(i) - first;
        }
        mean /= n;
        double squares = 0;
        double cubes = 0;
        for (int i = 0; i < n; i++) {
            double d = mean - (without.applyAsDouble(i) - first);
            squares += d * d;
            cubes += d * d * d;
        }
        return cubes / (6 * squares * Math.sqrt(squares));
    }

    Ends ends(double level) {
        double tail = (1 - level) / 2;
        double z = CriticalValues.normal(tail);
        double bias = bias();
        double low = adjusted(bias, -z);
        double high = adjusted(bias, z);
        boolean corrected = low < high;
        return new Ends(
                SampleFigures.quantile(replicates, corrected ? low : tail),
                SampleFigures.quantile(replicates, corrected ? high : 1 - tail),
                corrected,
                corrected && Math.min(low, 1 - high) * replicates.length < 1);
    }

    double stdError() {
        return SampleFigures.of(replicates).sd().orElseThrow();
    }

    private double bias() {
        double below = 0;
        for (double x : replicates) {
            below += x < estimate ? 1 : x == estimate ? 0.5 : 0;
        }
        double share = below / replicates.length;
        if (share == 0 || share == 1) {
            return Double.NaN;
        }
        return share < 0.5 ? -CriticalValues.normal(share) : CriticalValues.normal(1 - share);
    }

    private double adjusted(double bias, double z) {
        double stretch = 1 - acceleration * (bias + z);
        if (!(stretch > 0)) {
            return Double.NaN;
        }
        double w = bias + (bias + z) / stretch;
        return w < 0 ? CriticalValues.normalTail(-w) : 1 - CriticalValues.normalTail(w);
    }

    /**
     * An interval.
     *
     * @param atExtreme whether an end lies farther out than this many resamples can show
     */
    record Ends(double low, double high, boolean corrected, boolean atExtreme) {}
}
