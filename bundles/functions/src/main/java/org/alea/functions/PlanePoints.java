package org.alea.functions;

import org.alea.api.Cancelled;
import org.alea.kernels.Arithmetic;

/**
 * A set of points that can be filled again and again, and its convex hull by Andrew's monotone chain (1979). A point
 * within rounding error of an edge is no corner, so (0.1, 0.3), (0.2, 0.6) and (0.3, 0.9) lie on a line, as their author meant.
 */
final class PlanePoints {
    private static final double ROUNDING = 0x1p-51;

    private final double[] x;
    private final double[] y;
    private final int[] ring;

    PlanePoints(int size) {
        x = new double[size];
        y = new double[size];
        ring = new int[2 * size];
    }

    void set(int index, double first, double second) {
        x[index] = first;
        y[index] = second;
    }

    /** 1 for a single point, 2 for points on a line, and NaN if a coordinate is not finite. The points are used up. */
    double corners() {
        if (!normalise(x) || !normalise(y)) {
            return Double.NaN;
        }
        sort();
        int last = x.length - 1;
        if (!precedes(0, last)) {
            return 1;
        }
        int size = 0;
        for (int point = 0; point <= last; point++) {
            size = extend(size, 1, point);
        }
        int lower = size;
        for (int point = last - 1; point >= 0; point--) {
            size = extend(size, lower, point);
        }
        return withoutFlatCorners(size - 1);
    }

    /** Scales an axis by a power of two, which keeps the hull and lets no product overflow. False if it is not finite. */
    private static boolean normalise(double[] axis) {
        double largest = 0;
        for (double value : axis) {
            largest = Math.max(largest, Math.abs(value));
        }
        Arithmetic.multiply(axis, Math.scalb(1.0, -Math.getExponent(largest)), axis, axis.length);
        return Double.isFinite(largest);
    }

    /** Adds a point to the chain, after dropping those beyond the first {@code kept} where it would not turn left. */
    private int extend(int length, int kept, int point) {
        int size = length;
        while (size > kept && turn(ring[size - 2], ring[size - 1], point) <= 0) {
            size--;
        }
        ring[size] = point;
        return size + 1;
    }

    /** A pass of its own: within the chain, a tolerance would drop the true end of an edge that is almost upright. */
    private int withoutFlatCorners(int length) {
        int end = 0;
        for (int k = 0; k < length; k++) {
            while (end >= 2 && isFlat(ring[end - 2], ring[end - 1], ring[k])) {
                end--;
            }
            ring[end++] = ring[k];
        }
        int start = 0;
        while (end - start > 2) {
            if (isFlat(ring[end - 2], ring[end - 1], ring[start])) {
                end--;
            } else if (isFlat(ring[end - 1], ring[start], ring[start + 1])) {
                start++;
            } else {
                break;
            }
        }
        return end - start;
    }

    /** Whether b lies on the segment from a to c, as far as the last bits of their coordinates can tell. */
    private boolean isFlat(int a, int b, int c) {
        double slackX = ROUNDING * (Math.abs(x[a]) + Math.abs(x[b]) + Math.abs(x[c]));
        double slackY = ROUNDING * (Math.abs(y[a]) + Math.abs(y[b]) + Math.abs(y[c]));
        return Math.abs(turn(a, b, c)) <= slackX * Math.abs(y[c] - y[a]) + slackY * Math.abs(x[c] - x[a])
                && isBetween(x[a], x[b], x[c], slackX)
                && isBetween(y[a], y[b], y[c], slackY);
    }

    private static boolean isBetween(double a, double b, double c, double slack) {
        return b >= Math.min(a, c) - slack && b <= Math.max(a, c) + slack;
    }

    /** Positive when a, b, c turn left. */
    private double turn(int a, int b, int c) {
        return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
    }

    private boolean precedes(int a, int b) {
        return x[a] < x[b] || (x[a] == x[b] && y[a] < y[b]);
    }

    /** Heapsort, since the JDK cannot sort pairs without making an object of each. */
    private void sort() {
        for (int root = x.length / 2 - 1; root >= 0; root--) {
            sink(root, x.length);
        }
        for (int end = x.length - 1; end > 0; end--) {
            Cancelled.check();
            swap(0, end);
            sink(0, end);
        }
    }

    private void sink(int root, int end) {
        int parent = root;
        while (2 * parent + 1 < end) {
            int child = 2 * parent + 1;
            if (child + 1 < end && precedes(child, child + 1)) {
                child++;
            }
            if (!precedes(parent, child)) {
                return;
            }
            swap(parent, child);
            parent = child;
        }
    }

    private void swap(int a, int b) {
        double first = x[a];
        double second = y[a];
        set(a, x[b], y[b]);
        set(b, first, second);
    }
}
