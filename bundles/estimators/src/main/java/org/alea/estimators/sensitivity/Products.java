package org.alea.estimators.sensitivity;

import org.alea.kernels.Arithmetic;

/**
 * The sums of products of several outputs' deviations from their means. Each mean is held as its distance from one of
 * the values, so that nothing cancels far from 0. They merge by the rule of Chan, Golub and LeVeque.
 *
 * @param offsets each mean, less its shift
 * @param sums the lower triangle
 */
record Products(long count, double[] shifts, double[] offsets, double[][] sums) {
    /** Of one block. {@code deviations} is scratch space of the block's size. */
    static Products of(double[][] columns, int count, double[][] deviations) {
        double[] shifts = new double[columns.length];
        double[] offsets = new double[columns.length];
        double[][] sums = new double[columns.length][];
        for (int i = 0; i < columns.length; i++) {
            shifts[i] = columns[i][0];
            Arithmetic.add(columns[i], -shifts[i], deviations[i], count);
            double sum = 0;
            for (int row = 0; row < count; row++) {
                sum += deviations[i][row];
            }
            offsets[i] = sum / count;
            Arithmetic.add(deviations[i], -offsets[i], deviations[i], count);
            sums[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                sums[i][j] = dot(deviations[i], deviations[j], count);
            }
        }
        return new Products(count, shifts, offsets, sums);
    }

    Products then(Products later) {
        long n = count + later.count;
        double weight = (double) count * later.count / n;
        double[] steps = new double[shifts.length];
        double[] merged = new double[shifts.length];
        double[][] all = new double[shifts.length][];
        for (int i = 0; i < shifts.length; i++) {
            steps[i] = (later.shifts[i] - shifts[i]) + (later.offsets[i] - offsets[i]);
            merged[i] = offsets[i] + steps[i] * later.count / n;
            all[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                all[i][j] = sums[i][j] + later.sums[i][j] + steps[i] * steps[j] * weight;
            }
        }
        return new Products(n, shifts, merged, all);
    }

    /** Whether the output's sum of squares is above 0, and within the range where a double has all its digits. */
    boolean varies(int output) {
        double squares = sums[output][output];
        return squares >= Double.MIN_NORMAL * count && Double.isFinite(squares);
    }

    /** NaN unless both outputs {@link #varies vary}. */
    double correlation(int i, int j) {
        if (!varies(i) || !varies(j)) {
            return Double.NaN;
        }
        double r = sums[Math.max(i, j)][Math.min(i, j)] / (Math.sqrt(sums[i][i]) * Math.sqrt(sums[j][j]));
        return i == j ? 1 : Math.max(-1, Math.min(1, r));
    }

    static double dot(double[] x, double[] y, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }
}
