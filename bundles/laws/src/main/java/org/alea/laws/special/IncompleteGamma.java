package org.alea.laws.special;

import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The two tails of Gamma(a, 1). Commons Numbers sums a series whose length grows as the root of a, so large shapes
 * take the first two terms of Temme's uniform expansion (DLMF 8.12); the third is below 1e-12 of the result.
 */
public final class IncompleteGamma {
    private static final double LARGE = 1e5;

    /** Below this shape, the upper tail is proportional to the shape to the last digit. */
    private static final double TINY = 1e-100;

    /** A tail is 0 as a double once its exponent is past this. */
    private static final double UNDERFLOW = 750;

    private IncompleteGamma() {}

    public static double lower(double a, double x) {
        if (x == 0 || Double.isInfinite(x)) {
            return x == 0 ? 0 : 1;
        }
        return a >= LARGE ? temme(a, x, -1) : a < TINY ? 1 : Math.min(1, RegularizedGamma.P.value(a, x));
    }

    public static double upper(double a, double x) {
        if (x == 0 || Double.isInfinite(x)) {
            return x == 0 ? 1 : 0;
        }
        if (a < TINY) {
            return a / TINY * RegularizedGamma.Q.value(TINY, x);
        }
        return a >= LARGE ? temme(a, x, 1) : Math.min(1, RegularizedGamma.Q.value(a, x));
    }

    private static double temme(double a, double x, int side) {
        double deviance = SaddlePoint.deviance(a, x);
        if (deviance > UNDERFLOW) {
            return side * (x - a) > 0 ? 0 : 1;
        }
        double z = Math.copySign(Math.sqrt(2 * deviance), x - a);
        double eta = z / Math.sqrt(a);
        double rest = 1.0 / 864 + eta * (1.0 / 2835 + eta * (-139.0 / 777_600 + eta / 25_515));
        double c0 = -1.0 / 3 + eta * (1.0 / 12 + eta * (-2.0 / 135 + eta * rest));
        double c1 = -1.0 / 540 + eta * (-1.0 / 288 + eta / 378);
        double correction = StrictMath.exp(StandardNormal.logDensity(z)) * (c0 + c1 / a) / Math.sqrt(a);
        return Math.max(0, StandardNormal.cdf(-side * z) + side * correction);
    }
}
