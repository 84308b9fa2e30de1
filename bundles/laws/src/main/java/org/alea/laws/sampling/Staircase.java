package org.alea.laws.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.kernels.Exp;
import org.alea.kernels.Log;

/**
 * Rejection under a staircase, for a law on whole numbers that has one mode and is too wide for a table. An alias table
 * picks a step, a uniform picks a number on it, and another uniform nearly always falls under the step's lowest mass.
 * The steps end where what is left has a chance below 2^-64, which no 64-bit word could tell from none.
 */
public final class Staircase {
    /** How far the log mass may fall along a step that holds a fair share of the law. */
    private static final double FALL = 1.0 / 256;

    private static final double NEGLIGIBLE = 0x1p-70;

    private final Law law;
    private final List<Step> steps = new ArrayList<>();
    private final AliasTable choice;

    /** Three numbers a step: its first value, its width, and the share of its height that every mass on it reaches. */
    private final double[] shapes;

    public Staircase(Law law, double mode) {
        this.law = law;
        descend(mode, law.support().max(), 1);
        descend(mode - 1, law.support().min(), -1);
        choice = new AliasTable(
                IntStream.range(0, steps.size()).asDoubleStream().toArray(),
                steps.stream()
                        .mapToDouble(step -> step.width * Exp.of(step.logTop))
                        .toArray());
        shapes = steps.stream()
                .flatMapToDouble(step -> DoubleStream.of(step.first, step.width, Exp.of(step.logBottom - step.logTop)))
                .toArray();
    }

    /** Starts a draw from each word; the source serves the rest. */
    public void fill(Source source, long[] words, Block block, double[] out, int count) {
        double[] places = block.places.doubles(count);
        double[] heights = block.heights.doubles(count);
        choice.pick(words, out, count);
        source.uniforms(places, count);
        source.uniforms(heights, count);
        for (int i = 0; i < count; i++) {
            int step = (int) out[i];
            out[i] = value(step, places[i]);
            if (heights[i] > shapes[3 * step + 2] && !isUnder(step, out[i], heights[i])) {
                out[i] = next(source);
            }
        }
    }

    private double next(Source source) {
        while (true) {
            int step = (int) choice.pick(source.bits());
            double k = value(step, source.uniform());
            double height = source.uniform();
            if (source.judge(k, height <= shapes[3 * step + 2] || isUnder(step, k, height))) {
                return k;
            }
        }
    }

    private double value(int step, double u) {
        return shapes[3 * step] + Math.floor(shapes[3 * step + 1] * u);
    }

    private boolean isUnder(int step, double k, double height) {
        return Log.of(height) <= law.logDensity(k) - steps.get(step).logTop;
    }

    /** Widths are powers of two, which share a uniform's bits out evenly. Steps that are seldom picked fall further. */
    private void descend(double start, double end, int direction) {
        double k = start;
        double width = 1;
        while (direction * (end - k) >= 0) {
            double logTop = law.logDensity(k);
            double travelled = Math.abs(k - start) + 1;
            double left = Math.abs(end - k) + 1;
            double mass = Exp.of(logTop);
            if (mass * (Double.isFinite(left) ? left : travelled) < NEGLIGIBLE) {
                return;
            }
            double fall = mass * travelled > 1e-3 ? FALL : mass * travelled > 1e-6 ? 16 * FALL : 256 * FALL;
            double logBottom;
            width *= 4;
            do {
                width /= 2;
                logBottom = width > left ? Double.NEGATIVE_INFINITY : law.logDensity(k + direction * (width - 1));
            } while (width > Math.max(1, Math.ulp(k)) && logTop - logBottom > fall);
            steps.add(new Step(direction > 0 ? k : k - (width - 1), width, logTop, logBottom));
            if (width == left) {
                return;
            }
            k += direction * width;
        }
    }

    /** One thread's working columns. */
    public static final class Block {
        private final Scratch places = new Scratch();
        private final Scratch heights = new Scratch();
    }

    private record Step(double first, double width, double logTop, double logBottom) {}
}
