package org.alea.kernels;

/**
 * Picks out, in order, the elements of a block that reach a threshold, and is fastest when few do. A NaN never does.
 * Each method returns how many it found, and needs room for {@code count} more in its output.
 */
public final class Scan {

    private Scan() {}

    /** Copies the values that are at least the threshold to {@code out}, from {@code offset} on. */
    public static int valuesAtLeast(double[] x, int count, double threshold, double[] out, int offset) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            if (x[i] >= threshold) {
                out[offset + found++] = x[i];
            }
        }
        return found;
    }

    /** Lists the positions of the values that are at least the threshold. */
    public static int indicesAtLeast(double[] x, int count, double threshold, int[] out) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            if (x[i] >= threshold) {
                out[found++] = i;
            }
        }
        return found;
    }
}
