package org.alea.api.estimator;

import java.util.List;

/**
 * The estimate of one output's mean, with its interval from {@code low} to {@code high}.
 *
 * @param variance of the output itself, not of the estimate
 */
public record Estimate(
        String name,
        double mean,
        double stdError,
        double low,
        double high,
        double variance,
        double min,
        double max,
        List<Quantile> quantiles) {

    public Estimate {
        quantiles = List.copyOf(quantiles);
    }

    /**
     * The estimate of a quantile, with its interval.
     *
     * @param tvar the mean of the quantiles above {@code p}
     * @param resolution how far {@code value} can be from the quantile of the full sample; 0 when it is that quantile
     */
    public record Quantile(double p, double value, double low, double high, double tvar, double resolution) {}
}
