package org.alea.laws.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.api.value.BlockFunction;
import org.alea.api.value.Formula;
import org.alea.api.value.Scalar;
import org.alea.api.value.Shape;
import org.alea.laws.numeric.Doubles;

/**
 * Finds where a function turns, from its values at some 270,000 points spread over a law's probability and far into
 * its tails. A function that turns too often, or is not a number somewhere, has no survey: {@link NoFormula}.
 */
final class Survey {
    private static final int CELLS = 2048;
    private static final int POINTS_PER_CELL = 128;
    private static final int MAX_TURNS = 64;

    /** A reversal this small beside the function's value is rounding. */
    private static final double ROUNDING = 0x1p-46;

    private final DoubleUnaryOperator g;
    private final double[] xs;
    private final double[] ys;

    Survey(Law base, DoubleUnaryOperator g, Formula formula) {
        this.g = g;
        double[] points = grid(base);
        double[] values = new double[points.length];
        BlockFunction function = formula.onBlocks(Shape.SCALAR);
        double[][] out = new double[1][BlockFunction.MAX_ROWS];
        for (int from = 0; from < points.length; from += BlockFunction.MAX_ROWS) {
            int count = Math.min(BlockFunction.MAX_ROWS, points.length - from);
            function.apply(new double[][] {Arrays.copyOfRange(points, from, from + count)}, out, count);
            System.arraycopy(out[0], 0, values, from, count);
        }
        int[] kept = IntStream.range(0, points.length)
                .filter(i -> !Double.isNaN(values[i]))
                .toArray();
        // NaN is let pass only in tails too thin to draw from, as where inf / inf arises.
        if (kept.length == 0
                || kept[kept.length - 1] - kept[0] >= kept.length
                || base.cdf(Math.nextDown(points[kept[0]])) > 1e-20
                || base.survival(points[kept[kept.length - 1]]) > 1e-15) {
            throw new NoFormula("cdf");
        }
        xs = Arrays.stream(kept).mapToDouble(i -> points[i]).toArray();
        ys = Arrays.stream(kept).mapToDouble(i -> values[i]).toArray();
    }

    /** The function, held level beyond the points surveyed. */
    double at(double x) {
        double y = g.applyAsDouble(Math.max(xs[0], Math.min(xs[xs.length - 1], x)));
        if (Double.isNaN(y)) {
            throw new NoFormula("functions, since the formula is not a number at " + Scalar.of(x));
        }
        return y;
    }

    boolean isWhole() {
        return Arrays.stream(ys).allMatch(y -> y == Math.rint(y));
    }

    /** The values on which the function rests for two points or more. */
    DoubleStream levels() {
        return IntStream.range(1, ys.length)
                .filter(i -> ys[i] == ys[i - 1] && (i == 1 || ys[i] != ys[i - 2]))
                .mapToDouble(i -> ys[i]);
    }

    double[] turns() {
        List<Double> turns = new ArrayList<>();
        int direction = 0;
        int extreme = 0;
        for (int i = 1; i < ys.length; i++) {
            double change = ys[i] == ys[extreme] ? 0 : ys[i] - ys[extreme];
            if (change * direction > 0) {
                extreme = i;
            } else if (Math.abs(change) > ROUNDING * Math.min(Math.abs(ys[i]), Math.abs(ys[extreme]))) {
                if (direction != 0) {
                    turns.add(peak(extreme, direction));
                }
                int count = turns.size();
                if (count > MAX_TURNS || (count > 1 && turns.get(count - 1) < turns.get(count - 2))) {
                    throw new NoFormula("cdf");
                }
                direction = change > 0 ? 1 : -1;
                extreme = i;
            }
        }
        return turns.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Closes in on the best point from both sides, which also works at a jump or a pole. */
    private double peak(int index, int direction) {
        double best = xs[index];
        double low = xs[index - 1];
        double high = xs[index + 1];
        for (int step = 0; step < 200; step++) {
            double x = step % 2 == 0 ? Doubles.between(low, best) : Doubles.between(best, high);
            if (direction * at(x) > direction * at(best)) {
                low = x > best ? best : low;
                high = x < best ? best : high;
                best = x;
            } else {
                low = x < best ? x : low;
                high = x > best ? x : high;
            }
        }
        return best;
    }

    private static double[] grid(Law base) {
        DoubleStream.Builder found = DoubleStream.builder()
                .add(base.support().min())
                .add(base.support().max());
        IntStream.range(1, CELLS).forEach(i -> found.add(base.quantile((double) i / CELLS)));
        for (double p = 0.5 / CELLS; p > 1e-300; p *= p > 1e-18 ? 0.25 : 1e-12) {
            found.add(base.quantile(p)).add(base.inverseSurvival(p));
        }
        double[] knots = found.build().sorted().distinct().toArray();
        DoubleStream.Builder points = DoubleStream.builder();
        for (int i = 0; i < knots.length; i++) {
            points.add(knots[i]);
            double step = i + 1 < knots.length ? (knots[i + 1] - knots[i]) / POINTS_PER_CELL : 0;
            for (int k = 1; k < POINTS_PER_CELL && Double.isFinite(step) && step > 4 * Math.ulp(knots[i]); k++) {
                points.add(knots[i] + k * step);
            }
        }
        return points.build().toArray();
    }
}
