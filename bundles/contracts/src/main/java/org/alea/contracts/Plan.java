package org.alea.contracts;

import java.util.List;

/**
 * All that decides a simulation's result: plain values that can be stored or sent.
 *
 * @param estimator its name, perhaps with arguments
 */
public record Plan(Draws draws, String estimator, double level, List<Double> quantiles, Goal goal) {

    public Plan {
        quantiles = List.copyOf(quantiles);
    }

    /** A plan that makes all its n replications. */
    public Plan(Draws draws, String estimator, double level, List<Double> quantiles) {
        this(draws, estimator, level, quantiles, Goal.NONE);
    }
}
