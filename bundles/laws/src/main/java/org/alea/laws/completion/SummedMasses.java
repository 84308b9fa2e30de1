package org.alea.laws.completion;

import java.util.function.DoubleUnaryOperator;
import org.alea.api.Mistake;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.Sampler;
import org.alea.api.law.Support;
import org.alea.api.value.Scalar;
import org.alea.laws.family.Lazy;
import org.alea.laws.family.QuantileSearch;
import org.alea.laws.family.Tail;
import org.alea.laws.numeric.DensityLaw;
import org.alea.laws.numeric.Expectation;
import org.apache.commons.numbers.core.Sum;

/**
 * The law on whole numbers with given masses. Those of a {@link MassWindow} are summed from each end. A longer tail is
 * integrated: the broken line through its masses has the same area as they have, less half of each end.
 */
final class SummedMasses implements Law {
    private final Written written;
    private final double first;
    private final double last;

    /** The mass below {@code first + i}, and from there on. */
    private final double[] below;

    private final double[] above;
    private final DoubleUnaryOperator farBelow;
    private final DoubleUnaryOperator farAbove;
    private final double total;
    private final Lazy<Double> mean = new Lazy<>(() -> expectation().mean());
    private final Lazy<CdfTable> table = new Lazy<>(() -> new CdfTable(this));

    SummedMasses(Written written) {
        this.written = written;
        MassWindow window = new MassWindow(written);
        double[] masses = window.masses();
        int size = masses.length;
        first = window.first();
        last = first + size - 1;
        farBelow = window.continues(Tail.LOWER)
                ? beyond(Tail.LOWER, first, support().min())
                : k -> 0;
        farAbove = window.continues(Tail.UPPER)
                ? beyond(Tail.UPPER, last, support().max())
                : k -> 0;
        below = new double[size + 1];
        above = new double[size + 1];
        below[0] = farBelow.applyAsDouble(first);
        above[size] = farAbove.applyAsDouble(last);
        Sum upwards = Sum.of(below[0]);
        Sum downwards = Sum.of(above[size]);
        for (int i = 0; i < size; i++) {
            below[i + 1] = upwards.add(masses[i]).getAsDouble();
            above[size - 1 - i] = downwards.add(masses[size - 1 - i]).getAsDouble();
        }
        total = below[size] + above[size];
        if (!(Math.abs(total - 1) <= DensityLaw.NEAR_ONE)) {
            throw new Mistake("the masses must sum to 1, but sum to " + Scalar.of(total)
                    + "; mend their constant or the support, or give a cdf if some mass lies far from the rest");
        }
    }

    @Override
    public Support support() {
        return written.support();
    }

    @Override
    public double density(double x) {
        double mass = written.density(x);
        return Double.isFinite(mass) ? mass / total : 0;
    }

    @Override
    public double cdf(double x) {
        double k = Math.floor(x);
        if (k > last || x >= support().max()) {
            return 1 - survival(x);
        }
        return (k < first ? farBelow.applyAsDouble(k + 1) : below[(int) (k - first) + 1]) / total;
    }

    @Override
    public double survival(double x) {
        double k = Math.floor(x);
        if (k < first) {
            return 1 - cdf(x);
        }
        return (k >= last ? farAbove.applyAsDouble(k) : above[(int) (k - first) + 1]) / total;
    }

    @Override
    public double quantile(double p) {
        return p > 0.5
                ? inverseSurvival(1 - p)
                : p <= 0 ? support().min() : QuantileSearch.whole(this, p, Tail.LOWER, first);
    }

    @Override
    public double inverseSurvival(double p) {
        return p > 0.5 ? quantile(1 - p) : p <= 0 ? support().max() : QuantileSearch.whole(this, p, Tail.UPPER, first);
    }

    @Override
    public double mean() {
        return mean.get();
    }

    @Override
    public double variance() {
        return expectation().variance(mean());
    }

    @Override
    public Sampler sampler(Source source) {
        return table.get().sampler(source);
    }

    private Expectation expectation() {
        return Expectation.asFarAsResolved(this, true, true);
    }

    /** The sum of the masses strictly beyond a whole number that is no nearer than {@code edge}. */
    private DoubleUnaryOperator beyond(Tail tail, double edge, double end) {
        DensityLaw line = new DensityLaw(this::brokenLine, Math.min(edge, end), Math.max(edge, end));
        double atEnd = written.density(end);
        return k -> {
            if (tail.sign() * (k - end) <= 0 || Double.isInfinite(k)) {
                return 0;
            }
            double area = line.integral() * tail.probability(line, k);
            return area == 0 ? 0 : Math.max(0, area + (atEnd - line.density(k) * line.integral()) / 2);
        };
    }

    private double brokenLine(double x) {
        double k = Math.floor(x);
        double left = written.density(k);
        return x == k ? left : left + (x - k) * (written.density(k + 1) - left);
    }
}
