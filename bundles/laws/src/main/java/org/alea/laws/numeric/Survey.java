package org.alea.laws.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.value.Scalar;

/** A first look at a density: its scale, its peaks and troughs, and where its formula breaks down harmlessly. */
final class Survey implements Curve {
    private static final int MAX_TURNS = 5000;
    private static final double NEGLIGIBLE = 1e-14;

    private final Curve density;
    private final double min;
    private final double max;
    private final List<double[]> blanks = new ArrayList<>();
    private final NavigableSet<Double> peaks = new TreeSet<>();
    private final NavigableSet<Double> troughs = new TreeSet<>();
    private int exponent;
    private double rounding;

    Survey(Curve density, double min, double max) {
        this.density = density;
        this.min = min;
        this.max = max;
        double[] x = Grid.fine(min, max);
        double[] f = density.at(x);
        findScale(x, f);
        for (int i = 0; i < x.length; i++) {
            if (!Double.isFinite(f[i])) {
                i = excuse(x, f, i);
            } else if (f[i] < 0) {
                f[i] = checked(x[i], f[i]);
            }
        }
        if (rounding == 0) {
            throw new Mistake("no mass was found: the density is 0 at all " + x.length + " points tried from "
                    + Scalar.of(min) + " to " + Scalar.of(max) + "; give min and max close around the mass");
        }
        findTurns(x, f);
    }

    NavigableSet<Double> peaks() {
        return peaks;
    }

    NavigableSet<Double> troughs() {
        return troughs;
    }

    /** A value of the formula, times the power of two that brings its integral near 1. */
    double scaled(double value) {
        return Math.scalb(value, -exponent);
    }

    /** Undoes {@link #scaled}. */
    double unscaled(double value) {
        return Math.scalb(value, exponent);
    }

    /** The scaled density. */
    @Override
    public double applyAsDouble(double x) {
        return scaled(checked(x, density.applyAsDouble(x)));
    }

    @Override
    public double[] at(double[] x) {
        double[] values = density.at(x);
        for (int i = 0; i < x.length; i++) {
            values[i] = scaled(checked(x[i], values[i]));
        }
        return values;
    }

    private double checked(double x, double value) {
        if (value < -rounding && Double.isFinite(value)) {
            throw refusal(x, value);
        }
        if (Double.isFinite(value)) {
            return Math.max(0, value);
        }
        for (double[] blank : blanks) {
            if (x > blank[0] && x < blank[1]) {
                return 0;
            }
        }
        // One point has no mass, so a pole or a 0/0 takes the value beside it.
        double step = Math.max(Math.ulp(x), 1 / Grid.HORIZON);
        double beside = density.applyAsDouble(x + step < max ? x + step : x - step);
        if (beside >= 0 && Double.isFinite(beside)) {
            return beside;
        }
        throw refusal(x, value);
    }

    private static Mistake refusal(double x, double value) {
        String place = " at x = " + Scalar.of(x);
        return new Mistake(
                value < 0
                        ? "the density is negative (" + Scalar.of(value) + ")" + place
                                + "; it must be at least 0 from min to max"
                        : value > 0
                                ? "the density is infinite" + place
                                        + ": it is not integrable there, or its formula overflows"
                                : "the density is NaN" + place + "; it must be a number from min to max");
    }

    private void findScale(double[] x, double[] f) {
        int best = Integer.MIN_VALUE;
        for (int i = 1; i < x.length; i++) {
            if (f[i] > 0 && f[i] < Double.POSITIVE_INFINITY) {
                int size = Math.getExponent(f[i]) + Math.getExponent(x[i] - x[i - 1]);
                if (size > best) {
                    best = size;
                    exponent = size;
                    rounding = Math.max(Double.MIN_VALUE, NEGLIGIBLE * f[i]);
                }
            }
        }
    }

    /** Takes a run of NaN or infinity for 0 if the density has died away beside it, as before an inf * 0. */
    private int excuse(double[] x, double[] f, int first) {
        int last = first;
        while (last + 1 < x.length && !Double.isFinite(f[last + 1])) {
            last++;
        }
        boolean atStart = first == 0;
        boolean atEnd = last == x.length - 1;
        if (first < last || atStart || atEnd) {
            if (rounding == 0 || !(atStart || hasDied(x, f, first - 1, -1)) || !(atEnd || hasDied(x, f, last + 1, 1))) {
                int shown = atStart ? last : first;
                throw refusal(x[shown], f[shown]);
            }
            blanks.add(
                    new double[] {atStart ? Math.nextDown(min) : x[first - 1], atEnd ? Math.nextUp(max) : x[last + 1]});
        }
        for (int i = first; i <= last; i++) {
            f[i] = checked(x[i], f[i]);
        }
        return last;
    }

    private boolean hasDied(double[] x, double[] f, int edge, int away) {
        int next = Math.max(0, Math.min(x.length - 1, edge + away));
        return Math.abs(x[edge]) > 1 / Grid.HORIZON
                && scaled(Math.max(Math.abs(f[edge]), Math.abs(f[next]))) * Math.abs(x[edge]) < 100 * NEGLIGIBLE;
    }

    private void findTurns(double[] x, double[] f) {
        boolean rising = true;
        int extreme = 0;
        for (int i = 1; i < x.length; i++) {
            if (rising ? f[i] > f[extreme] : f[i] < f[extreme]) {
                extreme = i;
            } else if (Math.abs(f[i] - f[extreme]) > 1e-9 * f[extreme]) {
                if (!rising) {
                    troughs.add(x[extreme]);
                } else if (extreme > 0
                        && (peaks.size() < MAX_TURNS || scaled(f[extreme]) * Math.abs(x[i]) > NEGLIGIBLE)) {
                    peaks.add(summit(this, x[extreme - 1], x[extreme], x[extreme + 1]));
                }
                if (peaks.size() > 2 * MAX_TURNS) {
                    throw tooUneven(x[i]);
                }
                rising = !rising;
                extreme = i;
            }
        }
    }

    static Mistake tooUneven(double x) {
        return new Mistake("the density varies too fast, or has too much rounding error, near x = " + Scalar.of(x)
                + " to be integrated to 1e-10; narrow min and max, or use Rejection");
    }

    /** The highest double of a bracket, so that a pole or a narrow bump ends up on the edge of a panel. */
    static double summit(DoubleUnaryOperator density, double left, double start, double right) {
        Cancelled.check();
        double low = left;
        double high = right;
        double best = start;
        double height = density.applyAsDouble(best);
        while (height > 0 && Math.abs(best) > 16 / Grid.HORIZON && Math.nextUp(Math.nextUp(low)) < high) {
            double x = best - low > high - best ? low + (best - low) / 2 : best + (high - best) / 2;
            if (x == best) {
                break;
            }
            double value = density.applyAsDouble(x);
            if (value > height) {
                low = x > best ? best : low;
                high = x > best ? high : best;
                best = x;
                height = value;
            } else {
                low = x > best ? low : x;
                high = x > best ? x : high;
            }
        }
        return best;
    }
}
