package org.alea.fitting.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.alea.api.Cancelled;

/** Distinct values in rising order, each with the number of times it occurs. */
final class Tally {
    final double[] values;
    final double[] counts;
    final double total;

    private Tally(double[] values, double[] counts) {
        this.values = values;
        this.counts = counts;
        this.total = Arrays.stream(counts).sum();
    }

    static Tally of(double[] observed) {
        double[] values = observed.clone();
        Arrays.sort(values);
        double[] counts = new double[values.length];
        int size = 0;
        for (int i = 0; i < values.length; i++) {
            if (size == 0 || values[i] != values[size - 1]) {
                values[size++] = values[i];
            }
            counts[size - 1]++;
        }
        return new Tally(Arrays.copyOf(values, size), Arrays.copyOf(counts, size));
    }

    int size() {
        return values.length;
    }

    double min() {
        return values[0];
    }

    double max() {
        return values[size() - 1];
    }

    /** The sum of a function over all observations, compensated as Kahan does; not finite if any term is not. */
    double sum(DoubleUnaryOperator term) {
        double sum = 0;
        double lost = 0;
        for (int i = 0; i < values.length && Double.isFinite(sum); i++) {
            if (i % 1024 == 0) {
                Cancelled.check();
            }
            double next = counts[i] * term.applyAsDouble(values[i]) - lost;
            double grown = sum + next;
            lost = (grown - sum) - next;
            sum = grown;
        }
        return sum;
    }

    double mean(DoubleUnaryOperator term) {
        return sum(term) / total;
    }

    /** Half-way between two values where the share falls exactly between them. */
    double quantile(double p) {
        double below = 0;
        for (int i = 0; i < size() - 1; i++) {
            below += counts[i];
            if (below >= p * total) {
                return below == p * total ? values[i] / 2 + values[i + 1] / 2 : values[i];
            }
        }
        return max();
    }

    /** A length typical of the gaps between values; never 0. */
    double spread() {
        double quartiles = quantile(0.75) - quantile(0.25);
        return quartiles > 0 ? quartiles : size() > 1 ? max() - min() : max() == 0 ? 1 : Math.abs(max());
    }

    /** The two extremes, and the middle value of each run between them, with the run's count. Runs shorten in the tails. */
    Tally thinned(int most) {
        if (size() <= most) {
            return this;
        }
        DoubleStream.Builder middles = DoubleStream.builder();
        DoubleStream.Builder sums = DoubleStream.builder();
        int from = 0;
        for (int run = 0; run <= most; run++) {
            double share = (double) run / most;
            int to = 1 + (int) Math.round((size() - 2) * share * share * (3 - 2 * share));
            if (to > from) {
                middles.add(values[(from + to - run % 2) / 2]);
                sums.add(Arrays.stream(counts, from, to).sum());
                from = to;
            }
        }
        return new Tally(
                middles.add(max()).build().toArray(),
                sums.add(counts[size() - 1]).build().toArray());
    }
}
