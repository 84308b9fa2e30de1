package org.alea.laws.table;

import java.util.Arrays;
import org.alea.kernels.Arithmetic;
import org.apache.commons.numbers.core.Sum;

/** The distinct values of a table in order, with their masses and both tails. */
final class Atoms {
    /** A tail that misses p by this share reaches it: 0.1 + 0.2 must count as 0.3, whichever way it was rounded. */
    private static final double ROUNDING = 0x1p-51;

    private final double[] values;
    private final double[] masses;
    private final double[] cdf;
    private final double[] survival;

    /** For each of as many equal slices of (0, 1) as there are values, the first value whose cdf reaches the slice. */
    private final int[] guide;

    /** The weights have a positive, finite sum. Values of weight 0 are left out. */
    Atoms(double[] given, double[] weights) {
        values = distinct(given, weights);
        int size = values.length;
        masses = new double[size];
        double[] lost = new double[size];
        for (int i = 0; i < given.length; i++) {
            if (weights[i] > 0) {
                // Kahan's sum, for a value that is repeated many times.
                int at = find(given[i]);
                double term = weights[i] - lost[at];
                double sum = masses[at] + term;
                lost[at] = sum - masses[at] - term;
                masses[at] = sum;
            }
        }
        double total = Sum.of(masses).getAsDouble();
        cdf = new double[size];
        survival = new double[size];
        Sum below = Sum.create();
        Sum above = Sum.create();
        for (int i = 0; i < size; i++) {
            cdf[i] = below.add(masses[i]).getAsDouble() / total;
            survival[size - 1 - i] = above.getAsDouble() / total;
            above.add(masses[size - 1 - i]);
        }
        Arithmetic.divide(masses, total, masses, size);
        guide = new int[size];
        for (int slice = 0, at = 0; slice < size; slice++) {
            while (cdf[at] * size < slice) {
                at++;
            }
            guide[slice] = at;
        }
    }

    double mass(double x) {
        int at = find(x);
        return at < 0 ? 0 : masses[at];
    }

    /** For x no less than the least value. */
    double cdf(double x) {
        return cdf[floor(x)];
    }

    /** For x no less than the least value. */
    double survival(double x) {
        return survival[floor(x)];
    }

    double quantile(double p) {
        double target = p * (1 - ROUNDING);
        int at = guide[(int) (target * guide.length)];
        while (cdf[at] < target) {
            at++;
        }
        return values[at];
    }

    double inverseSurvival(double p) {
        double target = p * (1 + ROUNDING);
        int low = 0;
        int high = values.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (survival[middle] <= target) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return values[low];
    }

    private int find(double x) {
        return Arrays.binarySearch(values, x + 0.0);
    }

    private int floor(double x) {
        int at = find(x);
        return at < 0 ? -at - 2 : at;
    }

    /** Adding 0 turns -0 into 0, which sorting would keep apart. */
    private static double[] distinct(double[] given, double[] weights) {
        double[] sorted = new double[given.length];
        int count = 0;
        for (int i = 0; i < given.length; i++) {
            if (weights[i] > 0) {
                sorted[count++] = given[i] + 0.0;
            }
        }
        Arrays.sort(sorted, 0, count);
        int kept = 1;
        for (int i = 1; i < count; i++) {
            if (sorted[i] != sorted[kept - 1]) {
                sorted[kept++] = sorted[i];
            }
        }
        return Arrays.copyOf(sorted, kept);
    }
}
