package org.alea.laws.numeric;

/** A law's functions with next to no set-up. Each is NaN where it cannot be vouched for, or the formula looks wrong. */
@FunctionalInterface
public interface Shortcut {
    Shortcut NONE = p -> Double.NaN;

    /** For p strictly between 0 and 1. */
    double quantile(double p);

    default double cdf(double x) {
        return Double.NaN;
    }
}
