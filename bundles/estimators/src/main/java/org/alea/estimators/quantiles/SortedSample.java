package org.alea.estimators.quantiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.alea.api.estimator.Estimate.Quantile;
import org.alea.estimators.intervals.Ranks;
import org.alea.estimators.moments.Moments;
import org.alea.estimators.quantiles.Cells.Cell;

/** A whole sample in order, as far as one band's census knows it: finely inside, and as one cell on either side. */
final class SortedSample {
    private final long n;
    private final double max;
    private final List<Cell> cells = new ArrayList<>();

    /** The rank of each cell's last value. */
    private final long[] ends;

    /** For each cell, the sum over all later values of their excess over its min. */
    private final double[] laterExcess;

    private final long below;
    private final long above;

    /** The moments are those of the same values, none of which is NaN. */
    SortedSample(Band band, Census census, Moments moments) {
        n = moments.count();
        max = moments.max();
        above = census.above();
        below = n - census.atLow() - census.inside() - census.atHigh() - above;
        append(new Cell(moments.min(), band.low(), (double) below, Double.NaN));
        append(new Cell(band.low(), band.low(), (double) census.atLow(), 0));
        Cells inside = census.kept().sorted(band);
        for (int i = 0; i < inside.size(); i++) {
            append(inside.get(i));
        }
        append(new Cell(band.high(), band.high(), (double) census.atHigh(), 0));
        append(new Cell(band.high(), max, (double) above, census.excess()));
        ends = new long[cells.size()];
        laterExcess = new double[cells.size()];
        ends[cells.size() - 1] = n;
        for (int i = cells.size() - 2; i >= 0; i--) {
            Cell next = cells.get(i + 1);
            ends[i] = ends[i + 1] - (long) next.weight();
            double step = next.min() - cells.get(i).min();
            laterExcess[i] = laterExcess[i + 1] + next.excess() + (n - ends[i]) * step;
        }
    }

    /** The estimate at p. If it fell outside the band, its value is the band's nearer end and its TVaR is NaN. */
    Quantile quantile(double p, Ranks ranks) {
        double low = ranks.low() < 1
                ? Double.NEGATIVE_INFINITY
                : cells.get(indexOf(ranks.low())).min();
        double high = ranks.high() > n
                ? Double.POSITIVE_INFINITY
                : cells.get(indexOf(ranks.high())).max();
        long rank = ranks.value();
        int index = indexOf(rank);
        Cell cell = cells.get(index);
        double width = cell.min() == cell.max() ? 0 : cell.max() - cell.min();
        if (misses(ranks)) {
            return new Quantile(p, rank <= below ? cell.max() : cell.min(), low, high, Double.NaN, width);
        }
        // Within a cell, values are taken to be evenly spaced.
        long after = ends[index] - rank;
        double value = width == 0 ? cell.min() : Math.max(cell.min(), cell.max() - width * after / (cell.weight() - 1));
        return new Quantile(p, value, low, high, tvar(p, rank, index, value), width);
    }

    /** Whether the quantile fell outside the band. */
    boolean misses(Ranks ranks) {
        return ranks.value() <= below || ranks.value() > n - above;
    }

    /** q + E(X - q)+ / (1 - p), which gives an atom at q just its share. */
    private double tvar(double p, long rank, int index, double value) {
        if (Double.isInfinite(value)) {
            return value + max;
        }
        Cell cell = cells.get(index);
        double excess = laterExcess[index]
                - (n - ends[index]) * (value - cell.min())
                + (ends[index] - rank) * (cell.max() - value) / 2;
        double tailCount = (double) rank / n == p ? (double) (n - rank) : n * (1 - p);
        double tvar = value + excess / tailCount;
        return Double.isFinite(tvar) ? Math.min(tvar, max) : tvar;
    }

    private int indexOf(long rank) {
        int found = Arrays.binarySearch(ends, rank);
        return found >= 0 ? found : -found - 1;
    }

    private void append(Cell cell) {
        if (cell.weight() > 0) {
            cells.add(cell);
        }
    }
}
