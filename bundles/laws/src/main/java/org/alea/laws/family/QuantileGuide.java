package org.alea.laws.family;

import org.alea.api.Cancelled;
import org.jspecify.annotations.Nullable;

/**
 * The quantile of a law on whole numbers. It is searched for until the searches have cost about as much as a table of
 * the cdf over the bulk would; then it is looked up through a guide (Chen and Asau, 1974). Both compare the same
 * numbers, so when the change comes cannot be seen in any result, and threads may race for it.
 */
final class QuantileGuide {
    private static final int FIRST_SEARCHES = 64;
    private static final int MAX_SIZE = 1 << 16;
    private static final double LEFT_OUT = 0x1p-20;

    /** A search takes at least this many values of the cdf. */
    private static final int SEARCH_COST = 4;

    private final WholeLaw law;
    private int searches;
    private int nextReview = FIRST_SEARCHES;
    private volatile @Nullable Table table;

    QuantileGuide(WholeLaw law) {
        this.law = law;
    }

    double quantile(double p) {
        Table known = table;
        if (known != null) {
            double k = known.find(p);
            return Double.isNaN(k) ? law.search(p, Tail.LOWER) : k;
        }
        if (++searches >= nextReview) {
            review();
        }
        return law.search(p, Tail.LOWER);
    }

    private synchronized void review() {
        if (table != null) {
            return;
        }
        double first = Math.max(law.search(LEFT_OUT, Tail.LOWER), law.search(0.5, Tail.LOWER) - (MAX_SIZE >> 1));
        double span = Math.min(law.search(LEFT_OUT, Tail.UPPER) - first + 1, MAX_SIZE);
        int size = Math.abs(first) + span < 0x1p53 ? (int) span : 0;
        nextReview = size / SEARCH_COST;
        if (searches >= nextReview) {
            table = new Table(law, first, size);
        }
    }

    private static final class Table {
        private final double origin;
        private final double tie;

        /** From the number before the first. */
        private final double[] cdf;

        /** For each of a power of two of equal slices of (0, 1), the first place whose cdf reaches the slice. */
        private final int[] guide;

        Table(WholeLaw law, double first, int size) {
            origin = first - 1;
            tie = law.tie();
            cdf = new double[size + 1];
            for (int i = 0; i <= size; i++) {
                Cancelled.check();
                cdf[i] = law.cdf(origin + i);
            }
            guide = new int[Math.max(256, 2 * Integer.highestOneBit(size))];
            for (int slice = 0, at = 0; slice < guide.length; slice++) {
                while (at < size && cdf[at] * guide.length < slice) {
                    at++;
                }
                guide[slice] = at;
            }
        }

        /** NaN outside the bulk. */
        double find(double p) {
            double target = QuantileSearch.target(WholeLaw.eased(p, Tail.LOWER, tie), Tail.LOWER);
            if (target <= cdf[0] || target > cdf[cdf.length - 1]) {
                return Double.NaN;
            }
            int at = guide[(int) (target * guide.length)];
            while (cdf[at] < target) {
                at++;
            }
            return origin + at;
        }
    }
}
