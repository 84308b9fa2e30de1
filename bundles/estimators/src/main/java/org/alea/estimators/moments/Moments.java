package org.alea.estimators.moments;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.DoubleBuffer;
import java.util.function.DoubleConsumer;

/**
 * The count, mean, spread and range of some values. Sums are taken about one of the values, so that they are exact for
 * whole numbers, 0 for a constant, and small for values far from 0. They merge by the rule of Chan, Golub and LeVeque.
 *
 * @param scale {@code sum} is in units of 2^scale, and {@code m2} in their square; 0 unless squares would overflow or
 *     vanish
 * @param sum of x - shift
 * @param m2 the sum of (x - mean)^2
 * @param min NaN if any value is, as is {@code max}
 * @param binary whether each value is 0 or 1
 * @param nonFinite how many values are NaN or infinite; with any, the sums mean nothing
 * @param firstNonFinite the place of the first of those, from 1
 */
public record Moments(
        long count,
        double shift,
        int scale,
        double sum,
        double m2,
        double min,
        double max,
        boolean binary,
        long nonFinite,
        long firstNonFinite) {

    public static final Moments NONE =
            new Moments(0, 0, 0, 0, 0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, true, 0, 0);

    /** Within this binary exponent, any difference of two values can be squared and summed 2^50 times. */
    private static final int SAFE_EXPONENT = 400;

    /** The moments of these values followed by those. */
    public Moments then(Moments later) {
        if (count == 0 || later.count == 0) {
            return count == 0 ? later : this;
        }
        long n = count + later.count;
        double least = Math.min(min, later.min);
        double greatest = Math.max(max, later.max);
        if (nonFinite + later.nonFinite > 0) {
            long first = nonFinite > 0 ? firstNonFinite : count + later.firstNonFinite;
            return withNonFinite(n, least, greatest, nonFinite + later.nonFinite, first);
        }
        int unit = scaleFor(least, greatest);
        double earlierSum = scaled(sum, scale - unit);
        double laterSum = scaled(later.sum, later.scale - unit);
        double step = scaled(later.shift, -unit) - scaled(shift, -unit);
        double delta = step + (laterSum / later.count - earlierSum / count);
        double squares = scaled(m2, 2 * (scale - unit))
                + scaled(later.m2, 2 * (later.scale - unit))
                + delta * delta * ((double) count * later.count / n);
        // Of the two shifts, the one nearer the mean stays, so that an outlier does not.
        double aboutEarlier = earlierSum + (laterSum + later.count * step);
        double aboutLater = laterSum + (earlierSum - count * step);
        boolean keep = Math.abs(aboutEarlier) <= Math.abs(aboutLater);
        return new Moments(
                n,
                keep ? shift : later.shift,
                unit,
                keep ? aboutEarlier : aboutLater,
                squares,
                least,
                greatest,
                binary && later.binary,
                0,
                0);
    }

    /** The mean, rounded once. With values that are not finite, it is what their sum would be. */
    public double mean() {
        if (nonFinite > 0) {
            return min + max;
        }
        if (sum == 0) {
            return shift + 0.0;
        }
        BigDecimal n = BigDecimal.valueOf(count);
        return new BigDecimal(sum)
                .multiply(new BigDecimal(Math.scalb(1.0, scale)))
                .add(new BigDecimal(shift).multiply(n))
                .divide(n, MathContext.DECIMAL128)
                .doubleValue();
    }

    /** With n - 1 as divisor, so NaN for one value. */
    public double variance() {
        return Math.scalb(m2 / (count - 1), 2 * scale);
    }

    /** Of the mean. It is right also where the variance is beyond the range of a double. */
    public double stdError() {
        return Math.scalb(Math.sqrt(m2 / (count - 1) / count), scale);
    }

    /** How many of the values are 1, where they are {@link #binary}. */
    public long hits() {
        return (long) (shift * count + sum);
    }

    public void store(DoubleConsumer out) {
        for (double field :
                new double[] {(double) count, shift, scale, sum, m2, min, max, binary ? 1 : 0, (double) nonFinite}) {
            out.accept(field);
        }
        out.accept((double) firstNonFinite);
    }

    public static Moments restore(DoubleBuffer in) {
        return new Moments(
                (long) in.get(),
                in.get(),
                (int) in.get(),
                in.get(),
                in.get(),
                in.get(),
                in.get(),
                in.get() == 1,
                (long) in.get(),
                (long) in.get());
    }

    /** From the sums of x - shift and of its square, both taken in units of 2^scale. */
    static Moments ofSums(long count, double shift, int scale, double sum, double squares, double min, double max) {
        // Between 0 and 1, a deviation from either end equals its square only at the ends.
        boolean binary = isBit(min) && isBit(max) && isBit(shift) && squares == Math.abs(sum);
        double m2 = Math.max(0, squares - sum * (sum / count));
        return new Moments(count, shift, scale, sum, m2, min, max, binary, 0, 0);
    }

    static Moments withNonFinite(long count, double min, double max, long nonFinite, long first) {
        return new Moments(count, 0, 0, Double.NaN, Double.NaN, min, max, false, nonFinite, first);
    }

    static int scaleFor(double min, double max) {
        double magnitude = Math.max(Math.abs(min), Math.abs(max));
        int exponent = Math.getExponent(magnitude);
        return magnitude == 0 || Math.abs(exponent) <= SAFE_EXPONENT ? 0 : exponent;
    }

    private static double scaled(double x, int exponent) {
        return exponent == 0 ? x : Math.scalb(x, exponent);
    }

    private static boolean isBit(double x) {
        return x == 0 || x == 1;
    }
}
