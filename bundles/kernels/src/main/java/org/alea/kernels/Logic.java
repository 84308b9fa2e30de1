package org.alea.kernels;

/** Comparisons, which give 1 or 0, and choice. A NaN in a comparison or a test gives NaN, so that it is never hidden. */
public final class Logic {

    private Logic() {}

    public static void less(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Double.isNaN(a[i]) || Double.isNaN(b[i]) ? Double.NaN : a[i] < b[i] ? 1 : 0;
        }
    }

    public static void lessOrEqual(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Double.isNaN(a[i]) || Double.isNaN(b[i]) ? Double.NaN : a[i] <= b[i] ? 1 : 0;
        }
    }

    public static void equal(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Double.isNaN(a[i]) || Double.isNaN(b[i]) ? Double.NaN : a[i] == b[i] ? 1 : 0;
        }
    }

    public static void notEqual(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Double.isNaN(a[i]) || Double.isNaN(b[i]) ? Double.NaN : a[i] != b[i] ? 1 : 0;
        }
    }

    /** {@code a} where the test is not 0, else {@code b}. */
    public static void select(double[] test, double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Double.isNaN(test[i]) ? Double.NaN : test[i] != 0 ? a[i] : b[i];
        }
    }
}
