package org.alea.kernels;

/** The four operations and their kin, as loops simple enough for the JIT to vectorise. */
public final class Arithmetic {

    private Arithmetic() {}

    public static void add(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] + b[i];
        }
    }

    public static void add(double[] a, double b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] + b;
        }
    }

    public static void subtract(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] - b[i];
        }
    }

    public static void subtract(double a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a - b[i];
        }
    }

    public static void multiply(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * b[i];
        }
    }

    public static void multiply(double[] a, double b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * b;
        }
    }

    public static void divide(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] / b[i];
        }
    }

    public static void divide(double[] a, double b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] / b;
        }
    }

    public static void divide(double a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a / b[i];
        }
    }

    /** Rounds twice, as a multiplication followed by an addition does. */
    public static void affine(double[] x, double scale, double shift, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = x[i] * scale + shift;
        }
    }

    public static void min(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.min(a[i], b[i]);
        }
    }

    public static void min(double[] a, double b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.min(a[i], b);
        }
    }

    public static void max(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.max(a[i], b[i]);
        }
    }

    public static void max(double[] a, double b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.max(a[i], b);
        }
    }

    public static void sqrt(double[] x, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.sqrt(x[i]);
        }
    }
}
