package org.alea.estimators.importance;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.alea.estimators.quantiles.Stored;

/** The weighted values of one output, summed in the cells of its {@link Grid}. Immutable. */
final class Histogram {
    private static final int MIN = 0;
    private static final int MAX = 1;
    private static final int WEIGHT = 2;
    private static final int SQUARES = 3;
    private static final int MOMENT = 4;
    private static final int FIELDS = 5;

    private final double[] fields;

    private Histogram(double[] fields) {
        this.fields = fields;
    }

    Histogram then(Histogram later) {
        double[] both = new double[fields.length];
        for (int at = 0; at < both.length; at += FIELDS) {
            both[at + MIN] = Math.min(fields[at + MIN], later.fields[at + MIN]);
            both[at + MAX] = Math.max(fields[at + MAX], later.fields[at + MAX]);
            for (int sum = at + WEIGHT; sum < at + FIELDS; sum++) {
                both[sum] = fields[sum] + later.fields[sum];
            }
        }
        return new Histogram(both);
    }

    /** Those that have weight, in rising order. */
    List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        for (int at = 0; at < fields.length; at += FIELDS) {
            if (fields[at + WEIGHT] > 0) {
                cells.add(new Cell(
                        fields[at + MIN],
                        fields[at + MAX],
                        fields[at + WEIGHT],
                        fields[at + SQUARES],
                        fields[at + MOMENT]));
            }
        }
        return cells;
    }

    void store(DoubleConsumer out) {
        Stored.put(fields, out);
    }

    static Histogram restore(DoubleBuffer in) {
        return new Histogram(Stored.array(in));
    }

    /** Values from min to max, with the sums of their weights, of the squares of those, and of weight times value. */
    record Cell(double min, double max, double weight, double squares, double moment) {}

    /** Makes the histogram of one chunk after another. */
    static final class Tally {
        private final Grid grid;
        private double[] fields;

        Tally(Grid grid) {
            this.grid = grid;
            this.fields = empty(grid);
        }

        void add(double[] values, double[] weights, int count) {
            double[] sums = fields;
            for (int i = 0; i < count && sums.length > 0; i++) {
                double weight = weights[i] * grid.scale();
                if (weight > 0) {
                    double x = values[i];
                    int at = FIELDS * grid.cellOf(x);
                    sums[at + MIN] = Math.min(sums[at + MIN], x);
                    sums[at + MAX] = Math.max(sums[at + MAX], x);
                    sums[at + WEIGHT] += weight;
                    sums[at + SQUARES] += weight * weight;
                    sums[at + MOMENT] += weight * x;
                }
            }
        }

        Histogram take() {
            Histogram taken = new Histogram(fields);
            fields = empty(grid);
            return taken;
        }

        private static double[] empty(Grid grid) {
            double[] fields = new double[FIELDS * grid.cells()];
            for (int at = 0; at < fields.length; at += FIELDS) {
                fields[at + MIN] = Double.POSITIVE_INFINITY;
                fields[at + MAX] = Double.NEGATIVE_INFINITY;
            }
            return fields;
        }
    }
}
