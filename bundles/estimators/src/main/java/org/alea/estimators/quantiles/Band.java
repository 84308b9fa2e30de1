package org.alea.estimators.quantiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.alea.estimators.intervals.Ranks;

/**
 * A range of one output's values that is all but sure to hold some of the quantiles wanted. Either end may be infinite.
 *
 * @param probabilities those of the quantiles that it holds
 * @param capacity how many cells may describe the values inside
 * @param atoms sorted values inside that the pilot saw repeatedly, and that are to be counted apart
 */
record Band(double low, double high, List<Double> probabilities, int capacity, double[] atoms) {
    /** Loose values may take as much memory as the cells, which have four numbers each. */
    static final int LOOSE_PER_CELL = 4;

    /** The chance that a quantile lies beyond one end of its band: that of six standard deviations. */
    static final double MISS = 1e-9;

    private static final int CELLS_PER_ATOM = 8;

    /** The whole line, for a run short enough to keep. */
    static Band everything(List<Double> probabilities, int cellsEach) {
        return new Band(
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                probabilities,
                cellsEach * probabilities.size(),
                new double[0]);
    }

    /** Bands for rising probabilities, from a sorted pilot and each one's ranks in it. Those that overlap are joined. */
    static List<Band> around(List<Double> probabilities, List<Ranks> ranks, double[] pilot, int cellsEach) {
        List<Band> bands = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < ranks.size(); i++) {
            double high = end(pilot, ranks.get(i).high(), Double.POSITIVE_INFINITY);
            if (i + 1 == ranks.size() || end(pilot, ranks.get(i + 1).low(), Double.NEGATIVE_INFINITY) > high) {
                double low = end(pilot, ranks.get(first).low(), Double.NEGATIVE_INFINITY);
                int capacity = cellsEach * (i + 1 - first);
                double[] inside =
                        Arrays.stream(pilot).filter(x -> x > low && x < high).toArray();
                bands.add(
                        new Band(low, high, probabilities.subList(first, i + 1), capacity, repeated(inside, capacity)));
                first = i + 1;
            }
        }
        return bands;
    }

    /** How many values may be kept as they came before they are sorted into cells. */
    int looseLimit() {
        return LOOSE_PER_CELL * capacity;
    }

    private static double end(double[] pilot, long rank, double open) {
        return rank >= 1 && rank <= pilot.length && Double.isFinite(pilot[(int) rank - 1])
                ? pilot[(int) rank - 1] + 0.0
                : open;
    }

    /** The values that occur twice or more, or only the commonest where they would take too much of the capacity. */
    private static double[] repeated(double[] sorted, int capacity) {
        int often = Math.max(2, 1 + sorted.length / (capacity / CELLS_PER_ATOM));
        double[] atoms = new double[sorted.length / often];
        int found = 0;
        for (int i = 0; i + often <= sorted.length; i++) {
            if (sorted[i] == sorted[i + often - 1] && (i == 0 || sorted[i - 1] != sorted[i])) {
                atoms[found++] = sorted[i];
            }
        }
        return Arrays.copyOf(atoms, found);
    }
}
