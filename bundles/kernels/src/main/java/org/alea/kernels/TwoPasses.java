package org.alea.kernels;

import java.lang.invoke.MethodHandle;

/**
 * A function of blocks done as two short loops, which run faster than one long one. The first takes each argument apart
 * into a small remainder and a companion that carries its exponent; it works on bits, so it has a vector twin. The
 * second is a polynomial in plain arithmetic, which the JIT vectorises by itself.
 */
abstract class TwoPasses {
    private static final int PIECE = 4096;
    private static final ThreadLocal<double[]> COMPANIONS = new ThreadLocal<>();

    private final Kernel kernel;

    TwoPasses(Kernel kernel) {
        this.kernel = kernel;
    }

    /** The first pass, for any values. Its vector twin stops at the first vector that is short or holds a rare value. */
    abstract void first(double[] x, double[] remainders, double[] companions, int from, int to);

    /** The second pass, which puts the results in place of the remainders. */
    abstract void second(double[] remainders, double[] companions, int count);

    final void apply(double[] x, double[] out, int count) {
        if (count > PIECE) {
            applyInPieces(x, out, count);
            return;
        }
        double[] companions = COMPANIONS.get();
        if (companions == null) {
            companions = new double[PIECE];
            COMPANIONS.set(companions);
        }
        MethodHandle vector = kernel.vector(count);
        if (vector == null) {
            first(x, out, companions, 0, count);
        } else {
            alternate(vector, x, out, companions, count);
        }
        second(out, companions, count);
    }

    private void alternate(MethodHandle vector, double[] x, double[] out, double[] companions, int count) {
        try {
            for (int from = 0; from < count; ) {
                int stop = (int) vector.invokeExact(x, out, companions, from, count);
                from = Math.min(count, stop + Kernel.SHORTEST);
                first(x, out, companions, stop, from);
            }
        } catch (Throwable thrown) {
            throw Kernel.unchecked(thrown);
        }
    }

    /** Copies, because JDK 17 does not vectorise a loop over arrays at different offsets. */
    private void applyInPieces(double[] x, double[] out, int count) {
        double[] piece = new double[PIECE];
        for (int left = count; left > 0; left -= PIECE) {
            int length = Math.min(PIECE, left);
            System.arraycopy(x, count - left, piece, 0, length);
            apply(piece, piece, length);
            System.arraycopy(piece, 0, out, count - left, length);
        }
    }
}
