package org.alea.kernels;

/** The natural exponential, within 2 ulp. The single and the block form give the same bits. */
public final class Exp {

    private Exp() {}

    public static double of(double x) {
        return StrictMath.exp(x);
    }

    public static void of(double[] x, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = of(x[i]);
        }
    }
}
