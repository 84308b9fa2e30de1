package org.alea.laws.family;

import org.alea.api.law.Law;
import org.alea.api.law.Support;

/** The limit of a continuous law whose spread is 0. As in R, its density is infinite at its one value. */
public record Degenerate(double value) implements Law {

    @Override
    public Support support() {
        return new Support(Support.Kind.MIXED, value, value);
    }

    @Override
    public double density(double x) {
        return x == value ? Double.POSITIVE_INFINITY : 0;
    }

    @Override
    public double mass(double x) {
        return x == value ? 1 : 0;
    }

    @Override
    public double cdf(double x) {
        return x >= value ? 1 : 0;
    }

    @Override
    public double quantile(double p) {
        return value;
    }

    @Override
    public double mean() {
        return value;
    }

    @Override
    public double variance() {
        return 0;
    }
}
