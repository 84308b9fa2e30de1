package org.alea.estimators.importance;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.alea.estimators.quantiles.Stored;

/** The sizes of the terms of a sum: enough to tell whether a few of them decide it. Immutable. */
final class Terms {
    private static final int KEPT = 256;

    private final double sum;
    private final double norm;

    /** In rising order, and above 0. */
    private final double[] largest;

    private Terms(double sum, double norm, double[] largest) {
        this.sum = sum;
        this.norm = norm;
        this.largest = largest;
    }

    Terms then(Terms later) {
        double[] both = new double[Math.min(KEPT, largest.length + later.largest.length)];
        int i = largest.length - 1;
        int j = later.largest.length - 1;
        for (int k = both.length - 1; k >= 0; k--) {
            both[k] = j < 0 || (i >= 0 && largest[i] >= later.largest[j]) ? largest[i--] : later.largest[j--];
        }
        return new Terms(sum + later.sum, StrictMath.hypot(norm, later.norm), both);
    }

    double sum() {
        return sum;
    }

    double greatest() {
        return largest.length == 0 ? 0 : largest[largest.length - 1];
    }

    /** Kish's effective size: how many equal terms would be as even as these. */
    double effective() {
        return sum == 0 ? 0 : (sum / norm) * (sum / norm);
    }

    /** The greatest term's share of the sum of squares. */
    double dominance() {
        return (greatest() / norm) * (greatest() / norm);
    }

    /**
     * The shape of a Pareto tail fitted to the largest of n terms; above 1/2 their variance is infinite. It is the lesser
     * of Hill's estimate and that of Dekkers, Einmahl and de Haan (1989), which is not misled by widely spread terms
     * that have a bound. NaN with too few terms.
     */
    double tailShape(long n) {
        int top = (int) Math.min(largest.length - 1, Math.min(n / 5.0, 3 * Math.sqrt((double) n)));
        if (top < 20) {
            return Double.NaN;
        }
        double threshold = StrictMath.log(largest[largest.length - 1 - top]);
        double first = 0;
        double second = 0;
        for (int i = largest.length - top; i < largest.length; i++) {
            double excess = StrictMath.log(largest[i]) - threshold;
            first += excess / top;
            second += excess * excess / top;
        }
        return Math.min(first, first + 1 - 0.5 / (1 - first * first / second));
    }

    void store(DoubleConsumer out) {
        out.accept(sum);
        out.accept(norm);
        Stored.put(largest, out);
    }

    static Terms restore(DoubleBuffer in) {
        return new Terms(in.get(), in.get(), Stored.array(in));
    }

    /** Takes the terms of one chunk after another. */
    static final class Tally {
        private final double[] candidates = new double[2 * KEPT];
        private int held;
        private double threshold;
        private double sum;
        private double norm;

        void add(double[] terms, int count) {
            double total = 0;
            for (int i = 0; i < count; i++) {
                double size = Math.abs(terms[i]);
                total += size;
                if (size > threshold) {
                    candidates[held++] = size;
                    if (held == candidates.length) {
                        prune();
                    }
                }
            }
            sum += total;
            norm = StrictMath.hypot(norm, Spread.norm(terms, count));
        }

        Terms take() {
            prune();
            Terms terms = new Terms(sum, norm, Arrays.copyOf(candidates, held));
            held = 0;
            threshold = 0;
            sum = 0;
            norm = 0;
            return terms;
        }

        private void prune() {
            Arrays.sort(candidates, 0, held);
            if (held > KEPT) {
                System.arraycopy(candidates, held - KEPT, candidates, 0, KEPT);
                held = KEPT;
                threshold = candidates[0];
            }
        }
    }
}
