package org.alea.estimators.describe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import org.alea.api.Mistake;
import org.alea.api.Warning;
import org.alea.api.engine.Source;
import org.alea.contracts.Describer.Interval;
import org.alea.contracts.Describer.Intervals;

/**
 * Resamples a sorted sample. A resample is how often each value was drawn, so its median needs no sorting, and the order
 * of the user's rows changes nothing.
 */
final class Bootstrap {
    /** The limit on the sample's size times the number of resamples. */
    private static final long MOST_DRAWS = 2_000_000_000L;

    private static final int BLOCK = 4096;
    private static final int FEW = 20;

    private final double[] sorted;
    private final int n;
    private final int resamples;
    private final double level;
    private final int exponent;
    private final double centre;
    /** Each value less the middle one, over 2^exponent: small numbers, and exact for whole ones. */
    private final double[] offsets;

    private final int[] counts;
    private final List<Warning> warnings = new ArrayList<>();

    Bootstrap(double[] sorted, int resamples, double level) {
        check(sorted, resamples, level);
        this.sorted = sorted;
        this.resamples = resamples;
        this.level = level;
        n = sorted.length;
        exponent = SampleFigures.exponent(sorted);
        centre = Math.scalb(sorted[n / 2], -exponent);
        offsets = new double[n];
        Arrays.setAll(offsets, i -> Math.scalb(sorted[i], -exponent) - centre);
        counts = new int[n];
    }

    private static void check(double[] sorted, int resamples, double level) {
        int n = sorted.length;
        if (n < 2 || Double.isInfinite(sorted[0]) || Double.isInfinite(sorted[n - 1])) {
            throw new Mistake("a bootstrap needs at least two values, all finite; leave out --bootstrap");
        }
        if ((long) n * resamples > MOST_DRAWS) {
            throw new Mistake(String.format(
                    Locale.ROOT,
                    "a bootstrap may draw %,d values in all, so %,d values allow %d resamples at most, not %d",
                    MOST_DRAWS,
                    n,
                    MOST_DRAWS / n,
                    resamples));
        }
        long least = (long) Math.ceil(2 / (1 - level) - 1e-6);
        if (resamples < least) {
            throw new Mistake("an interval at this level needs --bootstrap " + least + " or more, not " + resamples);
        }
    }

    Intervals run(Source source, IntConsumer progress) {
        double[] means = new double[resamples];
        double[] medians = new double[resamples];
        double[] sds = new double[resamples];
        double[] uniforms = new double[BLOCK];
        for (int b = 0; b < resamples; b++) {
            resample(source, uniforms);
            means[b] = mean();
            sds[b] = Math.sqrt(squares(means[b]) / (n - 1));
            medians[b] = median();
            progress.accept(b + 1);
        }
        Arrays.fill(counts, 1);
        double mean = mean();
        double squares = squares(mean);
        cautions(mean, squares);
        Bca ofMean = new Bca(means, mean, Bca.acceleration(n, i -> -offsets[i]));
        Bca ofMedian = new Bca(medians, median(), Bca.acceleration(n, this::medianWithout));
        Bca ofSd = new Bca(sds, Math.sqrt(squares / (n - 1)), Bca.acceleration(n, i -> {
            double d = offsets[i] - mean;
            return Math.sqrt(Math.max(0, squares - d * d * n / (n - 1)) / (n - 2));
        }));
        return new Intervals(
                interval("mean", ofMean, centre), interval("median", ofMedian, 0), interval("sd", ofSd, 0), warnings);
    }

    private void resample(Source source, double[] uniforms) {
        Arrays.fill(counts, 0);
        for (int done = 0; done < n; done += BLOCK) {
            int count = Math.min(BLOCK, n - done);
            source.uniforms(uniforms, count);
            for (int i = 0; i < count; i++) {
                counts[Math.min((int) (uniforms[i] * n), n - 1)]++;
            }
        }
    }

    private double mean() {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += counts[i] * offsets[i];
        }
        return sum / n;
    }

    private double squares(double mean) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            double d = offsets[i] - mean;
            sum += counts[i] * d * d;
        }
        return sum;
    }

    private double median() {
        int i = 0;
        int seen = counts[0];
        while (seen <= (n - 1) / 2) {
            seen += counts[++i];
        }
        int low = i;
        while (seen <= n / 2) {
            seen += counts[++i];
        }
        return midway(low, i);
    }

    private double medianWithout(int left) {
        int low = (n - 2) / 2;
        int high = (n - 1) / 2;
        return midway(low < left ? low : low + 1, high < left ? high : high + 1);
    }

    private double midway(int low, int high) {
        return Math.scalb(SampleFigures.between(sorted[low], sorted[high], 0.5), -exponent);
    }

    private Interval interval(String name, Bca bca, double origin) {
        Bca.Ends ends = bca.ends(level);
        if (ends.atExtreme()) {
            warnings.add(new Warning(
                    "few-resamples",
                    "an end of the " + name + "'s interval is the most extreme resample, so it may be too short; "
                            + "give --bootstrap a larger number"));
        }
        return new Interval(
                Math.scalb(origin + ends.low(), exponent),
                Math.scalb(origin + ends.high(), exponent),
                Math.scalb(bca.stdError(), exponent),
                ends.corrected() ? "BCa" : "percentile");
    }

    private void cautions(double mean, double squares) {
        double farthest = Math.max(mean - offsets[0], offsets[n - 1] - mean);
        if (n < FEW) {
            warnings.add(new Warning(
                    "small-sample", "with only " + n + " values, bootstrap intervals are too short for their level"));
        } else if (squares == 0) {
            warnings.add(new Warning("constant", "every resample is the same, so the intervals have no width"));
        } else if (farthest * farthest > squares * (0.1 + 10.0 / n)) {
            warnings.add(new Warning(
                    "heavy-tail",
                    "one value makes " + Math.round(100 * farthest * farthest / squares) + "% of the variance; no "
                            + "resample goes beyond the data, so the mean's and the sd's intervals may be too short"));
        }
    }
}
