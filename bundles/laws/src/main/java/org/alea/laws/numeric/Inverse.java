package org.alea.laws.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.engine.Source;
import org.alea.api.law.Sampler;
import org.alea.api.value.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * A fast inverse of any cdf, within 1e-10 in probability. After Derflinger, Hörmann and Leydold (2010): polynomials of
 * degree 5 through points of the cdf, found by a guide table. Unlike theirs it needs no smoothness: a stretch that no
 * polynomial fits is halved until it is flat, an atom, or so improbable that the exact quantile can serve it.
 */
public final class Inverse {
    private static final double TOLERANCE = 2.5e-11;
    private static final int DEGREE = 5;
    private static final int MAX_PIECES = 200_000;
    private static final int GUIDES = 1 << 13;
    private static final double[] SHARES = {0, 0.0955, 0.3455, 0.6545, 0.9045, 1};

    // A piece is a row: its ends in x, its start and inverse width in probability, and the coefficients of t to t^5.
    private static final int LOW = 0;
    private static final int HIGH = 1;
    private static final int START = 2;
    private static final int RATE = 3;
    private static final int FIRST = 4;
    private static final int ROW = FIRST + DEGREE;

    private final DoubleUnaryOperator cdf;
    private final DoubleUnaryOperator quantile;
    private final double[] table;
    private final double[] ends;
    private final int[] guide = new int[GUIDES + 1];

    /** Inverts between increasing {@code edges}, which should include the ends of any gap that is known. */
    public Inverse(DoubleUnaryOperator cdf, DoubleUnaryOperator quantile, double... edges) {
        this.cdf = cdf;
        this.quantile = quantile;
        List<double[]> rows = new ArrayList<>();
        addExact(rows, 0);
        double low = Math.max(edges[0], -Grid.HORIZON);
        for (double edge : edges) {
            double high = Doubles.clamp(edge, low, Grid.HORIZON);
            cover(rows, low, high, cdf.applyAsDouble(low), cdf.applyAsDouble(high));
            low = high;
        }
        addExact(rows, cdf.applyAsDouble(low));
        double atom = cdf.applyAsDouble(edges[0]);
        if (atom > 0 && Double.isFinite(edges[0])) {
            rows.add(1, exact(atom));
            rows.set(0, constant(edges[0], 0));
        }
        table = new double[rows.size() * ROW];
        ends = new double[rows.size()];
        for (int i = 0; i < ends.length; i++) {
            System.arraycopy(rows.get(i), 0, table, i * ROW, ROW);
            ends[i] = i + 1 < ends.length ? rows.get(i + 1)[START] : 1;
        }
        for (int cell = 0, piece = 0; cell <= GUIDES; cell++) {
            while (ends[piece] < (double) cell / GUIDES) {
                piece++;
            }
            guide[cell] = piece;
        }
    }

    /** The approximate quantile of a probability. */
    public double at(double u) {
        int piece = guide[(int) (u * GUIDES)];
        while (ends[piece] < u) {
            piece++;
        }
        int row = piece * ROW;
        double x = table[row + LOW] + offset(table, row, u);
        return x >= table[row + LOW] && x <= table[row + HIGH] ? x : quantile.applyAsDouble(u);
    }

    /** Takes one uniform for each draw. */
    public Sampler sampler(Source source) {
        return (out, count) -> {
            source.uniforms(out, count);
            for (int i = 0; i < count; i++) {
                out[i] = at(out[i]);
            }
        };
    }

    /** The values that have a piece to themselves. Every atom of over 2.5e-11 is among them. */
    double[] steps() {
        return IntStream.range(0, ends.length)
                .filter(i -> table[i * ROW + LOW] == table[i * ROW + HIGH])
                .mapToDouble(i -> table[i * ROW + LOW])
                .toArray();
    }

    private static double offset(double[] rows, int row, double u) {
        double t = (u - rows[row + START]) * rows[row + RATE];
        int c = row + FIRST;
        return t * (rows[c] + t * (rows[c + 1] + t * (rows[c + 2] + t * (rows[c + 3] + t * rows[c + 4]))));
    }

    private void cover(List<double[]> rows, double low, double high, double start, double end) {
        Cancelled.check();
        if (end < start - TOLERANCE) {
            throw decreasing(low, start, high, end);
        }
        if (rows.size() > MAX_PIECES) {
            throw new Mistake("the cdf is too uneven near x = " + Scalar.of(low) + " to be inverted in " + MAX_PIECES
                    + " pieces");
        }
        if (end - start <= TOLERANCE) {
            if (end > start) {
                addExact(rows, start);
            }
        } else if (Math.nextUp(low) >= high) {
            rows.add(constant(high + 0.0, start));
        } else {
            double[] row = fit(low, high, start, end);
            if (row != null) {
                rows.add(row);
            } else {
                double cut = Doubles.cut(low, high);
                double middle = cdf.applyAsDouble(cut);
                cover(rows, low, cut, start, middle);
                cover(rows, cut, high, middle, end);
            }
        }
    }

    /** The coefficients of t^0 to t^5 of the polynomial through six points, the first of them (0, 0). */
    public static double[] polynomial(double[] t, double[] x) {
        double[] c = x.clone();
        for (int order = 1; order <= DEGREE; order++) {
            for (int i = DEGREE; i >= order; i--) {
                c[i] = (c[i] - c[i - 1]) / (t[i] - t[i - order]);
            }
        }
        for (int k = DEGREE - 1; k > 0; k--) {
            for (int i = k; i < DEGREE; i++) {
                c[i] -= t[k] * c[i + 1];
            }
        }
        return c;
    }

    public static Mistake decreasing(double low, double start, double high, double end) {
        return new Mistake("the cdf is decreasing: it falls from " + Scalar.of(start) + " at x = " + Scalar.of(low)
                + " to " + Scalar.of(end) + " at x = " + Scalar.of(high));
    }

    private static void addExact(List<double[]> rows, double start) {
        if (rows.isEmpty() || !Double.isNaN(rows.get(rows.size() - 1)[LOW])) {
            rows.add(exact(start));
        }
    }

    private static double[] exact(double start) {
        return constant(Double.NaN, start);
    }

    private static double[] constant(double x, double start) {
        return Arrays.copyOf(new double[] {x, x, start}, ROW);
    }

    private double @Nullable [] fit(double low, double high, double start, double end) {
        double[] row = Arrays.copyOf(new double[] {low, high, start, 1 / (end - start)}, ROW);
        double[] t = new double[DEGREE + 1];
        double[] x = new double[DEGREE + 1];
        for (int i = 1; i <= DEGREE; i++) {
            double point = i == DEGREE ? high : low + (high - low) * SHARES[i];
            x[i] = point - low;
            t[i] = (cdf.applyAsDouble(point) - start) * row[RATE];
            if (!(t[i] > t[i - 1])) {
                return null;
            }
        }
        System.arraycopy(polynomial(t, x), 1, row, FIRST, DEGREE);
        // The relative bound keeps a gap out of a piece whose whole probability is near the tolerance.
        double allowed = Math.min(TOLERANCE, 1e-4 * (end - start));
        for (int i = 1; i <= DEGREE; i++) {
            double u = start + (t[i - 1] + t[i]) / 2 * (end - start);
            double offset = offset(row, 0, u);
            if (!(offset > x[i - 1] && offset < x[i])) {
                return null;
            }
            // Rounding to a double is not the polynomial's fault.
            double rounding = (offset - (low + offset - low)) / (x[i] - x[i - 1]) * (t[i] - t[i - 1]) * (end - start);
            if (!(Math.abs(cdf.applyAsDouble(low + offset) + rounding - u) <= allowed + Math.abs(rounding) / 8)) {
                return null;
            }
        }
        return row;
    }
}
