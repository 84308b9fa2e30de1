package org.alea.testing.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.api.law.Sampler;
import org.alea.api.law.Support;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Tests of draws against a law. Each raises a false alarm on a right sampler with chance {@link #FALSE_ALARM}. */
public final class Fit {
    /** Small enough that a suite of several thousand tests passes for more than 99 sets of seeds in 100. */
    public static final double FALSE_ALARM = 1e-6;

    /** The two-sided normal quantile of the false-alarm rate. */
    private static final double SCORE = 4.9;

    private static final int LEAST_EXPECTED = 20;
    private static final int MIDDLE_BINS = 32;

    private Fit() {}

    /** {@code count} draws, asked for in blocks of {@code block}. */
    public static double[] draws(Sampler sampler, int count, int block) {
        double[] draws = new double[count];
        double[] column = new double[block];
        for (int at = 0; at < count; at += block) {
            int size = Math.min(block, count - at);
            sampler.fill(column, size);
            System.arraycopy(column, 0, draws, at, size);
        }
        return draws;
    }

    /** Checks the support, and then the bins; or the mean and variance, for a law with no quantile. */
    public static void assertFits(double[] draws, Law law) {
        Support support = law.support();
        boolean whole = support.kind() == Support.Kind.WHOLE;
        assertThat(Arrays.stream(draws)
                        .filter(x -> !(x >= support.min() && x <= support.max()) || (whole && x != Math.rint(x)))
                        .findFirst())
                .as("a draw outside the support")
                .isEmpty();
        try {
            assertThat(pValue(draws, law)).as("chi-squared p-value").isGreaterThan(FALSE_ALARM);
        } catch (NoFormula e) {
            double mean = law.mean();
            assertMean(draws, mean);
            assertMean(Arrays.stream(draws).map(x -> (x - mean) * (x - mean)).toArray(), law.variance());
        }
    }

    public static void assertMean(double[] draws, double expected) {
        double mean = Arrays.stream(draws).average().orElseThrow();
        double squares = Arrays.stream(draws).map(x -> (x - mean) * (x - mean)).sum();
        assertThat(mean).isCloseTo(expected, within(SCORE * Math.sqrt(squares) / draws.length));
    }

    /** Pearson's test on 32 equal bins, whose two ends are halved again and again down to 20 expected draws. */
    public static double pValue(double[] draws, Law law) {
        double[] edges = edges(law, (double) LEAST_EXPECTED / draws.length);
        long[] counts = new long[edges.length + 1];
        for (double x : draws) {
            int at = Arrays.binarySearch(edges, x + 0.0);
            counts[at < 0 ? -at - 1 : at]++;
        }
        double statistic = 0;
        double below = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            double upTo = bin < edges.length ? law.cdf(edges[bin]) : 1;
            double expected = (upTo - below) * draws.length;
            statistic += (counts[bin] - expected) * (counts[bin] - expected) / expected;
            below = upTo;
        }
        return edges.length == 0 ? 1 : ChiSquaredDistribution.of(edges.length).survivalProbability(statistic);
    }

    /** Upper ends of bins that each hold about {@code least} or more. Atoms and underflow merge bins. */
    private static double[] edges(Law law, double least) {
        TreeSet<Double> candidates = new TreeSet<>();
        for (int i = 1; i < MIDDLE_BINS; i++) {
            candidates.add(law.quantile((double) i / MIDDLE_BINS));
        }
        for (double p = 0.5 / MIDDLE_BINS; p >= least; p /= 2) {
            candidates.add(law.quantile(p));
            candidates.add(law.inverseSurvival(p));
        }
        DoubleStream.Builder edges = DoubleStream.builder();
        double below = 0;
        for (double x : candidates) {
            if (law.cdf(x) - below >= 0.9 * least
                    && law.survival(x) >= 0.9 * least
                    && (x == 0 || Math.abs(x) > 1e-300)) {
                edges.add(x + 0.0);
                below = law.cdf(x);
            }
        }
        return edges.build().toArray();
    }
}
