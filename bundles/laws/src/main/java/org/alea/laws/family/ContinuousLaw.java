package org.alea.laws.family;

import org.alea.api.law.Support;

/** A law with a density. Where its quantiles have no formula, they are solved for. */
public abstract class ContinuousLaw extends ScalarLaw {

    protected ContinuousLaw(double min, double max, String method) {
        super(Support.continuous(min, max), method);
    }

    /** The log density at a finite x in the support, its ends included. */
    protected abstract double logDensityInside(double x);

    /** Where the search for a quantile starts. A poor guess, even NaN, costs only time. */
    protected double guess(double p, Tail tail) {
        return mean();
    }

    @Override
    public final double logDensity(double x) {
        return x < support().min() || x > support().max() || Double.isInfinite(x) ? -INFINITY : logDensityInside(x);
    }

    @Override
    protected double lowerQuantile(double p) {
        return solve(p, Tail.LOWER);
    }

    @Override
    protected double upperQuantile(double p) {
        return solve(p, Tail.UPPER);
    }

    private double solve(double p, Tail tail) {
        return p > 0.5 ? solve(1 - p, tail.other()) : QuantileSearch.continuous(this, p, tail, guess(p, tail));
    }
}
