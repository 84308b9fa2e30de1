package org.alea.laws.numeric;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.alea.api.Mistake;
import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.api.law.Support;
import org.alea.laws.family.Tail;

/**
 * Expectations under any law that has quantiles, to about 1e-11 of E|g(X)|. The answer is infinite where one tail's
 * integral diverges, and NaN where both do with opposite signs. Where eight digits cannot be vouched for (six, in a
 * tail known only to an absolute error), or a sum has over ten million uneven terms, {@link NoFormula} is thrown.
 *
 * <p>The function g may have kinks and jumps. Where it is 0 outside a narrow interval, give the interval.
 */
public final class Expectation {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** An interval with less than this share of its tail is integrated over x: its cdfs would cancel. */
    private static final double NARROW = 1e-3;

    private final Law law;
    private final Trust trust;

    Expectation(Law law, Trust trust) {
        this.law = law;
        this.trust = trust;
    }

    public static Expectation under(Law law) {
        return new Expectation(law, Trust.FULL);
    }

    /**
     * For a law whose formulas may lose a tail to rounding or overflow. Where a tail is said to keep its digits, it is
     * followed as far as its quantiles are seen to move.
     */
    public static Expectation asFarAsResolved(Law law, boolean lowerKeepsDigits, boolean upperKeepsDigits) {
        Support support = law.support();
        for (double floor : new double[] {1e-100, 1e-30}) {
            if ((Double.isFinite(support.min()) || (lowerKeepsDigits && moves(law::quantile, floor)))
                    && (Double.isFinite(support.max()) || (upperKeepsDigits && moves(law::inverseSurvival, floor)))) {
                return new Expectation(law, new Trust(floor, 0));
            }
        }
        return new Expectation(law, Trust.ROUNDED);
    }

    private static boolean moves(DoubleUnaryOperator quantile, double p) {
        try {
            double far = quantile.applyAsDouble(p * 1e-10);
            return Math.abs(far) < Double.MAX_VALUE && far != quantile.applyAsDouble(p);
        } catch (Mistake overflow) {
            return false;
        }
    }

    /** E[g(X)]. */
    public double of(DoubleUnaryOperator g) {
        return of(g, -INFINITY, INFINITY);
    }

    /** E[g(X); low &lt; X &le; high], not divided by the interval's probability. To include low, give nextDown(low). */
    public double of(DoubleUnaryOperator g, double low, double high) {
        return figure("expectation", g, low, high);
    }

    public double mean() {
        return figure("mean", x -> x, -INFINITY, INFINITY);
    }

    /** The variance, given the mean: infinite or NaN where that is. */
    public double variance(double mean) {
        return Double.isFinite(mean)
                ? figure("variance", x -> (x - mean) * (x - mean), -INFINITY, INFINITY)
                : Math.abs(mean);
    }

    private double figure(String name, DoubleUnaryOperator g, double low, double high) {
        if (!(low < high)) {
            return 0;
        }
        if (isNarrow(low, high)) {
            double[] edges = {low, high};
            return vouched(name, Integral.of(x -> g.applyAsDouble(x) * law.density(x), edges, x -> 0), false);
        }
        Descent lower = new Descent(law, g, Tail.LOWER, low, high, trust);
        Descent upper = new Descent(law, g, Tail.UPPER, low, high, trust);
        Integral sum = lower.rest().plus(upper.rest());
        if (Double.isFinite(sum.value()) && Double.isFinite(sum.error())) {
            sum = law.support().isDiscrete()
                    ? sum.plus(Summation.of(law, g, points(lower, upper)))
                    : lower.integral().plus(upper.integral());
        }
        return vouched(name, sum, lower.isCoarse() || upper.isCoarse());
    }

    private static double[] points(Descent lower, Descent upper) {
        return DoubleStream.concat(Arrays.stream(lower.points()), Arrays.stream(upper.points()))
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray();
    }

    private boolean isNarrow(double low, double high) {
        Support support = law.support();
        if (support.kind() != Support.Kind.CONTINUOUS || low <= support.min() || high >= support.max()) {
            return false;
        }
        boolean lower = law.cdf(low) < 0.5;
        double outer = lower ? law.cdf(high) : law.survival(low);
        double mass = outer - (lower ? law.cdf(low) : law.survival(high));
        if (!(mass < NARROW * outer)) {
            return false;
        }
        try {
            // The density must account for the interval's probability, as it does not where it has a spike or pole.
            Integral found = Integral.of(law::density, new double[] {low, high}, x -> 0);
            return found.error() <= 1e-10 * found.size() && Math.abs(found.value() - mass) <= 1e-12 * outer;
        } catch (NoFormula noDensity) {
            return false;
        }
    }

    private static double vouched(String name, Integral integral, boolean coarse) {
        boolean known = Double.isFinite(integral.value())
                ? integral.error() <= (coarse ? 1e-6 : 1e-8) * integral.size()
                : Double.isFinite(integral.error());
        if (!known) {
            throw new NoFormula(name + " that can be computed reliably");
        }
        return integral.value();
    }

    /**
     * How far a law's tails can be believed.
     *
     * @param floor the least tail probability whose quantile is known
     * @param grain the absolute error of tail probabilities, as where the upper tail is 1 - cdf
     */
    record Trust(double floor, double grain) {
        static final Trust FULL = new Trust(1e-305, 0);
        static final Trust ROUNDED = new Trust(0, 0x1p-53);
    }
}
