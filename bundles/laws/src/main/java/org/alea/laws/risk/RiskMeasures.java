package org.alea.laws.risk;

import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.contracts.Approximable;
import org.alea.laws.aggregate.AggregateLaw;
import org.alea.laws.family.ScalarLaw;
import org.alea.laws.numeric.Expectation;
import org.alea.laws.numeric.Integral;

/** Means of the parts of a law, as integrals or sums over its quantiles. */
final class RiskMeasures {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double HIGHEST_APPROXIMATE = 0.999;

    private RiskMeasures() {}

    /** The mean of the quantiles above p. An atom at the quantile counts for the share of it that lies above p. */
    static double tailMean(Law law, double p) {
        if (p == 0) {
            return law.mean();
        }
        if (p == 1 || law.support().min() == law.support().max()) {
            return law.support().max();
        }
        double mean = meanIfKnown(law);
        if (mean == INFINITY) {
            return mean;
        }
        Law known = Approximable.forFigures(law);
        if (known instanceof AggregateLaw sum) {
            return sum.tailMean(p);
        }
        return known.equals(law) ? integratedTailMean(law, p, mean) : approximateTailMean(known, p, mean);
    }

    /** For a law built from compound sums. The tail is a difference of means, which loses digits as p nears 1. */
    private static double approximateTailMean(Law law, double p, double mean) {
        double q = law.quantile(p);
        if (Double.isFinite(law.support().max())) {
            return q + area(law, q, law.support().max()) / (1 - p);
        }
        if (Double.isNaN(mean) || p > HIGHEST_APPROXIMATE) {
            throw new NoFormula("tail mean here");
        }
        return q + (mean - law.support().min() - area(law, law.support().min(), q)) / (1 - p);
    }

    /** The area under an approximate survival function, which spares it the far tails that it would refuse. */
    private static double area(Law law, double from, double to) {
        if (from >= to) {
            return 0;
        }
        if (Double.isFinite(from)) {
            Integral area = Integral.of(law::survival, new double[] {from, to}, x -> 1e-7);
            if (area.error() <= 1e-6 * area.size()) {
                return area.value();
            }
        }
        throw new NoFormula("risk measure here");
    }

    private static double integratedTailMean(Law law, double p, double mean) {
        double q = p > 0.5 ? law.inverseSurvival(1 - p) : law.quantile(p);
        if (q >= law.support().max()) {
            return q;
        }
        double share = p > 0.5 ? (1 - p) - law.survival(q) : law.cdf(q) - p;
        // Both tails of a law that is centred near 0 would cancel, and leave only their errors.
        double above = p < 0.5 && q < 0 && Double.isFinite(mean)
                ? mean - expectation(law).of(x -> x, -INFINITY, q)
                : expectation(law).of(x -> x, q, INFINITY);
        return Math.max(q, Math.min(law.support().max(), (above + (share == 0 ? 0 : q * share)) / (1 - p)));
    }

    /** E[min(X, limit)]. */
    static double limitedMean(Law law, double limit) {
        if (limit <= law.support().min()) {
            return limit;
        }
        if (limit >= law.support().max()) {
            return law.mean();
        }
        Law known = Approximable.forFigures(law);
        if (known instanceof AggregateLaw sum) {
            return sum.limitedMean(limit);
        }
        if (!known.equals(law)) {
            return known.support().min() + area(known, known.support().min(), limit);
        }
        double above = law.survival(limit);
        if (above < Double.MIN_NORMAL && Double.isFinite(meanIfKnown(law))) {
            return law.mean();
        }
        double below = law.cdf(limit) < 1e-290 ? 0 : expectation(law).of(x -> x, -INFINITY, limit);
        return Math.min(limit, below + limit * above);
    }

    /** A law from a user's formula or a plug-in may lose its tails to rounding. */
    private static Expectation expectation(Law law) {
        return law instanceof ScalarLaw ? Expectation.under(law) : Expectation.asFarAsResolved(law, true, true);
    }

    private static double meanIfKnown(Law law) {
        try {
            return law.mean();
        } catch (NoFormula unknown) {
            return Double.NaN;
        }
    }
}
