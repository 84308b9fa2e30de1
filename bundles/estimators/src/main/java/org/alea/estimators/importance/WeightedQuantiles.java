package org.alea.estimators.importance;

import java.util.List;
import org.alea.api.estimator.Estimate;

/**
 * Quantiles of a weighted sample. Weights are summed from the nearer tail, whose probability is estimated as any mean
 * is (Glynn, 1996), so the uneven weights of the other side do no harm. The interval holds the values at which that
 * estimate is within its error of the tail's probability, widened to whole cells.
 */
final class WeightedQuantiles {
    /** Allows for the rounding of p, so that equal weights give the plain quantile. */
    private static final double TIE = 0x1p-52;

    private final List<Histogram.Cell> cells;
    private final long n;
    private final boolean ratio;
    private final double critical;

    /** What the weights are divided by. */
    private final double total;

    private final double squares;

    /** {@code critical} is how many standard errors make the half-width of an interval. */
    WeightedQuantiles(Histogram histogram, Grid grid, long n, boolean ratio, double critical) {
        this.cells = histogram.cells();
        this.n = n;
        this.ratio = ratio;
        this.critical = critical;
        this.total =
                ratio ? cells.stream().mapToDouble(Histogram.Cell::weight).reduce(0, Double::sum) : n * grid.scale();
        this.squares = cells.stream().mapToDouble(Histogram.Cell::squares).reduce(0, Double::sum);
    }

    static Estimate.Quantile undefined(double p) {
        return new Estimate.Quantile(p, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    Estimate.Quantile at(double p) {
        if (cells.isEmpty()) {
            return undefined(p);
        }
        boolean upper = p > 0.5;
        double tail = upper ? 1 - p + TIE / 2 : p * (1 - TIE);
        Crossing estimate = crossing(upper, tail, 0);
        Histogram.Cell cell = cells.get(estimate.index);
        double width = cell.min() == cell.max() ? 0 : cell.max() - cell.min();
        // Within a cell, the weight is taken to be evenly spread.
        double above = upper ? estimate.share : 1 - estimate.share;
        double value =
                width == 0 || Double.isInfinite(width) ? cell.min() : Math.max(cell.min(), cell.max() - above * width);
        double outer = outerEnd(upper, tail);
        Crossing surely = crossing(upper, tail, -critical);
        double inner = surely.reached ? end(surely.index, !upper) : unbounded(!upper);
        return new Estimate.Quantile(
                p, value, upper ? inner : outer, upper ? outer : inner, tvar(p, value, estimate.index, above), width);
    }

    /** There is none where a few more values like the outermost would outweigh the tail. */
    private double outerEnd(boolean upper, double tail) {
        Histogram.Cell outermost = cells.get(upper ? cells.size() - 1 : 0);
        boolean bounded = critical * critical * (outermost.squares() / outermost.weight()) < tail * total;
        return bounded ? end(crossing(upper, tail, critical).index, upper) : unbounded(upper);
    }

    /** The first cell, coming from the tail, with which its estimate plus some standard errors passes {@code tail}. */
    private Crossing crossing(boolean upper, double tail, double errors) {
        double wanted = tail * total;
        double weight = 0;
        double passedSquares = 0;
        int index = 0;
        for (int passed = 0; passed < cells.size(); passed++) {
            index = upper ? cells.size() - 1 - passed : passed;
            Histogram.Cell cell = cells.get(index);
            double before = weight;
            weight += cell.weight();
            passedSquares += cell.squares();
            double least = Math.min(weight, wanted);
            double variance = ratio
                    ? (1 - 2 * tail) * passedSquares + tail * tail * squares
                    : Math.max(0, passedSquares - least * least / n);
            if (weight + (errors == 0 ? 0 : errors * Math.sqrt(variance)) > wanted) {
                return new Crossing(index, (wanted - before) / cell.weight(), true);
            }
        }
        return new Crossing(index, 1, false);
    }

    /** q + E(X - q)+ / (1 - p), which gives an atom at q just its share. */
    private double tvar(double p, double value, int index, double above) {
        Histogram.Cell own = cells.get(index);
        double max = cells.get(cells.size() - 1).max();
        if (Double.isInfinite(value) || Double.isInfinite(max)) {
            return value + max;
        }
        double excess = above * own.weight() * (own.max() - value) / 2;
        for (Histogram.Cell cell : cells.subList(index + 1, cells.size())) {
            excess += cell.moment() - value * cell.weight();
        }
        return value + Math.max(0, excess) / (total * (1 - p));
    }

    private double end(int index, boolean upper) {
        return upper ? cells.get(index).max() : cells.get(index).min();
    }

    private static double unbounded(boolean upper) {
        return upper ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }

    /** A cell, and the share of its weight that belongs to the tail. */
    private record Crossing(int index, double share, boolean reached) {}
}
