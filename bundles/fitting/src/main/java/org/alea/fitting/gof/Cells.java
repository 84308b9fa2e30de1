package org.alea.fitting.gof;

import java.util.ArrayList;
import java.util.List;
import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.alea.contracts.GoodnessOfFit.Cell;

/** Cuts a law into the cells of Pearson's test. The cuts depend on the law and on n, never on where the values fell. */
final class Cells {
    static final int LEAST_EXPECTED = 5;

    /** With more cells than this, single values are pooled further: many thin cells hide a smooth misfit. */
    private static final int MOST_SINGLE = 100;

    /** Lets a cell that expects exactly 5 pass despite rounding. */
    private static final double SLACK = 1 - 1e-9;

    private Cells() {}

    /** The upper end of each cell but the last. */
    static List<Double> cuts(Law law, int n) {
        // Moore's rule, 2 n^(2/5).
        int count = Math.min(n / LEAST_EXPECTED, (int) Math.ceil(2 * StrictMath.pow(n, 0.4)));
        if (law.support().kind() == Support.Kind.CONTINUOUS) {
            List<Double> cuts = new ArrayList<>();
            for (int i = 1; i < count; i++) {
                cuts.add(law.quantile((double) i / count));
            }
            return cuts.stream().distinct().toList();
        }
        if (count < 2) {
            return List.of();
        }
        List<Double> finest = pooled(law, (double) LEAST_EXPECTED / n, MOST_SINGLE);
        return law.support().isDiscrete() && finest.size() < MOST_SINGLE ? finest : pooled(law, 1.0 / count, count);
    }

    /** Closes a cell as soon as it has this share; what remains at the top, if less, joins the last. */
    private static List<Double> pooled(Law law, double share, int most) {
        List<Double> cuts = new ArrayList<>();
        double least = share * SLACK;
        double reached = 0;
        while (cuts.size() < most && reached + 2 * least <= 1) {
            double cut = law.quantile(reached + least);
            reached = law.cdf(cut);
            if (1 - reached >= least) {
                cuts.add(cut);
            }
        }
        return cuts;
    }

    static List<Cell> count(double[] sorted, Law law, List<Double> cuts) {
        List<Cell> cells = new ArrayList<>();
        double above = Double.NEGATIVE_INFINITY;
        double reached = 0;
        int next = 0;
        for (int i = 0; i <= cuts.size(); i++) {
            double upTo = i < cuts.size() ? cuts.get(i) : Double.POSITIVE_INFINITY;
            double cdf = i < cuts.size() ? law.cdf(upTo) : 1;
            int first = next;
            while (next < sorted.length && sorted[next] <= upTo) {
                next++;
            }
            cells.add(new Cell(above, upTo, next - first, sorted.length * (cdf - reached)));
            above = upTo;
            reached = cdf;
        }
        return cells;
    }

    static double pearson(List<Cell> cells) {
        double sum = 0;
        for (Cell cell : cells) {
            double gap = cell.observed() - cell.expected();
            sum += gap == 0 ? 0 : gap * gap / Math.max(0, cell.expected());
        }
        return sum;
    }
}
