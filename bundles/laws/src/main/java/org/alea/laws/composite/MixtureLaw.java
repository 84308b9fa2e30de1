package org.alea.laws.composite;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.api.law.Sampler;
import org.alea.api.law.Support;
import org.alea.contracts.Approximable;
import org.alea.laws.family.QuantileSearch;
import org.alea.laws.family.SameRows;
import org.alea.laws.family.ScalarLaw;
import org.alea.laws.family.Tail;
import org.alea.laws.numeric.Doubles;
import org.alea.laws.table.Constant;
import org.apache.commons.numbers.core.Sum;

/** A mixture of laws of numbers. Where it has both atoms and a density, its density at an atom is the atom's mass. */
final class MixtureLaw extends ScalarLaw implements Approximable {
    /** Newton's answer is taken to lie within this share of the quantile, and is then checked. */
    private static final double NEAR = 0x1p-46;

    private final Weights weights;
    private final List<Law> laws;
    private final boolean approximate;

    MixtureLaw(Weights weights, List<Law> laws) {
        this(weights, laws, false);
    }

    private MixtureLaw(Weights weights, List<Law> laws, boolean approximate) {
        super(supportOf(weights.possible().mapToObj(c -> laws.get(c).support()).toList()), Mixture.COMPOSITION);
        this.weights = weights;
        this.laws = laws;
        this.approximate = approximate;
    }

    @Override
    public Law approximation() {
        List<Law> parts = laws.stream().map(Approximable::forFigures).toList();
        return parts.equals(laws) ? this : new MixtureLaw(weights, parts, true);
    }

    /** What is left when each component is restricted; empty where nothing is. */
    Optional<Part> restrict(Function<Law, Optional<Part>> restriction) {
        List<Part> parts = new ArrayList<>();
        weights.possible()
                .forEach(c -> restriction.apply(laws.get(c)).ifPresent(part -> parts.add(part.times(weights.get(c)))));
        return Part.join(parts);
    }

    @Override
    public double mass(double x) {
        return weights.average(c -> laws.get(c).mass(x));
    }

    @Override
    public double density(double x) {
        double mass = support().kind() == Support.Kind.CONTINUOUS ? 0 : mass(x);
        return mass > 0 || support().isDiscrete()
                ? mass
                : weights.average(c -> laws.get(c).density(x));
    }

    @Override
    public double logDensity(double x) {
        double mass = support().kind() == Support.Kind.CONTINUOUS ? 0 : mass(x);
        return mass >= Double.MIN_NORMAL
                ? StrictMath.log(mass)
                : weights.logAverage(c -> laws.get(c).logDensity(x));
    }

    @Override
    protected double lowerTail(double x) {
        return probability(Tail.LOWER, x);
    }

    @Override
    protected double upperTail(double x) {
        return probability(Tail.UPPER, x);
    }

    @Override
    protected double lowerQuantile(double p) {
        return solve(p, Tail.LOWER);
    }

    @Override
    protected double upperQuantile(double p) {
        return solve(p, Tail.UPPER);
    }

    @Override
    public double mean() {
        return weights.average(c -> laws.get(c).mean());
    }

    @Override
    public double variance() {
        return weights.variance(c -> laws.get(c).mean(), c -> laws.get(c).variance());
    }

    @Override
    protected Sampler sampler(String method, Source source) {
        return SameRows.sampler(new Composition(
                weights.choice(source), laws.size(), c -> SameRows.of(laws.get(c), source), false, source));
    }

    /** A tail near 1 comes from the other, since the chances need not sum to 1 exactly. */
    private double probability(Tail tail, double x) {
        double sum = weights.average(c -> tail.probability(laws.get(c), x));
        return sum < 0.9 ? sum : 1 - weights.average(c -> tail.other().probability(laws.get(c), x));
    }

    private double solve(double p, Tail tail) {
        DoubleUnaryOperator excess = x -> tail.sign() * excess(x, p, tail);
        if (approximate) {
            return betweenComponents(p, tail, excess);
        }
        double guess = support().kind() == Support.Kind.CONTINUOUS ? newton(p, tail) : Double.NaN;
        double margin = NEAR * Math.abs(guess);
        if (margin < INFINITY
                && excess.applyAsDouble(guess - margin) < 0
                && excess.applyAsDouble(guess + margin) >= 0) {
            return Doubles.least(guess - margin, guess + margin, x -> excess.applyAsDouble(x) >= 0);
        }
        return Crossing.of(this, p, excess);
    }

    /** An approximate component refuses its far tails, so the search stays between the components' own quantiles. */
    private double betweenComponents(double p, Tail tail, DoubleUnaryOperator excess) {
        DoubleSummaryStatistics ends = weights.possible()
                .mapToDouble(c -> tail == Tail.LOWER
                        ? laws.get(c).quantile(p)
                        : laws.get(c).inverseSurvival(p))
                .summaryStatistics();
        double low = ends.getMin();
        if (excess.applyAsDouble(low) >= 0) {
            return low;
        }
        return Doubles.least(low, ends.getMax(), x -> excess.applyAsDouble(x) >= 0);
    }

    private double newton(double p, Tail tail) {
        if (p > 0.5) {
            return newton(1 - p, tail.other());
        }
        try {
            double start = weights.average(c ->
                    tail == Tail.LOWER ? laws.get(c).quantile(p) : laws.get(c).inverseSurvival(p));
            return QuantileSearch.continuous(this, p, tail, start);
        } catch (NoFormula noDensity) {
            return Double.NaN;
        }
    }

    /**
     * The tail at x, less p. Each component gives its smaller tail, and the weights of those that x has passed are set
     * against p first. So the answer keeps its sign between components that lie far apart, and is 0 across a gap.
     */
    private double excess(double x, double p, Tail tail) {
        Sum passed = Sum.create();
        Sum ahead = Sum.create();
        double tails = 0;
        for (int c = 0; c < laws.size(); c++) {
            double weight = weights.get(c);
            double probability = weight > 0 ? tail.probability(laws.get(c), x) : 0;
            (probability > 0.5 ? passed : ahead).add(weight);
            tails += weight * (probability > 0.5 ? -tail.other().probability(laws.get(c), x) : probability);
        }
        double level = p > 0.5 ? ahead.getAsDouble() : passed.getAsDouble();
        double balance = p > 0.5 ? (1 - p) - level : level - p;
        return (Math.abs(balance) <= Math.min(2 * Math.ulp(p), level / 1024) ? 0 : balance) + tails;
    }

    private static Support supportOf(List<Support> supports) {
        double min = INFINITY;
        double max = -INFINITY;
        boolean continuous = true;
        boolean discrete = true;
        boolean whole = true;
        for (Support each : supports) {
            Support support = each.min() == each.max() ? Constant.at(each.min()).support() : each;
            min = Math.min(min, support.min());
            max = Math.max(max, support.max());
            continuous &= support.kind() == Support.Kind.CONTINUOUS;
            discrete &= support.isDiscrete();
            whole &= support.kind() == Support.Kind.WHOLE;
        }
        Support.Kind mixed = discrete ? Support.Kind.ATOMS : Support.Kind.MIXED;
        return new Support(continuous ? Support.Kind.CONTINUOUS : whole ? Support.Kind.WHOLE : mixed, min, max);
    }
}
