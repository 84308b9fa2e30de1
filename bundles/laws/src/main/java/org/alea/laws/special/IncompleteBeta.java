package org.alea.laws.special;

import org.alea.kernels.Log;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * The tails of Beta(a, b). A point is given as both x and y = 1 - x, so that whichever is small keeps its digits.
 * Commons Numbers serves moderate shapes; it rounds 1 - x, which a large shape magnifies, so those have their own forms.
 */
public final class IncompleteBeta {
    private static final double MODERATE = 1e5;
    private static final double SMALL = 40;
    private static final double LARGE = 1e6;

    /** Below this shape, the far tail is proportional to the shape to the last digit. */
    private static final double TINY = 1e-100;

    /** Below these odds the lower tail is a pure power, for shapes up to 1e250. */
    private static final double LEAST_ODDS = 1e-290;

    /** The continued fraction needs about the root of the smaller shape. */
    private static final int MAX_TERMS = 20_000;

    private IncompleteBeta() {}

    /** P(X &le; x). */
    public static double lower(double a, double b, double x, double y) {
        if (x <= 0 || y <= 0) {
            return x <= 0 ? 0 : 1;
        }
        double least = Math.min(a, b);
        double most = Math.max(a, b);
        if (least < TINY) {
            return nearAtoms(a, b, x, y);
        }
        if (a == 0.5 && b == 0.5 && x > y) {
            // The library's complement is asin(sqrt(1 - y)) here, which keeps half the digits for a small y.
            return 1 - RegularizedBeta.value(y, b, a);
        }
        if (most <= MODERATE) {
            return Math.min(1, x <= y ? RegularizedBeta.value(x, a, b) : RegularizedBeta.complement(y, b, a));
        }
        if (least < SMALL) {
            return a < b ? nearGamma(a, b, -logOf(y, x), true) : nearGamma(b, a, -logOf(x, y), false);
        }
        if (least >= LARGE) {
            return nearNormal(a, b, x, y);
        }
        return a * y >= b * x ? fraction(a, b, x, y) : 1 - fraction(b, a, y, x);
    }

    /** P(X &gt; x), which is the lower tail of 1 - X. */
    @SuppressWarnings("ArgumentSelectionDefectChecker")
    public static double upper(double a, double b, double x, double y) {
        return lower(b, a, y, x);
    }

    /** P(X / (1 - X) &le; odds). The logarithm serves where the odds have overflowed or underflowed. */
    public static double lowerAtOdds(double a, double b, double odds, double logOdds) {
        double beyond = Math.abs(logOdds) + StrictMath.log(LEAST_ODDS);
        if (beyond <= 0) {
            return lower(a, b, odds / (1 + odds), 1 / (1 + odds));
        }
        if (logOdds < 0) {
            return lower(a, b, LEAST_ODDS, 1) * StrictMath.exp(-a * beyond);
        }
        return Math.min(1, lower(a, b, 1, LEAST_ODDS) - upper(a, b, 1, LEAST_ODDS) * StrictMath.expm1(-b * beyond));
    }

    /** ln(x^a y^b / B(a, b)) for positive x and y, in Loader's form, which does not cancel at large shapes. */
    public static double logKernel(double a, double b, double x, double y) {
        double n = a + b;
        if (n * Math.min(x, y) < Double.MIN_NORMAL) {
            return a * logOf(x, y) + b * logOf(y, x) - LogBeta.value(a, b);
        }
        return SaddlePoint.stirlingError(n)
                - SaddlePoint.stirlingError(a)
                - SaddlePoint.stirlingError(b)
                - SaddlePoint.deviance(a, n * x)
                - SaddlePoint.deviance(b, n * y)
                + 0.5 * (Log.of(a) + Log.of(b) - Log.of(n))
                - StandardNormal.LOG_ROOT_TWO_PI;
    }

    /** {@link #logKernel} at the x with these odds, which is the log density of the log odds. */
    public static double logKernelAtOdds(double a, double b, double odds, double logOdds) {
        return Math.abs(logOdds) + StrictMath.log(LEAST_ODDS) <= 0
                ? logKernel(a, b, odds / (1 + odds), 1 / (1 + odds))
                : (logOdds < 0 ? a : -b) * logOdds - LogBeta.value(a, b);
    }

    /** Roughly the log odds with lower tail p: the first term of the series far out, else a normal. */
    public static double guessLogOdds(double a, double b, double p) {
        double far = (Log.of(p) + Log.of(a) + LogBeta.value(a, b)) / a;
        double centre = Log.of(a / b);
        return far < Math.min(centre, 0) - 1.5 ? far : centre + StandardNormal.quantile(p) * Math.sqrt(1 / a + 1 / b);
    }

    private static double logOf(double x, double complement) {
        return x < 0.5 ? StrictMath.log(x) : StrictMath.log1p(-complement);
    }

    /** With one tiny shape nearly all the mass is at its end; with two, it is shared between the ends. */
    private static double nearAtoms(double a, double b, double x, double y) {
        if (Math.max(a, b) < 1e-50) {
            return b / (a + b);
        }
        return a < b ? 1 : b / TINY * lower(a, TINY, x, y);
    }

    /** For small a and large b, -ln(1 - X) is nearly a gamma. This takes two terms of the expansion about it. */
    private static double nearGamma(double a, double b, double minusLog, boolean lower) {
        double rate = b + (a - 1) / 2;
        double t = rate * minusLog;
        double weight = (a - 1) * a * (a + 1) / (24 * rate * rate);
        double sum = lower
                ? IncompleteGamma.lower(a, t) + weight * IncompleteGamma.lower(a + 2, t)
                : IncompleteGamma.upper(a, t) + weight * IncompleteGamma.upper(a + 2, t);
        return Math.max(0, Math.min(1, sum / (1 + weight)));
    }

    /**
     * The first term of Temme's uniform expansion (DLMF 8.18): Phi(z) + phi(z) (1/z - 1/u), where u is the standard score
     * and z^2 / 2 the deviance. Writing z^2 = u^2 (1 + u w) removes the cancellation at the mean.
     */
    private static double nearNormal(double a, double b, double x, double y) {
        double shareA = a / (a + b);
        double shareB = b / (a + b);
        double u = excess(a, b, x, y) / Math.sqrt(a * shareB);
        if (Math.abs(u) > 45) {
            return u < 0 ? 0 : 1;
        }
        double stepA = Math.sqrt(shareB / a);
        double stepB = Math.sqrt(shareA) / Math.sqrt(b);
        double w = shareB * stepA * skew(u * stepA) - shareA * stepB * skew(-u * stepB);
        double root = Math.sqrt(1 + u * w);
        double z = u * root;
        return Math.max(
                0, StandardNormal.cdf(z) - StrictMath.exp(StandardNormal.logDensity(z)) * w / (root * (1 + root)));
    }

    /** b x - a y, from the smaller of x and y alone and with exact products: at 1e15, rounding costs the ninth digit. */
    private static double excess(double a, double b, double x, double y) {
        if (a + b > 1e290) {
            return b * x - a * y;
        }
        DD total = DD.ofSum(a, b);
        return x <= y
                ? total.multiply(x).subtract(a).hi()
                : -total.multiply(y).subtract(b).hi();
    }

    /** (2 (s - ln(1 + s)) / s^2 - 1) / s, for |s| below 0.05. */
    private static double skew(double s) {
        double sum = 0;
        for (int k = 15; k >= 3; k--) {
            sum = -2.0 / k - s * sum;
        }
        return sum;
    }

    /** DiDonato and Morris's continued fraction (1992), by Lentz's method, for x up to the mean. */
    private static double fraction(double a, double b, double x, double y) {
        double gap = a * y - b * x + 1;
        double value = a / (a + 1) * gap;
        double c = value;
        double d = 0;
        for (int m = 1; m < MAX_TERMS; m++) {
            double span = a + 2 * m - 1;
            double numerator = (a + m - 1) / span * ((a + b + m - 1) * x / span) * m * ((b - m) * x);
            double denominator = m + m * ((b - m) * x / span) + (a + m) / (span + 2) * (gap + m * (1 + y));
            d = 1 / (denominator + numerator * d);
            c = denominator + numerator / c;
            value *= c * d;
            if (Math.abs(c * d - 1) < 1e-15) {
                break;
            }
        }
        return StrictMath.exp(logKernel(a, b, x, y)) / value;
    }
}
