package org.alea.estimators.importance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.alea.api.Mistake;
import org.alea.api.estimator.Experiment;
import org.alea.api.estimator.Model;

/**
 * The cells in which one output's weights are summed for its quantiles. A pilot places them: evenly through its values,
 * closely around each quantile and at both ends, and ever wider beyond the ends. A value that recurs has its own cell.
 */
final class Grid {
    private static final Grid NONE = new Grid(new double[0], 1);

    private static final int MAX_QUANTILES = 5_000;
    private static final int PILOT_VALUES = 1 << 22;

    /** How many of the pilot's values become edges evenly, and as many again around the quantiles. */
    private static final int MOST_EDGES = 1024;

    private static final int FEWEST_EDGES = 32;
    private static final int EDGES_IN_ALL = 1 << 15;

    /** Beyond the pilot, the cells reach this many doublings of the distance between its last values. */
    private static final int DOUBLINGS = 16;

    /** Cell i runs from edge i - 1 up to, but without, edge i. */
    private final double[] edges;

    private final double scale;

    private Grid(double[] edges, double scale) {
        this.edges = edges;
        this.scale = scale;
    }

    /** Refuses more quantiles than fit in memory. */
    static void checkSize(Experiment experiment) {
        long wanted = experiment.model().outputs().size()
                * experiment.quantiles().stream().distinct().count();
        if (wanted > MAX_QUANTILES) {
            throw new Mistake(
                    "a run can estimate at most " + MAX_QUANTILES + " quantiles over all its outputs, but these are "
                            + wanted + "; ask for fewer, or report fewer outputs");
        }
    }

    /** One for each output. The choice depends on the experiment alone. */
    static List<Grid> of(Experiment experiment, Model proposing) {
        int outputs = experiment.model().outputs().size();
        if (experiment.quantiles().isEmpty()) {
            return Collections.nCopies(outputs, NONE);
        }
        int size = (int) Math.min(Math.min(experiment.n(), experiment.chunkSize()), PILOT_VALUES / outputs);
        double[][] pilot = new double[outputs + 1][size];
        int[] filled = {0};
        proposing.evaluator().run(experiment.pilot(), size, (columns, count) -> {
            for (int column = 0; column <= outputs; column++) {
                System.arraycopy(columns[column], 0, pilot[column], filled[0], count);
            }
            filled[0] += count;
        });
        double[] weights = pilot[outputs];
        boolean ratio = proposing.isConditioned();
        double total = ratio ? Arrays.stream(weights).reduce(0, Double::sum) : size;
        double typical = ratio ? total : Math.sqrt(Collections.min(experiment.quantiles()));
        double scale = typical >= Double.MIN_NORMAL ? Math.scalb(1.0, -Math.getExponent(typical)) : 1;
        int budget = Math.max(FEWEST_EDGES, Math.min(MOST_EDGES, EDGES_IN_ALL / outputs));
        return IntStream.range(0, outputs)
                .mapToObj(i -> new Grid(edges(pilot[i], weights, total, experiment.quantiles(), budget), scale))
                .toList();
    }

    /** None where no quantile is wanted. */
    int cells() {
        return edges.length == 0 ? 0 : edges.length + 1;
    }

    /** A power of two by which weights are multiplied, so that the squares of those that matter do not vanish. */
    double scale() {
        return scale;
    }

    int cellOf(double x) {
        int base = 0;
        for (int left = edges.length; left > 1; left -= left >>> 1) {
            int middle = base + (left >>> 1);
            base = edges[middle] <= x ? middle : base;
        }
        return edges[base] <= x ? base + 1 : base;
    }

    private static double[] edges(
            double[] values, double[] weights, double total, List<Double> probabilities, int budget) {
        int[] order = IntStream.range(0, values.length)
                .filter(i -> weights[i] > 0 && Double.isFinite(values[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        int n = order.length;
        if (n == 0) {
            return new double[] {0};
        }
        BitSet ranks = new BitSet();
        for (int i = 0; i < budget; i++) {
            ranks.set((int) ((long) i * n / budget));
        }
        int ends = Math.min(n, budget / 16);
        ranks.set(0, ends);
        ranks.set(n - ends, n);
        int reach = budget / (2 * probabilities.size());
        for (double p : probabilities) {
            int rank = p > 0.5 ? n - 1 : 0;
            double left = total * Math.min(p, 1 - p);
            for (int passed = 1; passed < n && left > weights[order[rank]]; passed++) {
                left -= weights[order[rank]];
                rank += p > 0.5 ? -1 : 1;
            }
            ranks.set(Math.max(0, rank - reach), Math.min(n, rank + reach + 1));
        }
        double[] sorted = Arrays.stream(order).mapToDouble(i -> values[i]).toArray();
        DoubleStream.Builder edges = DoubleStream.builder();
        ranks.stream().forEach(rank -> {
            double x = sorted[rank];
            edges.add(x);
            if ((rank > 0 && sorted[rank - 1] == x) || (rank + 1 < n && sorted[rank + 1] == x)) {
                edges.add(Math.nextUp(x));
            }
        });
        beyond(sorted[0], sorted[0] - sorted[ends - 1], -1, budget / 4, edges);
        beyond(sorted[n - 1], sorted[n - 1] - sorted[n - ends], 1, budget / 4, edges);
        return edges.build().sorted().distinct().toArray();
    }

    private static void beyond(double end, double stretch, int side, int count, DoubleConsumer edges) {
        double step = stretch != 0 ? stretch : side;
        for (int i = 1; i <= count; i++) {
            edges.accept(end + step * (StrictMath.pow(2, (double) DOUBLINGS * i / count) - 1));
        }
    }
}
