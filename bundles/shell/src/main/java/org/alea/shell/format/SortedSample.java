package org.alea.shell.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;

/** The finite values of a sample in order, with what any picture of them needs to know. */
public final class SortedSample {
    private static final double LEAST_ATOM = 0.02;

    private final double[] sorted;
    private final boolean whole;

    public SortedSample(double[] values) {
        // Adding 0 turns -0 into 0, which sorting would keep apart.
        sorted =
                Arrays.stream(values).filter(Double::isFinite).map(x -> x + 0.0).toArray();
        Arrays.sort(sorted);
        whole = Arrays.stream(sorted).allMatch(x -> x == Math.rint(x) && Math.abs(x) < 1e15);
    }

    /** The least of 1, 2 or 5 times a power of ten that is no less than this. */
    public static BigDecimal roundWidth(double least) {
        BigDecimal up = new BigDecimal(least).round(new MathContext(1, RoundingMode.UP));
        int digit = up.unscaledValue().intValue();
        return BigDecimal.valueOf(digit <= 2 ? digit : digit <= 5 ? 5 : 10, up.scale())
                .stripTrailingZeros();
    }

    public int size() {
        return sorted.length;
    }

    /** The value with this many before it. */
    public double get(int rank) {
        return sorted[rank];
    }

    public double min() {
        return sorted[0];
    }

    public double max() {
        return sorted[sorted.length - 1];
    }

    public boolean isWhole() {
        return whole;
    }

    /** The least distinct values, up to this many. */
    public double[] distinct(int most) {
        double[] found = new double[most];
        int count = 0;
        for (int rank = 0; rank < sorted.length && count < most; rank = atMost(sorted[rank])) {
            found[count++] = sorted[rank];
        }
        return Arrays.copyOf(found, count);
    }

    /** The rank of the first value after any atom at the lower end. */
    public int bodyStart() {
        return min() < max() && isAtom(min(), sorted[atMost(min())]) ? atMost(min()) : 0;
    }

    /** The rank at which an atom at the upper end starts, or else the size. */
    public int bodyEnd() {
        return min() < max() && isAtom(max(), sorted[below(max()) - 1]) ? below(max()) : sorted.length;
    }

    /** A quantile of the values with ranks from {@code from} to just before {@code to}. */
    public double quantile(int from, int to, double p) {
        return sorted[from + (int) Math.round(p * (to - from - 1))];
    }

    public int count(double x) {
        return atMost(x) - below(x);
    }

    public int atMost(double x) {
        return below(Math.nextUp(x));
    }

    /** How many values are less than x. */
    public int below(double x) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private boolean isAtom(double end, double neighbour) {
        return count(end) >= LEAST_ATOM * sorted.length && count(end) > 4 * count(neighbour);
    }
}
