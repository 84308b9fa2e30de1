package org.alea.estimators;

import java.util.ArrayList;
import java.util.List;
import org.alea.api.Cancelled;
import org.alea.api.Warning;
import org.alea.api.estimator.Estimate;
import org.alea.api.estimator.Experiment;
import org.alea.contracts.GuardedSource;
import org.alea.contracts.NonFinite;
import org.alea.estimators.intervals.CriticalValues;
import org.alea.estimators.intervals.Interval;
import org.alea.estimators.intervals.Proportions;
import org.alea.estimators.moments.Moments;

/** Turns the moments of independent replications into means with intervals, and says where to be careful. */
final class Means {
    private final List<String> names;
    private final List<Moments> moments;
    private final long n;
    private final double t;
    private final Proportions proportions;
    private final boolean certain;

    /** The moments are those of each of the experiment's outputs. */
    Means(Experiment experiment, List<Moments> moments) {
        this.names = experiment.model().outputs();
        this.moments = moments;
        this.n = moments.isEmpty() ? 0 : moments.get(0).count();
        this.t = n < 2 ? Double.NaN : CriticalValues.student((1 - experiment.level()) / 2, n - 1);
        this.proportions = new Proportions(experiment.level());
        this.certain = moments.stream().allMatch(each -> each.min() == each.max()) && !draws(experiment);
    }

    Estimate estimate(int output, List<Estimate.Quantile> quantiles) {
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

    List<Warning> warnings() {
        List<NonFinite> nonFinite = new ArrayList<>();
        List<String> neverHit = new ArrayList<>();
        for (int output = 0; output < moments.size(); output++) {
            Moments of = moments.get(output);
            if (of.nonFinite() > 0) {
                nonFinite.add(new NonFinite(names.get(output), of.nonFinite(), of.firstNonFinite()));
            } else if (isEvent(of) && of.hits() == 0) {
                neverHit.add(names.get(output));
            }
        }
        List<Warning> warnings = new ArrayList<>();
        NonFinite.warning(nonFinite, n).ifPresent(warnings::add);
        if (!neverHit.isEmpty()) {
            String others = neverHit.size() > 1 ? " (and " + (neverHit.size() - 1) + " more of the outputs)" : "";
            warnings.add(new Warning(
                    "no-hits",
                    neverHit.get(0) + others + " was 0 in all " + n + " replications, so its interval bounds only"
                            + " the chance that it is not 0; if it can be, try a larger n"));
        }
        return warnings;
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

    /** Whether the model uses any randomness. It is stopped at its first draw. */
    private static boolean draws(Experiment experiment) {
        GuardedSource tripwire = new GuardedSource(
                () -> {
                    throw new IllegalStateException("the model draws");
                },
                true);
        try {
            experiment.model().evaluator().run(tripwire, 1, (columns, count) -> {});
            return false;
        } catch (RuntimeException drew) {
            // The run has made this replication without fault, so this is the tripwire, perhaps wrapped by a law.
            Cancelled.check();
            return true;
        }
    }
}
