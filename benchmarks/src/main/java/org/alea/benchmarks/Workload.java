package org.alea.benchmarks;

/** What is measured: drawing values, and finding their mean and variance. */
public enum Workload {
    NORMAL("Normal(0, 1)", "Normal(0, 1)", 0, 1),
    LOG_NORMAL("LogNormal(7, 1)", "LogNormal(7, 1)", Math.exp(7.5), Math.expm1(1) * Math.exp(15)),
    /** The moments are Black and Scholes's price and the payoff's variance, by quadrature. */
    OPTION(
            "Call option",
            "Z ~ Normal(0, 1); exp(-0.05) * max(100 * exp(0.03 + 0.2 * Z) - 100, 0)",
            10.450584,
            216.66086);

    /** The values in one call of a benchmark: enough that compiling the model is a small part of Alea's time. */
    static final int VALUES = 1 << 27;

    private final String title;
    private final String model;
    private final double mean;
    private final double variance;

    Workload(String title, String model, double mean, double variance) {
        this.title = title;
        this.model = model;
        this.mean = mean;
        this.variance = variance;
    }

    String title() {
        return title;
    }

    String model() {
        return model;
    }

    /** Fails a contestant that computed something else: a mean 7 standard errors off, or a variance 5% off. */
    void check(double foundMean, double foundVariance) {
        boolean close = Math.abs(foundMean - mean) < 7 * Math.sqrt(variance / VALUES)
                && Math.abs(foundVariance / variance - 1) < 0.05;
        if (!close) {
            throw new IllegalStateException(title + " has mean " + mean + " and variance " + variance
                    + ", but the benchmark found " + foundMean + " and " + foundVariance);
        }
    }
}
