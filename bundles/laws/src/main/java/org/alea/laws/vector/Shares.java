package org.alea.laws.vector;

import java.util.Arrays;
import org.alea.kernels.Arithmetic;

/** Weights as shares of their sum. No sum overflows, and no complement is taken by subtraction. */
final class Shares {
    private final double[] weights;
    private final double[] before;
    private final double[] from;

    /** The weights are finite and not negative, and one is positive. */
    Shares(double[] given) {
        int size = given.length;
        weights = new double[size];
        Arithmetic.divide(given, Arrays.stream(given).max().orElseThrow(), weights, size);
        before = new double[size + 1];
        from = new double[size + 1];
        for (int k = 0; k < size; k++) {
            before[k + 1] = before[k] + weights[k];
            from[size - 1 - k] = from[size - k] + weights[size - 1 - k];
        }
    }

    double of(int k) {
        return weights[k] / from[0];
    }

    double ofOthers(int k) {
        return (before[k] + from[k + 1]) / from[0];
    }
}
