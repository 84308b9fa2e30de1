package org.alea.laws.check;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.alea.api.law.Support;
import org.alea.laws.family.Tail;

/**
 * Draws against the cdf. Every run of neighbouring bins is tested, so a broad, slight fault shows as well as a sharp one.
 * Each count is binomial, and Chernoff's bound holds for it however few draws are expected: a count k out of n, at
 * probability p, has a tail of at most exp(-n KL(k / n, p)), where KL is the Kullback-Leibler divergence.
 */
final class Bins {
    /** The chance that a right sampler fails one statistical check. */
    static final double FALSE_ALARM = 1e-9;

    /** Numerical inversion is allowed this error in probability. */
    private static final double INVERSION_ERROR = 1e-9;

    private final double[] shown;
    private final double[] edges;
    private final double[] least;
    private final double[] most;

    Bins(Landmarks marks) {
        boolean continuous = marks.law().support().kind() == Support.Kind.CONTINUOUS;
        shown = Arrays.stream(marks.points())
                .flatMap(x -> continuous ? DoubleStream.of(x) : DoubleStream.of(justBelow(marks, x), x))
                .filter(x -> Math.abs(x) < Landmarks.HUGE)
                .sorted()
                .distinct()
                .toArray();
        // A draw within rounding of an edge may fall on either side, so an edge's probability is known between bounds.
        double[] upper = Arrays.stream(shown).map(marks::above).toArray();
        least = Arrays.stream(shown).map(x -> marks.probability(Tail.LOWER, x)).toArray();
        most = Arrays.stream(upper)
                .map(x -> marks.probability(Tail.LOWER, marks.above(x)))
                .toArray();
        edges = Arrays.copyOf(upper, 2 * Integer.highestOneBit(Math.max(1, upper.length)));
        Arrays.fill(edges, upper.length, edges.length, Double.POSITIVE_INFINITY);
    }

    long[] noCounts() {
        return new long[edges.length];
    }

    void count(double[] draws, int count, long[] counts) {
        for (int i = 0; i < count; i++) {
            int bin = 0;
            for (int step = edges.length / 2; step > 0; step /= 2) {
                // The sign bit in place of a branch, which would be mispredicted half the time.
                bin += step & (int) (Double.doubleToRawLongBits(edges[bin + step - 1] - draws[i] + 0.0) >> 63);
            }
            counts[Math.min(bin, shown.length)]++;
        }
    }

    Outcome judge(long[] counts, long n, String draws) {
        int bins = shown.length + 1;
        double limit = StrictMath.log(bins * (bins + 1) / FALSE_ALARM);
        double worst = 0;
        Outcome outcome = Outcome.passed(draws + " fit the cdf in " + bins + " bins");
        for (int first = 0; first < bins; first++) {
            long seen = 0;
            for (int last = first; last < bins; last++) {
                seen += counts[last];
                double low = (last == shown.length ? 1 : least[last]) - (first == 0 ? 0 : most[first - 1]);
                double high = (last == shown.length ? 1 : most[last]) - (first == 0 ? 0 : least[first - 1]);
                double share = (double) seen / n;
                double p = Math.max(low - INVERSION_ERROR, Math.min(high + INVERSION_ERROR, share));
                double surprise = n * (term(share, p) + term(1 - share, 1 - p));
                // A tail is easier to read than an interval, so it is the one reported where it is nearly as bad.
                double rank = first == 0 || last == shown.length ? 1.25 * surprise : surprise;
                if (surprise > limit && rank > worst) {
                    worst = rank;
                    outcome = Outcome.failed(excess(first, last, seen, n, low / 2 + high / 2, draws));
                }
            }
        }
        return outcome;
    }

    /** Tells of the smaller side: the draws in the interval, or those outside it. */
    private String excess(int first, int last, long seen, long n, double p, String draws) {
        boolean outside = p > 0.75;
        String low = first == 0 ? "" : Figures.place(shown[first - 1]);
        String high = last == shown.length ? "" : Figures.place(shown[last]);
        String where;
        if (first == 0) {
            where = (outside ? "above " : "at or below ") + high;
        } else if (last == shown.length) {
            where = (outside ? "at or below " : "above ") + low;
        } else {
            where = (outside ? "outside (" : "in (") + low + ", " + high + "]";
        }
        double expected = Math.max(0, n * (outside ? 1 - p : p));
        return Figures.count(outside ? n - seen : seen) + " of " + draws + " lie " + where + ", where the cdf expects "
                + (expected < 100 ? Figures.rounded(expected, 2) : Figures.count(Math.round(expected)));
    }

    private static double justBelow(Landmarks marks, double x) {
        return marks.above(x) == x ? marks.below(x) : marks.below(marks.below(marks.below(x)));
    }

    private static double term(double share, double p) {
        return share == 0 || share == p ? 0 : share * StrictMath.log(share / Math.max(p, Double.MIN_NORMAL));
    }
}
