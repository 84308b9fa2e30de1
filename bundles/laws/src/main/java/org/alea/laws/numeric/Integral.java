package org.alea.laws.numeric;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import org.alea.api.Cancelled;

/**
 * An integral as far as it is known.
 *
 * @param size about the integral of the absolute value, against which the error is judged
 */
public record Integral(double value, double error, double size) {
    static final Integral ZERO = exact(0);
    static final Integral UNKNOWN = new Integral(0, Double.POSITIVE_INFINITY, 0);

    private static final double TARGET = 1e-12;
    private static final int MAX_CUTS = 5000;

    static Integral exact(double value) {
        return new Integral(value, 0, Double.isFinite(value) ? Math.abs(value) : 0);
    }

    /**
     * Adaptive quadrature between increasing, finite {@code edges}: the panel with the largest error is halved.
     *
     * @param noise the relative error of the function's own values, below which halving a panel gains nothing
     */
    public static Integral of(DoubleUnaryOperator function, double[] edges, DoubleUnaryOperator noise) {
        PriorityQueue<Panel> open = new PriorityQueue<>(
                Comparator.comparingDouble((Panel panel) -> -panel.part.error).thenComparingDouble(Panel::low));
        double size = 0;
        for (int i = 1; i < edges.length; i++) {
            Panel panel = Panel.of(function, edges[i - 1], edges[i]);
            size += panel.part.size;
            open.add(panel);
        }
        Integral sum = ZERO;
        int cuts = 0;
        while (!open.isEmpty() && Double.isFinite(size)) {
            Cancelled.check();
            Panel worst = open.remove();
            double middle = worst.low + (worst.high - worst.low) / 2;
            double allowed = Math.max(TARGET / 4 * size, noise.applyAsDouble(worst.high) * worst.part.size);
            if (worst.part.error <= allowed || middle <= worst.low || middle >= worst.high || ++cuts > MAX_CUTS) {
                sum = sum.plus(worst.part);
            } else {
                Panel left = Panel.of(function, worst.low, middle);
                Panel right = Panel.of(function, middle, worst.high);
                size += left.part.size + right.part.size - worst.part.size;
                open.add(left);
                open.add(right);
            }
        }
        return Double.isFinite(size) ? sum : UNKNOWN;
    }

    Integral plus(Integral other) {
        return new Integral(value + other.value, error + other.error, size + other.size);
    }

    Integral times(double factor) {
        return new Integral(value * factor, Double.isInfinite(error) ? error : error * factor, size * factor);
    }

    private record Panel(double low, double high, Integral part) {
        static Panel of(DoubleUnaryOperator function, double low, double high) {
            Chebyshev fit = Chebyshev.of(function, low, high);
            return new Panel(low, high, new Integral(fit.mean(), fit.error(), fit.size()).times(high - low));
        }
    }
}
