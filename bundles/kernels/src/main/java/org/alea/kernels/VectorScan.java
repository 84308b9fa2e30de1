package org.alea.kernels;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The vector twin of {@link Scan}, for whole vectors. It skips those with no find, and reads the rest without a branch. */
final class VectorScan {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;

    private VectorScan() {}

    static int copy(double[] x, int from, int to, double threshold, double[] out, int offset) {
        int next = offset;
        for (int i = from; i < to; i += DOUBLES.length()) {
            if (DoubleVector.fromArray(DOUBLES, x, i)
                    .compare(VectorOperators.GE, threshold)
                    .anyTrue()) {
                for (int j = 0; j < DOUBLES.length(); j++) {
                    double value = x[i + j];
                    out[next] = value;
                    next += value >= threshold ? 1 : 0;
                }
            }
        }
        return next;
    }

    static int list(double[] x, int from, int to, double threshold, int[] out, int offset) {
        int next = offset;
        for (int i = from; i < to; i += DOUBLES.length()) {
            if (DoubleVector.fromArray(DOUBLES, x, i)
                    .compare(VectorOperators.GE, threshold)
                    .anyTrue()) {
                for (int j = 0; j < DOUBLES.length(); j++) {
                    double value = x[i + j];
                    out[next] = i + j;
                    next += value >= threshold ? 1 : 0;
                }
            }
        }
        return next;
    }
}
