package org.alea.laws.hierarchy;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.alea.api.Mistake;
import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.api.law.Support;
import org.alea.laws.family.QuantileSearch;
import org.alea.laws.family.Tail;
import org.alea.laws.numeric.Doubles;
import org.alea.laws.numeric.Expectation;

/** A family's functions, averaged over the law of one parameter. */
record Marginal(Law prior, DoubleFunction<Law> given, Support support) implements Law {
    /** A parameter this far into its prior's tail may be out of the family's range, and then counts for nothing. */
    private static final double NEGLIGIBLE = 1e-30;

    /** An atom that moves with a continuous parameter has a density that no average of masses shows. */
    @Override
    public double density(double x) {
        boolean pure = support.kind() == Support.Kind.CONTINUOUS || support.kind() == Support.Kind.WHOLE;
        if (!pure && !prior.support().isDiscrete()) {
            throw new NoFormula("density");
        }
        double mass = pure ? 0 : mass(x);
        return mass > 0 ? mass : averageAt(x, law -> law.density(x));
    }

    @Override
    public double mass(double x) {
        return support.kind() == Support.Kind.CONTINUOUS ? 0 : averageAt(x, law -> law.mass(x));
    }

    @Override
    public double cdf(double x) {
        return x >= support.max() ? 1 : Math.min(1, averageAt(x, law -> law.cdf(x)));
    }

    @Override
    public double survival(double x) {
        return x < support.min() ? 1 : Math.min(1, averageAt(x, law -> law.survival(x)));
    }

    @Override
    public double quantile(double p) {
        return p > 0.5 ? inverseSurvival(1 - p) : p <= 0 ? support.min() : search(p, Tail.LOWER);
    }

    @Override
    public double inverseSurvival(double p) {
        return p > 0.5 ? quantile(1 - p) : p <= 0 ? support.max() : search(p, Tail.UPPER);
    }

    @Override
    public double mean() {
        return Expectation.under(prior).of(theta -> at(theta).mean());
    }

    @Override
    public double variance() {
        double mean = mean();
        return !Double.isFinite(mean)
                ? Math.abs(mean)
                : Expectation.under(prior).of(theta -> {
                    Law law = at(theta);
                    return law.variance() + (law.mean() - mean) * (law.mean() - mean);
                });
    }

    private double search(double p, Tail tail) {
        double guess = at(prior.quantile(0.5)).quantile(tail == Tail.LOWER ? p : 1 - p);
        return switch (support.kind()) {
            // An average has fewer digits than a formula, and must still reach a p that it equals.
            case WHOLE -> QuantileSearch.whole(this, p * (1 - tail.sign() * 1e-11), tail, guess);
            case CONTINUOUS -> QuantileSearch.continuous(this, p, tail, guess);
            default ->
                Doubles.least(
                        Math.nextDown(support.min()),
                        support.max(),
                        x -> tail.sign() * (tail.probability(this, x) - p) >= 0);
        };
    }

    /** Cut at the parameter whose median is x: under a wide prior, all of the average comes from close to it. */
    private double averageAt(double x, ToDoubleFunction<Law> figure) {
        double low = prior.quantile(NEGLIGIBLE);
        double high = prior.inverseSurvival(NEGLIGIBLE);
        boolean startsAbove = at(low).cdf(x) >= 0.5;
        double cut = prior.support().isDiscrete() || (at(high).cdf(x) >= 0.5) == startsAbove
                ? Double.POSITIVE_INFINITY
                : Doubles.least(low, high, theta -> (at(theta).cdf(x) >= 0.5) != startsAbove);
        DoubleUnaryOperator term = theta -> {
            try {
                return figure.applyAsDouble(at(theta));
            } catch (Mistake outOfRange) {
                if (theta < low || theta > high) {
                    return 0;
                }
                throw outOfRange;
            }
        };
        Expectation expectation = Expectation.under(prior);
        return expectation.of(term, Double.NEGATIVE_INFINITY, cut)
                + expectation.of(term, cut, Double.POSITIVE_INFINITY);
    }

    /** A continuous prior's quantile reaches an end of its support only by rounding. */
    private Law at(double theta) {
        Support range = prior.support();
        return given.apply(
                range.kind() != Support.Kind.CONTINUOUS
                        ? theta
                        : Math.min(
                                Math.max(theta, Math.nextUp(range.min()) + Double.MIN_NORMAL),
                                Math.nextDown(range.max())));
    }
}
