package org.alea.estimators;

import java.util.List;
import org.alea.api.estimator.Estimate;
import org.alea.api.estimator.Experiment;
import org.alea.estimators.intervals.CriticalValues;
import org.alea.estimators.intervals.Interval;
import org.alea.estimators.intervals.Proportions;
import org.alea.estimators.moments.Moments;
import org.alea.estimators.watch.Watched;

/** Turns the moments of independent replications into means with intervals. */
public final class Means {
    private final List<String> names;
    private final List<Moments> moments;
    private final long n;
    private final double t;
    private final Proportions proportions;
    private final boolean certain;

    /** The moments are those of each of the experiment's outputs. */
    public Means(Experiment experiment, List<Moments> moments) {
        this.names = experiment.model().outputs();
        this.moments = moments;
        this.n = moments.isEmpty() ? 0 : moments.get(0).count();
        this.t = n < 2 ? Double.NaN : CriticalValues.student((1 - experiment.level()) / 2, n - 1);
        this.proportions = new Proportions(experiment.level());
        this.certain = Watched.isCertain(experiment, moments);
    }

    public Estimate estimate(int output, List<Estimate.Quantile> quantiles) {
        Moments of = moments.get(output);
        double mean = of.mean();
        Interval interval = interval(of, mean);
        return new Estimate(
                names.get(output),
                mean,
                of.stdError(),
                interval.low(),
                interval.high(),
                of.variance(),
                of.min(),
                of.max(),
                quantiles);
    }

    private Interval interval(Moments of, double mean) {
        if (of.nonFinite() > 0) {
            return new Interval(Double.NaN, Double.NaN);
        }
        if (n == 1) {
            return new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        if (isEvent(of)) {
            return proportions.interval(of.hits(), n);
        }
        return new Interval(mean - t * of.stdError(), mean + t * of.stdError());
    }

    private boolean isEvent(Moments of) {
        return of.binary() && n > 1 && !certain;
    }
}
