package org.alea.fitting.fit;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.alea.api.Mistake;
import org.alea.api.law.Support;

/** Maximises a likelihood over the parameters that vary continuously, and tells a peak from a ridge or a wall. */
record Ascent(PinnedFamily family, Sample sample) {
    private static final int COARSE = 60;
    private static final int FINE = 3000;

    /** A loss of log-likelihood that shows a parameter to matter. */
    static final double NOTICEABLE = 1e-3;

    Slice slice(Sample data, double[] theta, Set<Integer> held) {
        return new Slice(family, each -> family.cost(each, data), theta, held);
    }

    Optional<Peak> polish(double[] theta, Set<Integer> held) {
        return Newton.climb(slice(sample, theta, held), sample.n(), false);
    }

    /** The best peak from starts that all have a finite cost. */
    Peak from(List<double[]> starts, Set<Integer> held) {
        Sample coarse = sample.thinned(COARSE);
        double[] rough = best(coarse, starts, held, 1e-7 * sample.n());
        Optional<Peak> smooth = polish(rough, held);
        if (smooth.isPresent()) {
            return smooth.get();
        }
        // A sketch of the data can run off along a ridge where the whole has a peak, so the first start is tried again.
        Sample fine = sample.thinned(FINE);
        double[] theta = best(fine, List.of(rough, starts.get(0)), held, 1e-7);
        return polish(theta, held).orElseGet(() -> irregular(fine, theta, held));
    }

    private double[] best(Sample data, List<double[]> starts, Set<Integer> held, double tolerance) {
        return starts.stream()
                .map(start -> NelderMead.minimise(slice(data, start, held), 0.05 * data.n(), tolerance, 3))
                .min(Comparator.comparingDouble(theta -> family.cost(theta, data)))
                .orElseThrow();
    }

    private Peak irregular(Sample fine, double[] theta, Set<Integer> held) {
        double cost = family.cost(theta, sample);
        if (!Double.isFinite(cost)) {
            throw new Mistake("no law of the family was found that holds all the values");
        }
        Slice slice = slice(fine, theta, held);
        double[] t = slice.origin();
        for (int i = 0; i < t.length; i++) {
            if (pressesOnData(slice, i)) {
                return new Peak(
                        theta,
                        cost,
                        Peak.Kind.SINGULAR,
                        "the end of its support closes on the data, where the likelihood has no regular maximum");
            }
        }
        if (family.figure(theta, sample::recorded) < 1e-10) {
            return new Peak(
                    theta,
                    cost,
                    Peak.Kind.EDGE,
                    "the search ran to the edge of the parameter space, where almost no loss reaches the deductible");
        }
        for (int i = 0; i < t.length; i++) {
            if (isLevel(fine, slice, i, held)) {
                return Peak.edge(theta, cost, family.free().get(slice.parameter(i)));
            }
        }
        double[] settled = NelderMead.minimise(slice(sample, theta, held), 1, 1e-11, 6);
        double least = family.cost(settled, sample);
        if (least - family.cost(NelderMead.minimise(slice(sample, settled, held), 0.01, 1e-11, 1), sample)
                > NOTICEABLE) {
            return new Peak(settled, least, Peak.Kind.EDGE, "the likelihood was still rising when the search ended");
        }
        return Newton.climb(slice(sample, settled, held), sample.n(), true)
                .orElseGet(() -> new Peak(
                        settled,
                        least,
                        Peak.Kind.CORNER,
                        "no standard errors: the likelihood is not smooth at its maximum"));
    }

    /** Whether this coordinate moves an end of the support that has all but met a value. */
    private boolean pressesOnData(Slice slice, int i) {
        double[] t = slice.origin();
        Support here = family.law(slice.theta(t)).support();
        double[] moved = slice.theta(Slice.shifted(t, i, 1e-3 * (Math.abs(t[i]) + 1e-3)));
        double near = 1e-6 * sample.exact().spread();
        return !here.isDiscrete()
                && ((sample.exact().min() - here.min() < near
                                && family.figure(moved, law -> law.support().min()) != here.min())
                        || (here.max() - sample.exact().max() < near
                                && family.figure(moved, law -> law.support().max()) != here.max()));
    }

    /** Whether the other parameters can make up for a large move of this one. */
    private boolean isLevel(Sample data, Slice slice, int i, Set<Integer> held) {
        double[] t = slice.origin();
        double here = slice.at(t);
        double move = slice.axis(i).isLinear() ? Math.max(Math.abs(t[i]) / 2, slice.step(t, here, i, 1)) : 1;
        Set<Integer> more = new HashSet<>(held);
        more.add(slice.parameter(i));
        return DoubleStream.of(move, -move).anyMatch(by -> {
            Slice rest = slice(data, slice.theta(Slice.shifted(t, i, by)), more);
            return family.cost(NelderMead.minimise(rest, 0.05 * data.n(), NOTICEABLE / 100, 2), data)
                    < here + NOTICEABLE;
        });
    }
}
