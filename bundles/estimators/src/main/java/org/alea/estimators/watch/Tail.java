package org.alea.estimators.watch;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * The far values of an output, on both sides.
 *
 * @param lows negated
 * @param centre the median of a sample from the first chunk; NaN in a stretch that does not start the run
 * @param offCentre the share of that sample that differs from its median: small for an output that is mostly 0
 */
record Tail(Largest highs, Largest lows, double centre, double offCentre) {
    static final Tail NONE = new Tail(Largest.NONE, Largest.NONE, Double.NaN, 0);

    private static final int MOST_ON_A_SIDE = 1024;
    private static final int FEWEST_ON_A_SIDE = 16;
    private static final int SHARED_BY_OUTPUTS = 32_768;

    /** How many values each of this many outputs keeps on each side: none where that would be too few to judge by. */
    static int capacity(int outputs) {
        int share = SHARED_BY_OUTPUTS / Math.max(outputs, 1);
        return share < FEWEST_ON_A_SIDE ? 0 : Math.min(MOST_ON_A_SIDE, share);
    }

    Tail then(Tail later, int capacity) {
        return new Tail(highs.with(later.highs, capacity), lows.with(later.lows, capacity), centre, offCentre);
    }

    /** The largest distances from the centre, none of them 0, in rising order. */
    double[] distances(int capacity) {
        double[] both = new double[2 * capacity];
        int size = lows.excesses(-centre, capacity, both, highs.excesses(centre, capacity, both, 0));
        if (size > capacity) {
            Largest.select(both, size, capacity - 1);
        }
        double[] largest = Arrays.copyOf(both, Math.min(size, capacity));
        Arrays.sort(largest);
        return largest;
    }

    void store(DoubleConsumer out) {
        highs.store(out);
        lows.store(out);
        out.accept(centre);
        out.accept(offCentre);
    }

    static Tail restore(DoubleBuffer in) {
        return new Tail(Largest.restore(in), Largest.restore(in), in.get(), in.get());
    }
}
