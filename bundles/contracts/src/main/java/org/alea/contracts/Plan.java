package org.alea.contracts;

import java.util.List;

/**
 * All that decides a simulation's result: plain values that can be stored or sent.
 *
 * @param estimator its name, perhaps with arguments
 */
public record Plan(Draws draws, String estimator, double level, List<Double> quantiles) {

    public Plan {
        quantiles = List.copyOf(quantiles);
    }
}
