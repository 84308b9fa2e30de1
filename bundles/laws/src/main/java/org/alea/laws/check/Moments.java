package org.alea.laws.check;

import org.alea.api.law.Law;
import org.alea.laws.numeric.Expectation;
import org.jspecify.annotations.Nullable;

/** The mean and the variance against integrals over the law's quantiles. */
final class Moments {
    private static final double TOLERANCE = 1e-6;

    private final Law law;
    private @Nullable Double integratedMean;

    Moments(Law law) {
        this.law = law;
    }

    Outcome mean() {
        double stated = law.mean();
        double found = integratedMean();
        double spread = law.inverseSurvival(0.01) - law.quantile(0.01);
        double scale = Double.isFinite(spread) ? Math.min(Math.abs(found), 1e3 * spread) + spread : 0;
        return compare("mean", stated, found, TOLERANCE * scale + 1e-8 * Math.abs(found));
    }

    Outcome variance() {
        double stated = law.variance();
        double mean = integratedMean();
        double found = Expectation.under(law).variance(mean);
        double rounding = 64 * Math.ulp(mean);
        return compare("variance", stated, found, 10 * TOLERANCE * found + rounding * (rounding + Math.sqrt(found)));
    }

    private double integratedMean() {
        if (integratedMean == null) {
            integratedMean = Expectation.under(law).mean();
        }
        return integratedMean;
    }

    private static Outcome compare(String name, double stated, double found, double tolerance) {
        boolean agree =
                Double.isFinite(found) ? Math.abs(stated - found) <= tolerance : Double.compare(stated, found) == 0;
        return agree
                ? Outcome.passed(Figures.of(stated) + ", as integration gives")
                : Outcome.failed("the " + name + " is given as " + Figures.of(stated) + ", but integration gives "
                        + Figures.of(found));
    }
}
