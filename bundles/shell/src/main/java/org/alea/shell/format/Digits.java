package org.alea.shell.format;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers for a reader, in a form that a model accepts: 0.25, 1.5e-9, inf. */
public final class Digits {
    private static final int LEAST_PLAIN_EXPONENT = -5;
    private static final int GREATEST_PLAIN_EXPONENT = 15;

    private Digits() {}

    /** The fewest digits that read back as this double. */
    public static String exact(double x) {
        return Double.isFinite(x) ? of(decimal(x).stripTrailingZeros()) : nonFinite(x);
    }

    /** At most this many significant digits, though no digit before the point is dropped from a plain number. */
    public static String significant(double x, int digits) {
        if (!Double.isFinite(x)) {
            return nonFinite(x);
        }
        BigDecimal all = decimal(x);
        int whole = exponent(all) > GREATEST_PLAIN_EXPONENT ? 0 : exponent(all) + 1;
        return of(all.round(new MathContext(Math.max(digits, whole))).stripTrailingZeros());
    }

    /** Rounded at the second significant digit of its error; to four digits where the error is 0 or unknown. */
    public static String within(double x, double error) {
        if (!Double.isFinite(x) || !Double.isFinite(error) || error <= 0) {
            return significant(x, 4);
        }
        int scale = 1 - exponent(decimal(error).round(new MathContext(2)));
        BigDecimal rounded = decimal(x).setScale(scale, RoundingMode.HALF_EVEN);
        return rounded.precision() > 17 ? exact(x) : of(rounded);
    }

    /** With its thousands marked: 1,000,000. */
    public static String count(long n) {
        StringBuilder text = new StringBuilder(Long.toString(n));
        for (int i = text.length() - 3; i > (n < 0 ? 1 : 0); i -= 3) {
            text.insert(i, ',');
        }
        return text.toString();
    }

    /** A share with all its digits: 0.995 is 99.5%. */
    public static String percent(double share) {
        return of(decimal(share).movePointRight(2).stripTrailingZeros()) + "%";
    }

    /** A time, as closely as anyone waiting cares: 0.25 s, 40 s, 12 min, 3.5 h. */
    public static String duration(double seconds) {
        if (seconds < 120) {
            return significant(Math.max(seconds, 0.001), 2) + " s";
        }
        return seconds < 7200 ? significant(seconds / 60, 2) + " min" : significant(seconds / 3600, 2) + " h";
    }

    static String of(BigDecimal x) {
        if (x.signum() == 0) {
            return x.scale() > 0 && x.scale() <= 1 - LEAST_PLAIN_EXPONENT ? x.toPlainString() : "0";
        }
        int exponent = exponent(x);
        return exponent >= LEAST_PLAIN_EXPONENT && exponent <= GREATEST_PLAIN_EXPONENT
                ? x.toPlainString()
                : x.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    private static BigDecimal decimal(double x) {
        return new BigDecimal(NumberOutput.toString(x, true));
    }

    private static int exponent(BigDecimal x) {
        return x.precision() - x.scale() - 1;
    }

    private static String nonFinite(double x) {
        return Double.isNaN(x) ? "NaN" : x > 0 ? "inf" : "-inf";
    }
}
