package org.alea.laws.numeric;

import java.util.stream.IntStream;
import org.alea.api.Mistake;
import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.alea.api.value.Scalar;
import org.alea.laws.family.Lazy;

/** The law with a given quantile function. Making one checks on a grid that the function never falls. */
public class QuantileLaw implements Law {
    private static final int STEPS = 4096;
    private static final int TAIL_STEPS = 40;
    private static final double[] GRID = IntStream.range(1 - TAIL_STEPS, STEPS + TAIL_STEPS)
            .mapToDouble(i -> i < 1
                    ? Math.scalb(1.0 / STEPS, i - 1)
                    : i < STEPS ? (double) i / STEPS : 1 - Math.scalb(1.0 / STEPS, STEPS - 1 - i))
            .toArray();

    private final Curve function;
    private final Support support;
    private final Lazy<Double> mean = new Lazy<>(() -> expectation().mean());

    public QuantileLaw(Curve function) {
        this.function = function;
        double[] x = checkedGrid(function);
        int flats = 0;
        boolean whole = true;
        for (int i = 0; i < x.length; i++) {
            if (i > TAIL_STEPS && i < STEPS + TAIL_STEPS - 1) {
                flats += x[i] == x[i - 1] ? 1 : 0;
            }
            whole &= x[i] == Math.rint(x[i]);
        }
        double min = function.applyAsDouble(0);
        double max = function.applyAsDouble(1);
        min = min <= x[0] ? min : Double.NEGATIVE_INFINITY;
        max = max >= x[x.length - 1] ? max : Double.POSITIVE_INFINITY;
        Support.Kind kind = whole ? Support.Kind.WHOLE : flats > 0 ? Support.Kind.MIXED : Support.Kind.CONTINUOUS;
        // A step exactly at u = 0 or 1, as in floor(6 * u), has no probability.
        min = whole && Double.isFinite(min) ? x[0] : min;
        max = whole && Double.isFinite(max) ? x[x.length - 1] : max;
        support = new Support(kind, min, max);
    }

    /** A quantile function's values on a grid, over which it must never fall. */
    public static double[] checkedGrid(Curve function) {
        double[] x = function.at(GRID);
        double spread = Math.abs(x[x.length * 3 / 4] - x[x.length / 4]);
        for (int i = 0; i < x.length; i++) {
            checked(GRID[i], x[i]);
            if (i > 0 && x[i] < x[i - 1] && !(x[i - 1] - x[i] <= 1e-12 * (spread + Math.abs(x[i])))) {
                throw new Mistake(
                        "the quantile function is decreasing: it falls from " + Scalar.of(x[i - 1]) + " at u = "
                                + Scalar.of(GRID[i - 1]) + " to " + Scalar.of(x[i]) + " at u = " + Scalar.of(GRID[i]));
            }
        }
        return x;
    }

    /** A value of a quantile function, which must not be NaN. */
    public static double checked(double u, double x) {
        if (Double.isNaN(x)) {
            throw new Mistake("the quantile function is NaN at u = " + Scalar.of(u)
                    + "; it must be a number between u = 0 and 1");
        }
        return x;
    }

    @Override
    public final Support support() {
        return support;
    }

    @Override
    public final double quantile(double p) {
        return p <= 0 ? support.min() : p >= 1 ? support.max() : checked(p, function.applyAsDouble(p));
    }

    @Override
    public final double cdf(double x) {
        if (x < support.min() || x >= support.max()) {
            return x < support.min() ? 0 : 1;
        }
        if (x == support.min() && support.kind() == Support.Kind.CONTINUOUS) {
            return 0;
        }
        double p = Doubles.least(0, 1, u -> function.applyAsDouble(u) > x);
        return quantile(Math.nextDown(p)) == x ? Math.nextDown(p) : p < Double.MIN_NORMAL ? 0 : p;
    }

    @Override
    public final double mass(double x) {
        double step = support.kind() == Support.Kind.CONTINUOUS ? 0 : cdf(x) - cdf(Math.nextDown(x));
        return step > 1e-14 ? step : 0;
    }

    @Override
    public final double density(double x) {
        if (support.isDiscrete()) {
            return mass(x);
        }
        if (x < support.min() || x > support.max() || Double.isInfinite(x)) {
            return 0;
        }
        double spread = quantile(0.99) - quantile(0.01) + Math.abs(x - quantile(0.5));
        return Slope.of(this::cdf, x, support.min(), support.max(), spread > 0 ? spread : 1);
    }

    @Override
    public final double mean() {
        return mean.get();
    }

    @Override
    public final double variance() {
        return expectation().variance(mean());
    }

    private Expectation expectation() {
        return new Expectation(this, Expectation.Trust.ROUNDED);
    }
}
