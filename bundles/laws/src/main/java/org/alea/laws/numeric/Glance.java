package org.alea.laws.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A short {@link Survey}: the stretches of a density that hold its mass, from a few thousand values at most. */
final class Glance {
    /** The points reach this near to a bound of 0, and as far as its inverse. */
    private static final double NEAREST = 0x1p-60;

    /** Nearer to another bound than this share of it, the rounding of x shows in a density with a pole there. */
    private static final double NEAREST_SHARE = 0x1p-36;

    private static final double NEGLIGIBLE = 1e-14;
    private static final int MAX_PEAKS = 32;
    private static final int PER_OCTAVE = 64;
    private static final double[] SPARSE = sizes(1);
    private static final double[] DENSE = sizes(PER_OCTAVE);

    private final Curve density;
    private final double[] x;
    private final double[] f;
    private final int stride;
    private double rough;

    Glance(Curve density, double min, double max, boolean dense) {
        this.density = density;
        stride = dense ? PER_OCTAVE : 1;
        x = points(min, max, dense ? DENSE : SPARSE, 16 * stride);
        f = density.at(x);
        for (int i = 1; i < x.length; i++) {
            rough += Double.isFinite(f[i - 1] + f[i]) ? area(i) : 0;
        }
    }

    double first() {
        return x[0];
    }

    double last() {
        return x[x.length - 1];
    }

    /** Each stretch's two ends, in order; none if the density needs a closer look. */
    List<double[]> stretches() {
        List<double[]> stretches = new ArrayList<>();
        if (!(rough > 0 && Double.isFinite(rough)) || !excuse(0, 1) || !excuse(x.length - 1, -1)) {
            return stretches;
        }
        int peaks = 0;
        double low = x[0];
        double mass = 0;
        for (int i = 1, since = 1; i < x.length; i++, since++) {
            if (!(f[i] >= 0 && f[i - 1] >= 0 && Double.isFinite(f[i - 1] + f[i])) || peaks > MAX_PEAKS) {
                return List.of();
            }
            mass += area(i);
            if (isPeak(i)) {
                peaks++;
                double summit = Survey.summit(density, x[i - 1], x[i], x[i + 1]);
                for (double high : new double[] {x[i - 1], summit, x[i + 1]}) {
                    if (high > low) {
                        stretches.add(new double[] {low, high});
                        low = high;
                    }
                }
            } else if (x[i] > low && (since >= stride || i == x.length - 1 || !isNear(low, x[i + 1]))) {
                if (mass > NEGLIGIBLE * rough) {
                    stretches.add(new double[] {low, x[i]});
                }
                low = x[i];
                mass = 0;
                since = 0;
            }
        }
        return stretches;
    }

    /** Whether the density has died away at the first point (0) or the last. */
    boolean isEmptyAt(int end, double reach) {
        return f[end == 0 ? 0 : x.length - 1] * reach <= NEGLIGIBLE * rough / 1024;
    }

    /** The area under the broken line between a point and the one before. */
    private double area(int i) {
        return (f[i - 1] + f[i]) / 2 * (x[i] - x[i - 1]);
    }

    private boolean isNear(double low, double high) {
        double span = high - low;
        return span <= 2 * Math.min(low - first(), last() - high)
                && span <= 2 * Math.min(Math.abs(low), Math.abs(high));
    }

    private boolean isPeak(int i) {
        return i + 1 < x.length
                && f[i] > f[i - 1]
                && f[i] >= f[i + 1]
                && f[i] > (stride == 1 ? 2 : 1 + 1e-9) * Math.min(f[i - 1], f[i + 1]);
    }

    /** Takes NaN and infinity at an end for 0, if the density has died away before them. */
    private boolean excuse(int end, int inwards) {
        int i = end;
        while (!Double.isFinite(f[i])) {
            f[i] = 0;
            i += inwards;
        }
        return i == end || f[i] * Math.abs(x[i]) <= NEGLIGIBLE * rough;
    }

    private static double[] points(double min, double max, double[] sizes, int evenSteps) {
        double gap = Math.max(NEAREST, NEAREST_SHARE * Math.abs(min));
        double low = Double.isFinite(min) ? min + gap : -1 / NEAREST;
        gap = Math.max(NEAREST, NEAREST_SHARE * Math.abs(max));
        double high = Double.isFinite(max) ? max - gap : 1 / NEAREST;
        if (!(low < high)) {
            return new double[0];
        }
        double[] inner = from(0, 1, sizes, low, high);
        inner = Grid.merged(inner, from(0, -1, sizes, low, high), low, high);
        if (min != 0 && Double.isFinite(min)) {
            inner = Grid.merged(inner, from(min, 1, min > 0 ? sizes : SPARSE, low, high), low, high);
        }
        if (max != 0 && Double.isFinite(max)) {
            inner = Grid.merged(inner, from(max, -1, max < 0 ? sizes : SPARSE, low, high), low, high);
        }
        if (Double.isFinite(max - min)) {
            double[] even = new double[evenSteps];
            Arrays.setAll(even, i -> min + (max - min) / evenSteps * i);
            inner = Grid.merged(inner, even, low, high);
        }
        double[] all = new double[inner.length + 2];
        System.arraycopy(inner, 0, all, 1, inner.length);
        all[0] = low;
        all[all.length - 1] = high;
        return all;
    }

    private static double[] from(double origin, int side, double[] sizes, double low, double high) {
        double[] points = new double[(side > 0 ? origin < high : origin > low) ? sizes.length : 0];
        for (int i = 0; i < points.length; i++) {
            points[i] = origin + side * sizes[side > 0 ? i : sizes.length - 1 - i];
        }
        return points;
    }

    /** Powers of two, with this many steps to each octave from 2^-7 to 2^17. */
    private static double[] sizes(int steps) {
        return IntStream.rangeClosed(-60 * steps, 60 * steps)
                .filter(i -> i % steps == 0 || (i > -7 * steps && i < 17 * steps))
                .mapToDouble(i -> StrictMath.pow(2, (double) i / steps))
                .toArray();
    }
}
