package org.alea.laws.composite;

import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.api.law.Support;

/** The probabilities of intervals under a law with a cdf, to nine digits even where they are narrow or far out. */
record Intervals(Law law) {
    /** Below this a tail is too near underflow to be used. */
    static final double LEAST_TAIL = 1e-290;

    /** A log density below this has too few digits after its point. */
    static final double LEAST_LOG_DENSITY = -1e6;

    /** A difference under this share of its terms has lost digits that the density can restore. */
    private static final double CANCELLED = 1e-3;

    /** How well a sum of the density must agree with the tails, or else it has met a spike or a pole. */
    private static final double AGREEMENT = 1e-9;

    /** The point that a half-open interval starts from, if it is to include x. */
    double before(double x) {
        return law.support().kind() == Support.Kind.CONTINUOUS ? x : Math.nextDown(x);
    }

    /** P(low &lt; X &le; high). */
    Share share(double low, double high) {
        if (low >= high) {
            return Share.NONE;
        }
        double below = law.cdf(low);
        double outer = below < 0.5 ? law.cdf(high) : law.survival(low);
        Share difference = Share.of(Math.max(0, outer - (below < 0.5 ? below : law.survival(high))));
        if ((outer >= LEAST_TAIL && difference.value() >= CANCELLED * outer) || !DensitySum.suits(law)) {
            return difference;
        }
        try {
            DensitySum sum = new DensitySum(law, low, high);
            if (sum.logUnit() < 2 * LEAST_LOG_DENSITY) {
                return difference;
            }
            Share summed = sum.share();
            double miss = Math.abs(summed.probability() - difference.value());
            return miss <= AGREEMENT * outer + LEAST_TAIL ? summed : difference;
        } catch (NoFormula noDensity) {
            return difference;
        }
    }
}
