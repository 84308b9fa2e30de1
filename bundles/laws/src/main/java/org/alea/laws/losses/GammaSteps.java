package org.alea.laws.losses;

/**
 * Differences of ln Gamma, which give the moments of powers of an exponential. Taken from ln Gamma itself they would
 * cancel for a short step, so the argument is raised by the recurrence and Stirling's series is differenced by hand.
 */
final class GammaSteps {
    /** From here on, the terms of the series that are left out are below 1e-12 of the result. */
    private static final double STIRLING = 400;

    private GammaSteps() {}

    /** ln Gamma(z + h) - ln Gamma(z), for positive z and z + h. */
    static double first(double z, double h) {
        if (h > Double.MAX_VALUE) {
            return h;
        }
        double sum = 0;
        double c = z;
        for (int n = 1; Math.min(c, c + h) < STIRLING; n++) {
            sum -= StrictMath.log1p(h / c);
            c = z + n;
        }
        double end = c + h;
        double corrections = h / c / end * ((1 / (c * c) + 1 / (c * end) + 1 / (end * end)) / 360 - 1.0 / 12);
        return sum + ((c - 0.5) * StrictMath.log1p(h / c) - h) + h * StrictMath.log(end) + corrections;
    }

    /** ln Gamma(z + 2h) - 2 ln Gamma(z + h) + ln Gamma(z), for positive z and z + 2h. */
    static double second(double z, double h) {
        double c = z + h;
        if (Math.abs(h) > 0.5 * c) {
            return h > Double.MAX_VALUE / 1000 ? Double.POSITIVE_INFINITY : first(c, h) - first(z, h);
        }
        double sum = 0;
        for (int n = 1; c - Math.abs(h) < STIRLING; n++) {
            sum -= StrictMath.log1p(-(h / c) * (h / c));
            c = z + h + n;
        }
        double r = h / c;
        double main = (c - 0.5) * StrictMath.log1p(-r * r) + h * (StrictMath.log1p(r) - StrictMath.log1p(-r));
        return sum + main + r * r / (6 * c * (1 - r * r));
    }

    /** The variance of scale Y, from ln E Y and ln E Y^2 - 2 ln E Y. */
    static double variance(double scale, double first, double second) {
        double logSpread = 0.5 * (second > Ratios.IN_RANGE ? second : StrictMath.log(StrictMath.expm1(second)));
        double sd = Ratios.exp(first + logSpread, scale);
        return sd * sd;
    }
}
