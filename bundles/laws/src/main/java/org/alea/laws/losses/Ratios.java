package org.alea.laws.losses;

/** Logarithms of ratios and their inverses, which keep their digits near 1 and where the ratio is no double. */
final class Ratios {
    /** e^x is a normal double for x within this distance of 0. */
    static final double IN_RANGE = 700;

    private Ratios() {}

    /** ln(x / scale). */
    static double log(double x, double scale) {
        double ratio = x / scale;
        if (ratio > 0.5 && ratio < 2) {
            return StrictMath.log1p((x - scale) / scale);
        }
        return ratio >= Double.MIN_NORMAL && ratio <= Double.MAX_VALUE
                ? StrictMath.log(ratio)
                : StrictMath.log(x) - StrictMath.log(scale);
    }

    /** ln(1 + x / scale). */
    static double log1p(double x, double scale) {
        return x / scale > Double.MAX_VALUE ? log(x, scale) : StrictMath.log1p(x / scale);
    }

    /** scale e^y. */
    static double exp(double y, double scale) {
        return Math.abs(y) < IN_RANGE ? scale * StrictMath.exp(y) : StrictMath.exp(y + StrictMath.log(scale));
    }

    /** scale (e^y - 1). */
    static double expm1(double y, double scale) {
        return y < IN_RANGE ? scale * StrictMath.expm1(y) : exp(y, scale);
    }
}
