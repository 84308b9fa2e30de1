package org.alea.kernels;

/**
 * The natural exponential, within 2 ulp. The single and the block form give the same bits.
 *
 * <p>With x = k ln 2 + r and |r| at most ln(2)/2, exp(x) = 2^k (1 + r + r^2 q(r)). No step fuses a multiplication with
 * an addition, so a processor without that instruction gets the same bits at full speed.
 */
public final class Exp {
    /** Below this size of x, the result is a normal double. */
    static final double USUAL = 708;

    /** Adding this rounds to a whole number, and leaves it in the low bits. */
    static final double ROUNDER = 0x1.8p52;

    static final double INVERSE_LN2 = 0x1.71547652b82fep0;

    /** The first 40 bits of ln 2, whose product with any exponent is exact. */
    static final double LN2_HIGH = 0x1.62e42fefa2p-1;

    static final double LN2_LOW = 0x1.9ef35793c7673p-41;

    // q(r) = C2 + C3 r + ... + C11 r^9 comes from a Remez exchange at 50 digits (mpmath) for (exp(r) - 1 - r) / r^2,
    // with weight (r^2 + 0.01) / exp(r). Rounded to doubles, it leaves a relative error in exp below 0.14 * 2^-53.
    private static final double C2 = 0x1.0000000000004p-1;
    private static final double C3 = 0x1.555555555550bp-3;
    private static final double C4 = 0x1.5555555552064p-5;
    private static final double C5 = 0x1.1111111125c45p-7;
    private static final double C6 = 0x1.6c16c17fb2f3cp-10;
    private static final double C7 = 0x1.a01a012c16ce1p-13;
    private static final double C8 = 0x1.a019a4b621849p-16;
    private static final double C9 = 0x1.71df303796aeap-19;
    private static final double C10 = 0x1.28a4981af0100p-22;
    private static final double C11 = 0x1.ad5c35e28820cp-26;

    private Exp() {}

    public static double of(double x) {
        if (Math.abs(x) < USUAL) {
            return scaled(x, 0);
        }
        if (Math.abs(x) < 750) {
            // The last multiplication rounds once into the subnormals, or overflows.
            return x < 0 ? scaled(x, 100) * 0x1p-100 : scaled(x, -100) * 0x1p100;
        }
        return x < 0 ? 0 : x + Double.POSITIVE_INFINITY;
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

    /** Finds r and 2^k. A rare x gets r = 0 and its whole result in place of 2^k. */
    static int reduce(double[] x, double[] remainders, double[] powers, int from, int to) {
        for (int i = from; i < to; i++) {
            double value = x[i];
            if (Math.abs(value) < USUAL) {
                double rounded = value * INVERSE_LN2 + ROUNDER;
                remainders[i] = remainder(value, rounded - ROUNDER);
                powers[i] = power(rounded, 0);
            } else {
                remainders[i] = 0;
                powers[i] = of(value);
            }
        }
        return to;
    }

    /** exp(x) times 2^extra, which must be a normal double. */
    private static double scaled(double x, long extra) {
        double rounded = x * INVERSE_LN2 + ROUNDER;
        return near(remainder(x, rounded - ROUNDER)) * power(rounded, extra);
    }

    private static double remainder(double x, double k) {
        return x - k * LN2_HIGH - k * LN2_LOW;
    }

    private static double power(double rounded, long extra) {
        return Double.longBitsToDouble(((Double.doubleToRawLongBits(rounded) + extra) << 52) + Log.ONE);
    }

    private static double near(double r) {
        double r2 = r * r;
        double even = (((r2 * C10 + C8) * r2 + C6) * r2 + C4) * r2 + C2;
        double odd = (((r2 * C11 + C9) * r2 + C7) * r2 + C5) * r2 + C3;
        return (odd * r + even) * r2 + r + 1;
    }

    private static final class Passes extends TwoPasses {
        static final Passes BOTH = new Passes();

        Passes() {
            super(Kernel.EXP);
        }

        @Override
        void first(double[] x, double[] remainders, double[] companions, int from, int to) {
            reduce(x, remainders, companions, from, to);
        }

        @Override
        void second(double[] remainders, double[] companions, int count) {
            for (int i = 0; i < count; i++) {
                remainders[i] = near(remainders[i]) * companions[i];
            }
        }
    }
}
