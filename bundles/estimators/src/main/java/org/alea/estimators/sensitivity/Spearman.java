package org.alea.estimators.sensitivity;

import java.util.Arrays;
import org.alea.api.Cancelled;
import org.jspecify.annotations.Nullable;

/** Spearman's correlation with one sample: Pearson's, of the ranks, where tied values share the mean of theirs. */
final class Spearman {
    private final double[] ranks;

    Spearman(double[] sample) {
        ranks = centredRanks(sample);
    }

    /** Null if either sample is constant, or the other has a NaN. */
    @Nullable
    Double with(double[] other) {
        if (Arrays.stream(other).anyMatch(Double::isNaN)) {
            return null;
        }
        double[] others = centredRanks(other);
        double spread = Math.sqrt(dot(ranks, ranks) * dot(others, others));
        return spread == 0 ? null : Math.max(-1, Math.min(1, dot(ranks, others) / spread));
    }

    /** How many values are below each, less how many are above: twice its rank's distance from the middle. */
    private static double[] centredRanks(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        Cancelled.check();
        return Arrays.stream(values)
                .map(x -> before(sorted, x, false) + before(sorted, x, true) - values.length)
                .toArray();
    }

    private static int before(double[] sorted, double x, boolean orEqual) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < x || (orEqual && sorted[middle] == x)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static double dot(double[] x, double[] y) {
        return Products.dot(x, y, x.length);
    }
}
