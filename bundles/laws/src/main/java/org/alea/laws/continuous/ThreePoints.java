package org.alea.laws.continuous;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.value.Scalar;
import org.alea.laws.family.Column;
import org.alea.laws.sampling.Scratch;

/** The least, likeliest and greatest value, by which an expert describes an uncertain amount. */
record ThreePoints(double min, double mode, double max) {

    ThreePoints {
        check(min, mode, max);
    }

    static Description describe(String name, String summary) {
        return Description.of(
                name,
                summary,
                Parameter.number("min", Range.FINITE, "the least value"),
                Parameter.number("mode", Range.FINITE, "the likeliest value"),
                Parameter.number("max", Range.FINITE, "the greatest value"));
    }

    static ThreePoints of(Arguments arguments) {
        return new ThreePoints(arguments.number("min"), arguments.number("mode"), arguments.number("max"));
    }

    /** Draws with random points, from a law on [0, 1] that depends only on where the mode lies. */
    static RowSampler byRow(Arguments arguments, Rows rows, UnitLaw standard) {
        Column min = new Column(arguments, rows, "min");
        Column mode = new Column(arguments, rows, "mode");
        Column max = new Column(arguments, rows, "max");
        Scratch scratch = new Scratch();
        return (which, out, count) -> {
            double[] mins = min.read(which, count);
            double[] modes = mode.read(which, count);
            double[] maxes = max.read(which, count);
            double[] peaks = scratch.doubles(count);
            for (int i = 0; i < count; i++) {
                check(mins[i], modes[i], maxes[i]);
                peaks[i] = mins[i] == maxes[i] ? 0 : (modes[i] - mins[i]) / (maxes[i] - mins[i]);
            }
            double[] draws = out[0];
            standard.fill(peaks, draws, count);
            for (int i = 0; i < count; i++) {
                draws[i] = Math.min(maxes[i], draws[i] * (maxes[i] - mins[i]) + mins[i]);
            }
        };
    }

    double width() {
        return max - min;
    }

    /** The share of the width that lies below the mode. */
    double rise() {
        return (mode - min) / width();
    }

    double fall() {
        return (max - mode) / width();
    }

    private static void check(double min, double mode, double max) {
        boolean ordered = min <= mode && mode <= max;
        if (!ordered || max - min > Double.MAX_VALUE) {
            throw new Mistake((ordered ? "max - min must be finite" : "mode must be at least min and at most max")
                    + ", but min is " + Scalar.of(min) + ", mode is " + Scalar.of(mode) + " and max is "
                    + Scalar.of(max));
        }
    }

    /** Draws on [0, 1], one for each mode. It may overwrite the modes. */
    @FunctionalInterface
    interface UnitLaw {
        void fill(double[] modes, double[] out, int count);
    }
}
