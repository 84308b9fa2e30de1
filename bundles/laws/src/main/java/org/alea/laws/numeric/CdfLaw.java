package org.alea.laws.numeric;

import org.alea.api.Mistake;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.Sampler;
import org.alea.api.law.Support;
import org.alea.api.value.Scalar;
import org.alea.laws.family.Lazy;

/** The law with a given cdf, which may have steps and flat stretches. A cdf above 0 at min is an atom there. */
public final class CdfLaw implements Law {
    private static final double ROUNDING = 1e-12;

    /** Beyond this size, a formula that has reached 0 or 1 may overflow as it likes. */
    private static final double FAR = 1e30;

    private final Curve function;
    private final Support support;
    private final Inverse inverse;
    private final Lazy<Double> mean = new Lazy<>(() -> expectation().mean());
    private double low;
    private double high;

    public CdfLaw(Curve function, double min, double max) {
        this.function = function;
        findRange(min, max);
        inverse = new Inverse(this::cdf, this::quantile, low, high);
        double inAtoms = 0;
        boolean whole = true;
        for (double x : inverse.steps()) {
            inAtoms += mass(x);
            whole &= x == Math.rint(x);
        }
        Support.Kind discrete = whole ? Support.Kind.WHOLE : Support.Kind.ATOMS;
        Support.Kind kind = inAtoms == 0 ? Support.Kind.CONTINUOUS : inAtoms < 1 - 1e-9 ? Support.Kind.MIXED : discrete;
        double first = quantile(Double.MIN_VALUE);
        double last = quantile(1);
        support = new Support(kind, mass(first) > 0 ? first : min, mass(last) > 1e-10 ? last : max);
    }

    @Override
    public Support support() {
        return support;
    }

    @Override
    public double cdf(double x) {
        if (x < low || x >= high) {
            return x < low ? 0 : 1;
        }
        double p = function.applyAsDouble(x);
        p = Double.isNaN(p) ? function.applyAsDouble(Math.nextUp(x)) : p;
        check(x, p);
        return Doubles.clamp(p, 0, 1);
    }

    /** A step is an atom if it dwarfs its neighbours, as the steps of a steep continuous cdf do not. */
    @Override
    public double mass(double x) {
        double before = Math.nextDown(x);
        double step = cdf(x) - cdf(before);
        double beside = cdf(Math.nextUp(x)) - cdf(x) + cdf(before) - cdf(Math.nextDown(before));
        return step > 1e-15 && step > 100 * beside ? step : 0;
    }

    @Override
    public double density(double x) {
        if (support.isDiscrete()) {
            return mass(x);
        }
        if (x < low || x > high) {
            return 0;
        }
        double spread = inverse.at(0.99) - inverse.at(0.01) + Math.abs(x - inverse.at(0.5));
        return Slope.of(this::cdf, x, low, high, spread > 0 ? spread : 1);
    }

    @Override
    public double quantile(double p) {
        // The support is still unknown while the constructor looks for the outermost atoms.
        if (support != null && (p <= 0 || p >= 1)) {
            return p <= 0 ? support.min() : support.max();
        }
        return Doubles.least(Math.nextDown(low), high, x -> cdf(x) >= p);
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
        return inverse.sampler(source);
    }

    private Expectation expectation() {
        return new Expectation(this, Expectation.Trust.ROUNDED);
    }

    /** Walks outwards from the middle of the law, as far as the formula can be believed. */
    private void findRange(double min, double max) {
        double[] x = Grid.coarse(Math.nextDown(min), Math.nextUp(max));
        if (x.length < 2) {
            throw new Mistake("min and max are too close together, or too far from 0");
        }
        x[0] = Double.isFinite(min) ? min : x[0];
        x[x.length - 1] = Double.isFinite(max) ? max : x[x.length - 1];
        double[] p = function.at(x);
        int middle = 0;
        double best = Double.POSITIVE_INFINITY;
        for (int i = 0; i < x.length; i++) {
            double distance = Math.abs(p[i] - 0.5) + (Math.abs(x[i]) > FAR ? 0.6 : 0);
            if (distance < best) {
                best = distance;
                middle = i;
            }
        }
        check(x[middle], p[middle]);
        int first = walk(x, p, middle, -1);
        int last = walk(x, p, middle, 1);
        if ((p[first] > 1e-10 && Double.isInfinite(min)) || p[last] < 1 - 1e-10) {
            int end = p[last] < 1 - 1e-10 ? last : first;
            throw notAProbability(x[end], p[end]);
        }
        low = x[first];
        high = x[last];
    }

    private static int walk(double[] x, double[] p, int start, int side) {
        int good = start;
        for (int i = start + side; i >= 0 && i < x.length; i += side) {
            boolean done = side > 0 ? p[good] >= 1 - ROUNDING : p[good] <= ROUNDING;
            if (done
                    && (Double.isNaN(p[i])
                            || (Math.abs(x[i]) > FAR && !((p[i] - p[good]) * side > 0 && p[i] >= 0 && p[i] <= 1)))) {
                break;
            }
            if (Double.isNaN(p[i]) && i == good + side) {
                continue;
            }
            check(x[i], p[i]);
            if ((p[i] - p[good]) * side < -ROUNDING) {
                int left = Math.min(i, good);
                int right = Math.max(i, good);
                throw Inverse.decreasing(x[left], p[left], x[right], p[right]);
            }
            good = i;
        }
        return good;
    }

    private static void check(double x, double p) {
        if (!(p >= -ROUNDING && p <= 1 + ROUNDING)) {
            throw notAProbability(x, p);
        }
    }

    public static Mistake notAProbability(double x, double p) {
        return new Mistake(
                "the cdf must run from 0 to 1 between min and max, but is " + Scalar.of(p) + " at x = " + Scalar.of(x));
    }
}
