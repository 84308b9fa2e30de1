package org.alea.api.law;

import org.alea.api.engine.Source;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A law of single numbers. Give its {@link #support} and whichever functions you know: from a density, a cdf or a
 * quantile alone, Alea works out the others and a sampler. What you give is used as you gave it.
 *
 * <p>Alea asks your functions only about finite numbers of the support, its ends included, and only about whole numbers
 * if the support is whole. Probabilities lie strictly between 0 and 1. Alea answers for you everywhere else, so a law
 * that Alea hands to you may be asked about any number but NaN, and any probability from 0 to 1.
 */
@ConsumerType
public non-sealed interface Law extends Distribution {

    Support support();

    /** The density; for a discrete law, the mass. */
    default double density(double x) {
        throw new NoFormula("density");
    }

    default double logDensity(double x) {
        return StrictMath.log(density(x));
    }

    /** P(X = x). Only a law whose support is {@link Support.Kind#MIXED} needs to give it. */
    default double mass(double x) {
        return switch (support().kind()) {
            case CONTINUOUS -> 0;
            case WHOLE, ATOMS -> density(x);
            case MIXED -> throw new NoFormula("mass");
        };
    }

    /** P(X &le; x). */
    default double cdf(double x) {
        throw new NoFormula("cdf");
    }

    /** P(X &gt; x). Give it where you can: the default loses the digits of the upper tail. */
    default double survival(double x) {
        return 1 - cdf(x);
    }

    /** The least x with {@code cdf(x) >= p}; at 0, the lower end of the support. */
    default double quantile(double p) {
        throw new NoFormula("quantile");
    }

    /** The least x with {@code survival(x) <= p}; at 1, the lower end of the support. */
    default double inverseSurvival(double p) {
        return quantile(1 - p);
    }

    /** Infinite where one tail's integral diverges, and NaN where both do. */
    default double mean() {
        throw new NoFormula("mean");
    }

    /** Infinite where the second moment is, and NaN where the mean is NaN. */
    default double variance() {
        throw new NoFormula("variance");
    }

    /** A new sampler that takes all its randomness from {@code source}. Called once for each chunk of a run. */
    default Sampler sampler(Source source) {
        return (out, count) -> {
            source.uniforms(out, count);
            for (int i = 0; i < count; i++) {
                out[i] = quantile(out[i]);
            }
        };
    }

    @Override
    default String kind() {
        return "a law";
    }
}
