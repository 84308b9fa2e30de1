package org.alea.kernels;

import java.lang.invoke.MethodHandle;
import java.util.Arrays;

/**
 * The running sum and sum of squares of values less a shift, with their least and greatest. Value i goes to lane i mod
 * 16 and the lanes are added in a fixed order, so the result does not depend on how the values are cut into blocks. A
 * NaN shows in both sums; the least and greatest ignore it. Used by one thread.
 */
public final class Sums {
    public static final int LANES = 16;

    static final int SUM = 0;
    static final int SQUARES = LANES;
    static final int MIN = 2 * LANES;
    static final int MAX = 3 * LANES;

    private final double[] lanes = new double[4 * LANES];
    private final double shift;
    private long count;

    /** Starts empty. A shift near the values keeps a variance from cancelling. */
    public Sums(double shift) {
        this.shift = shift;
        Arrays.fill(lanes, MIN, MIN + LANES, Double.POSITIVE_INFINITY);
        Arrays.fill(lanes, MAX, MAX + LANES, Double.NEGATIVE_INFINITY);
    }

    public void add(double[] x, int count) {
        int from = Math.min(count, (int) -this.count & (LANES - 1));
        int to = from + ((count - from) & -LANES);
        for (int i = 0; i < from; i++) {
            add(x[i]);
        }
        MethodHandle vector = Kernel.SUMS.vector(to - from);
        if (vector != null) {
            try {
                vector.invokeExact(lanes, shift, x, from, to);
            } catch (Throwable thrown) {
                throw Kernel.unchecked(thrown);
            }
        } else if (from < to) {
            addRounds(lanes, shift, x, from, to);
        }
        this.count += to - from;
        for (int i = to; i < count; i++) {
            add(x[i]);
        }
    }

    public void add(double x) {
        int lane = (int) count++ & (LANES - 1);
        double deviation = x - shift;
        lanes[SUM + lane] += deviation;
        lanes[SQUARES + lane] += deviation * deviation;
        widen(lanes, lane, x);
    }

    public long count() {
        return count;
    }

    public double shift() {
        return shift;
    }

    /** The sum of x - shift. */
    public double sum() {
        return total(SUM);
    }

    /** The sum of (x - shift)^2. */
    public double squares() {
        return total(SQUARES);
    }

    /** The least x, unshifted; positive infinity when there is none. */
    public double min() {
        double min = lanes[MIN];
        for (int lane = 1; lane < LANES; lane++) {
            min = Math.min(min, lanes[MIN + lane]);
        }
        return min;
    }

    /** The greatest x, unshifted; negative infinity when there is none. */
    public double max() {
        double max = lanes[MAX];
        for (int lane = 1; lane < LANES; lane++) {
            max = Math.max(max, lanes[MAX + lane]);
        }
        return max;
    }

    /** The least x of each lane; positive infinity for a lane that has none. */
    public double[] leastOfLanes() {
        return Arrays.copyOfRange(lanes, MIN, MIN + LANES);
    }

    /** The greatest x of each lane; negative infinity for a lane that has none. */
    public double[] greatestOfLanes() {
        return Arrays.copyOfRange(lanes, MAX, MAX + LANES);
    }

    /** Adds a multiple of 16 values, the first of which belongs to lane 0. */
    static void addRounds(double[] lanes, double shift, double[] x, int from, int to) {
        for (int lane = 0; lane < LANES; lane++) {
            double sum = lanes[SUM + lane];
            double squares = lanes[SQUARES + lane];
            for (int i = from + lane; i < to; i += LANES) {
                double deviation = x[i] - shift;
                sum += deviation;
                squares += deviation * deviation;
                widen(lanes, lane, x[i]);
            }
            lanes[SUM + lane] = sum;
            lanes[SQUARES + lane] = squares;
        }
    }

    private static void widen(double[] lanes, int lane, double x) {
        if (x < lanes[MIN + lane]) {
            lanes[MIN + lane] = x;
        }
        if (x > lanes[MAX + lane]) {
            lanes[MAX + lane] = x;
        }
    }

    private double total(int first) {
        double total = 0;
        for (int lane = 0; lane < LANES; lane++) {
            total += lanes[first + lane];
        }
        return total;
    }
}
