package org.alea.kernels;

/** The natural logarithm, within 2 ulp. The single and the block form give the same bits. */
public final class Log {

    private Log() {}

    public static double of(double x) {
        return StrictMath.log(x);
    }

    public static void of(double[] x, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = of(x[i]);
        }
    }
}
