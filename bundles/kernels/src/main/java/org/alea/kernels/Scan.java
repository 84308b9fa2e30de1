package org.alea.kernels;

import java.lang.invoke.MethodHandle;

/**
 * Picks out, in order, the elements of a block that reach a threshold, and is fastest when few do. A NaN never does.
 * Each method returns how many it found, and may overwrite as many as {@code count} places of its output.
 */
public final class Scan {

    private Scan() {}

    /** Copies the values that are at least the threshold to {@code out}, from {@code offset} on. */
    public static int valuesAtLeast(double[] x, int count, double threshold, double[] out, int offset) {
        MethodHandle vector = Kernel.SCAN_VALUES.vector(count);
        int whole = vector == null ? 0 : count & -Kernel.SHORTEST;
        try {
            int next = vector == null ? offset : (int) vector.invokeExact(x, 0, whole, threshold, out, offset);
            return copy(x, whole, count, threshold, out, next) - offset;
        } catch (Throwable thrown) {
            throw Kernel.unchecked(thrown);
        }
    }

    /** Lists the positions of the values that are at least the threshold. */
    public static int indicesAtLeast(double[] x, int count, double threshold, int[] out) {
        MethodHandle vector = Kernel.SCAN_INDICES.vector(count);
        int whole = vector == null ? 0 : count & -Kernel.SHORTEST;
        try {
            int next = vector == null ? 0 : (int) vector.invokeExact(x, 0, whole, threshold, out, 0);
            return list(x, whole, count, threshold, out, next);
        } catch (Throwable thrown) {
            throw Kernel.unchecked(thrown);
        }
    }

    static int copy(double[] x, int from, int to, double threshold, double[] out, int offset) {
        int next = offset;
        for (int i = from; i < to; i++) {
            if (x[i] >= threshold) {
                out[next++] = x[i];
            }
        }
        return next;
    }

    static int list(double[] x, int from, int to, double threshold, int[] out, int offset) {
        int next = offset;
        for (int i = from; i < to; i++) {
            if (x[i] >= threshold) {
                out[next++] = i;
            }
        }
        return next;
    }
}
