package org.alea.contracts;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import org.alea.api.Warning;
import org.alea.api.engine.Generator;
import org.alea.api.law.Law;

/** The figures that sum up a sample or a law. A sample holds at least one value and no NaN, and is sorted in place. */
public interface Describer {
    Figures describe(double[] sample);

    Figures describe(Law law);

    /**
     * Intervals for the mean, the median and the sd. It throws {@code Cancelled} soon after its thread is interrupted.
     *
     * @param progress told how many resamples are done
     */
    Intervals bootstrap(double[] sample, int resamples, double level, Generator generator, IntConsumer progress);

    /**
     * A figure that does not exist, or cannot be had exactly, is empty, and a warning says why.
     *
     * @param kurtosis the excess over a normal law's
     */
    record Figures(
            OptionalDouble mean,
            OptionalDouble variance,
            OptionalDouble sd,
            double min,
            double max,
            OptionalDouble median,
            OptionalDouble skewness,
            OptionalDouble kurtosis,
            List<Quantile> quantiles,
            List<Warning> warnings) {}

    /** The value with a share {@code p} at or below it. */
    record Quantile(double p, double value) {}

    /** What a bootstrap found. */
    record Intervals(Interval mean, Interval median, Interval sd, List<Warning> warnings) {}

    /**
     * One statistic's interval.
     *
     * @param method "BCa" or "percentile"
     */
    record Interval(double low, double high, double stdError, String method) {}
}
