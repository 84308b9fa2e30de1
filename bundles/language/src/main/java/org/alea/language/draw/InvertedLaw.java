package org.alea.language.draw;

import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.alea.contracts.Completed;

/** A law with {@code method="inversion"}: all as before, but for the sampler, which is the interface's default. */
record InvertedLaw(Law law) implements Completed {

    @Override
    public Law inner() {
        return law;
    }

    @Override
    public Support support() {
        return law.support();
    }

    @Override
    public double density(double x) {
        return law.density(x);
    }

    @Override
    public double logDensity(double x) {
        return law.logDensity(x);
    }

    @Override
    public double mass(double x) {
        return law.mass(x);
    }

    @Override
    public double cdf(double x) {
        return law.cdf(x);
    }

    @Override
    public double survival(double x) {
        return law.survival(x);
    }

    @Override
    public double quantile(double p) {
        return law.quantile(p);
    }

    @Override
    public double inverseSurvival(double p) {
        return law.inverseSurvival(p);
    }

    @Override
    public double mean() {
        return law.mean();
    }

    @Override
    public double variance() {
        return law.variance();
    }
}
