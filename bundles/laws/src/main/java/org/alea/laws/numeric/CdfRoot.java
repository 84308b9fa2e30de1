package org.alea.laws.numeric;

import java.util.function.DoubleUnaryOperator;

/**
 * Quantiles from some twenty values of a cdf. A ladder of points shows that it runs from 0 to 1 and brackets the root,
 * which Chandrupatla's (1997) blend of halving and inverse quadratic interpolation then finds. Steps are allowed.
 */
public final class CdfRoot implements Shortcut {
    private static final double ROUNDING = 1e-12;
    private static final double REACHED = 1e-10;
    private static final double CLOSE = 0x1p-52;
    private static final int RUNGS = 24;
    private static final int EVEN_RUNGS = 12;
    private static final int MAX_STEPS = 40;

    private final DoubleUnaryOperator function;
    private final double min;
    private final double[] points = new double[2 * RUNGS + 1];
    private final double[] values = new double[2 * RUNGS + 1];
    private final int first;
    private final int last;

    private CdfRoot(DoubleUnaryOperator function, double min, double max) {
        this.function = function;
        this.min = min;
        points[RUNGS] = Doubles.clamp(0, min, max);
        values[RUNGS] = at(points[RUNGS]);
        first = climb(-1, min);
        last = climb(1, max);
    }

    /** The shortcut, which answers nothing unless the function rises from 0 (or from an atom at min) to 1. */
    public static Shortcut of(DoubleUnaryOperator cdf, double min, double max) {
        CdfRoot root = new CdfRoot(cdf, min, max);
        boolean sound = (root.points[root.first] == min || root.values[root.first] <= REACHED)
                && root.values[root.first] >= -ROUNDING
                && isOne(root.values[root.last])
                && (Double.isInfinite(max) || root.points[root.last] == max || isOne(cdf.applyAsDouble(max)));
        for (int i = root.first; i < root.last; i++) {
            sound &= root.values[i + 1] >= root.values[i] - ROUNDING;
        }
        return sound ? root : NONE;
    }

    @Override
    public double quantile(double p) {
        if (p <= values[first]) {
            return points[first] == min ? min : Double.NaN;
        }
        for (int i = first + 1; i <= last; i++) {
            if (values[i] >= p) {
                return solve(function, p, points[i - 1], values[i - 1], points[i], values[i]);
            }
        }
        return Double.NaN;
    }

    @Override
    public double cdf(double x) {
        double p = x >= points[first] && x <= points[last] ? at(x) : Double.NaN;
        return p >= 0 && p <= 1 ? p : Double.NaN;
    }

    /** The least x of a bracket at which a cdf reaches p, or NaN if the cdf is seen to fall. */
    static double solve(DoubleUnaryOperator cdf, double p, double low, double start, double high, double end) {
        // As in the paper: a is the newest point, b brackets the root with it, and c was dropped last.
        double a = high;
        double fa = end - p;
        double b = low;
        double fb = start - p;
        double t = fa / (fa - fb);
        for (int step = 0; Math.abs(fa) > CLOSE; step++) {
            double left = Math.min(a, b);
            double right = Math.max(a, b);
            if (step == MAX_STEPS || Math.nextUp(left) >= right) {
                return Doubles.least(left, right, x -> cdf.applyAsDouble(x) >= p);
            }
            double x = Doubles.clamp(a + t * (b - a), Math.nextUp(left), Math.nextDown(right));
            double f = cdf.applyAsDouble(x) - p;
            if (!(f >= Math.min(fa, fb) - ROUNDING && f <= Math.max(fa, fb) + ROUNDING)) {
                return Double.NaN;
            }
            boolean sameSide = (f < 0) == (fa < 0);
            double c = sameSide ? a : b;
            double fc = sameSide ? fa : fb;
            b = sameSide ? b : a;
            fb = sameSide ? fb : fa;
            a = x;
            fa = f;
            double xi = (a - b) / (c - b);
            double phi = (fa - fb) / (fc - fb);
            t = phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi
                    ? fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
                    : 0.5;
        }
        boolean flat = cdf.applyAsDouble(a - (a - low) * 1e-9) - p >= fa;
        return flat ? Doubles.least(low, a, x -> cdf.applyAsDouble(x) >= p) : a;
    }

    private static boolean isOne(double p) {
        return p >= 1 - REACHED && p <= 1 + ROUNDING;
    }

    private double at(double x) {
        double p = function.applyAsDouble(x);
        return Double.isNaN(p) ? function.applyAsDouble(Math.nextUp(x)) : p;
    }

    /** Short steps come first, since a formula may overflow soon after it has reached 0 or 1. */
    private int climb(int side, double bound) {
        int rung = RUNGS;
        double step = Math.max(1, Math.abs(points[RUNGS]) / 1024);
        for (int n = 0; n < RUNGS && points[rung] != bound; n++) {
            if (!((side > 0 ? 1 - values[rung] : values[rung]) > REACHED)) {
                break;
            }
            rung += side;
            double x = points[RUNGS] + side * step;
            points[rung] = side > 0 ? Math.min(x, bound) : Math.max(x, bound);
            values[rung] = at(points[rung]);
            step = Math.scalb(step, n < EVEN_RUNGS ? 2 : 8 * (n - EVEN_RUNGS + 1));
        }
        return rung;
    }
}
