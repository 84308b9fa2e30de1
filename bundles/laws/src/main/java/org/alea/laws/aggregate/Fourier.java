package org.alea.laws.aggregate;

import org.alea.api.Cancelled;

/**
 * The radix-2 fast Fourier transform. Each root of unity is computed by itself: a recurrence for them loses digits as
 * the size grows, and undoing a tilt magnifies that loss a thousandfold.
 */
final class Fourier {
    private final int size;

    /** sin(pi k / size), for a quarter of a turn. */
    private final double[] sines;

    Fourier(int size) {
        this.size = size;
        sines = new double[size / 2 + 1];
        for (int k = 0; k < sines.length; k++) {
            sines[k] = StrictMath.sin(Math.PI * k / size);
        }
    }

    /** e^(-2 pi i k / size) - 1, for k up to half the size. */
    Complex rootLessOne(int k) {
        return new Complex(-2 * sines[k] * sines[k], -2 * sines[k] * sines[size / 2 - k]);
    }

    /** Replaces x by the sums of x[j] e^(-2 pi i j k / size). With the two parts swapped, the sign is +. */
    void transform(double[] re, double[] im) {
        int shift = Integer.numberOfLeadingZeros(size) + 1;
        for (int j = 0; j < size; j++) {
            int mirror = Integer.reverse(j) >>> shift;
            if (j < mirror) {
                swap(re, j, mirror);
                swap(im, j, mirror);
            }
        }
        double[] cos = new double[size / 2];
        double[] sin = new double[size / 2];
        for (int half = 1; half < size; half *= 2) {
            Cancelled.check();
            for (int j = 0, stride = size / half; j < half; j++) {
                int past = j * stride - size / 2;
                cos[j] = past <= 0 ? sines[-past] : -sines[past];
                sin[j] = -sines[size / 2 - Math.abs(past)];
            }
            for (int block = 0; block < size; block += 2 * half) {
                butterflies(re, im, block, half, cos, sin);
            }
        }
    }

    private static void butterflies(double[] re, double[] im, int block, int half, double[] cos, double[] sin) {
        for (int j = 0; j < half; j++) {
            int a = block + j;
            int b = a + half;
            double x = re[b] * cos[j] - im[b] * sin[j];
            double y = re[b] * sin[j] + im[b] * cos[j];
            re[b] = re[a] - x;
            im[b] = im[a] - y;
            re[a] += x;
            im[a] += y;
        }
    }

    private static void swap(double[] values, int i, int j) {
        double kept = values[i];
        values[i] = values[j];
        values[j] = kept;
    }
}
