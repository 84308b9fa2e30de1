package org.alea.laws.vector;

import java.util.Arrays;
import org.alea.api.law.RowSampler;

/**
 * Builds a Brownian path from its end, then its middle, then the middles of the halves, so that the first normals
 * decide most of its variance (Moskowitz and Caflisch, 1996). The path ends at time 1.
 */
final class BrownianBridge {
    /** The steps whose ends are set, in order, and the two already set that lie around each. The start is 0. */
    private final int[] times;

    private final int[] before;
    private final int[] after;

    BrownianBridge(int steps) {
        times = new int[steps];
        before = new int[steps];
        after = new int[steps];
        times[0] = steps;
        int size = split(0, steps, 1);
        for (int k = 1; k < size; k++) {
            size = split(times[k], after[k], split(before[k], times[k], size));
        }
    }

    /** Paths, from a sampler of as many standard normals as there are steps. */
    RowSampler paths(RowSampler normals) {
        double[][] inOrder = new double[times.length][];
        return (rows, out, count) -> {
            Arrays.setAll(inOrder, k -> out[times[k] - 1]);
            normals.fill(rows, inOrder, count);
            for (int k = 1; k < times.length; k++) {
                double share = (double) (times[k] - before[k]) / (after[k] - before[k]);
                double sd = Math.sqrt(share * (after[k] - times[k]) / times.length);
                double[] right = out[after[k] - 1];
                if (before[k] == 0) {
                    place(0, right, share, right, sd, inOrder[k], count);
                } else {
                    place(1 - share, out[before[k] - 1], share, right, sd, inOrder[k], count);
                }
            }
        };
    }

    private int split(int from, int to, int size) {
        if (to - from < 2) {
            return size;
        }
        times[size] = (from + to) >>> 1;
        before[size] = from;
        after[size] = to;
        return size + 1;
    }

    private static void place(double a, double[] left, double b, double[] right, double sd, double[] z, int count) {
        for (int i = 0; i < count; i++) {
            z[i] = a * left[i] + b * right[i] + sd * z[i];
        }
    }
}
