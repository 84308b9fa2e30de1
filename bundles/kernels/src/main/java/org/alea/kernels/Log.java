package org.alea.kernels;

/**
 * The natural logarithm, within 2 ulp. The single and the block form give the same bits.
 *
 * <p>With x = 2^k (1 + f), 1 + f between sqrt(1/2) and sqrt(2), and s = f / (2 + f), ln(1 + f) = 2 atanh(s) = f - s (f
 * - s^2 q(s^2)). No step fuses a multiplication with an addition.
 */
public final class Log {
    static final long ONE = 0x3FF0000000000000L;
    static final long ROOT_HALF = 0x3FE6A09E667F3BCDL;
    static final long FRACTION = (1L << 52) - 1;

    /** The bits of 2^52: a small whole number put in their low end is added to it, with no conversion. */
    static final long TWO_52 = 0x4330000000000000L;

    static final double BIAS = 0x1p52 + 1023;

    // q(z) = C0 + C1 z + ... + C6 z^6 comes from a Remez exchange at 50 digits (mpmath) for (2 atanh(s) / s - 2) / z,
    // z = s^2, with weight z / 2 + 1e-5. Rounded to doubles, it leaves a relative error below 0.012 * 2^-53.
    private static final double C0 = 0x1.5555555555592p-1;
    private static final double C1 = 0x1.999999997fe60p-2;
    private static final double C2 = 0x1.24924941f1f6fp-2;
    private static final double C3 = 0x1.c71c5202acbe6p-3;
    private static final double C4 = 0x1.74664142ed5fdp-3;
    private static final double C5 = 0x1.39a168c6fb6bbp-3;
    private static final double C6 = 0x1.2f0956d4412adp-3;

    private Log() {}

    public static double of(double x) {
        long bits = centred(x);
        return combine(remainder(bits), exponent(x, bits));
    }

    public static void of(double[] x, double[] out, int count) {
        if (count < Kernel.SHORTEST) {
            for (int i = 0; i < count; i++) {
                out[i] = of(x[i]);
            }
        } else {
            Passes.BOTH.apply(x, out, count);
        }
    }

    /** Finds f and k. */
    static int reduce(double[] x, double[] remainders, double[] exponents, int from, int to) {
        for (int i = from; i < to; i++) {
            double value = x[i];
            long bits = centred(value);
            remainders[i] = remainder(bits);
            exponents[i] = exponent(value, bits);
        }
        return to;
    }

    /** The bits of x, made normal, and moved so that their exponent steps at sqrt(2). */
    private static long centred(double x) {
        return Double.doubleToRawLongBits(x < Double.MIN_NORMAL ? x * 0x1p54 : x) + (ONE - ROOT_HALF);
    }

    private static double remainder(long bits) {
        return Double.longBitsToDouble((bits & FRACTION) + ROOT_HALF) - 1;
    }

    /** k; or the logarithm itself where that is not finite, which {@link #combine} then passes on. */
    private static double exponent(double x, long bits) {
        double k = Double.longBitsToDouble(bits >>> 52 | TWO_52) - BIAS;
        if (x >= Double.MIN_NORMAL) {
            return x <= Double.MAX_VALUE ? k : x;
        }
        return x > 0 ? k - 54 : x == 0 ? Double.NEGATIVE_INFINITY : Double.NaN;
    }

    private static double combine(double f, double k) {
        double s = f / (f + 2);
        double z = s * s;
        double z2 = z * z;
        double even = ((z2 * C6 + C4) * z2 + C2) * z2 + C0;
        double odd = (z2 * C5 + C3) * z2 + C1;
        double correction = (f - (odd * z + even) * z) * s - k * Exp.LN2_LOW;
        return k * Exp.LN2_HIGH + (f - correction);
    }

    private static final class Passes extends TwoPasses {
        static final Passes BOTH = new Passes();

        Passes() {
            super(Kernel.LOG);
        }

        @Override
        void first(double[] x, double[] remainders, double[] companions, int from, int to) {
            reduce(x, remainders, companions, from, to);
        }

        @Override
        void second(double[] remainders, double[] companions, int count) {
            for (int i = 0; i < count; i++) {
                remainders[i] = combine(remainders[i], companions[i]);
            }
        }
    }
}
