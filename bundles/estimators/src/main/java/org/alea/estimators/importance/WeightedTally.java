package org.alea.estimators.importance;

import java.util.Arrays;
import java.util.List;
import org.alea.kernels.Arithmetic;

/** Weighs the blocks of one chunk after another. Used by one thread. */
final class WeightedTally {
    private final boolean ratio;
    private final Terms.Tally weights = new Terms.Tally();
    private final Output[] outputs;
    private final double[][] products;
    private final double[] roots;
    private final double[] values;
    private final double[] scratch;

    WeightedTally(int outputs, int blockSize, boolean ratio, List<Grid> grids) {
        this.ratio = ratio;
        this.outputs = new Output[outputs];
        Arrays.setAll(this.outputs, i -> new Output(grids.get(i)));
        this.products = new double[outputs][blockSize];
        this.roots = new double[blockSize];
        this.values = new double[blockSize];
        this.scratch = new double[blockSize];
    }

    /** Takes the outputs and, after them, the weights. Returns weight times output, valid until the next call. */
    double[][] add(double[][] columns, int count) {
        double[] weight = columns[outputs.length];
        weights.add(weight, count);
        Arithmetic.sqrt(weight, roots, count);
        double mass = Spread.norm(roots, count);
        double norm = ratio ? Spread.norm(weight, count) : 0;
        int heaviest = 0;
        for (int i = 1; i < count; i++) {
            heaviest = weight[i] > weight[heaviest] ? i : heaviest;
        }
        for (int index = 0; index < outputs.length; index++) {
            Output output = outputs[index];
            output.weigh(columns[index], weight, products[index], count);
            output.terms.add(products[index], count);
            output.byWeight = output.byWeight.then(Spread.of(values, roots, mass, heaviest, scratch, count));
            output.bySquare = output.bySquare.then(Spread.of(values, weight, norm, heaviest, scratch, count));
            output.histogram.add(values, weight, count);
        }
        return products;
    }

    Terms takeWeights() {
        return weights.take();
    }

    List<Weighted> takeOutputs() {
        return Arrays.stream(outputs).map(Output::take).toList();
    }

    List<Histogram> takeHistograms() {
        return Arrays.stream(outputs).map(output -> output.histogram.take()).toList();
    }

    private final class Output {
        private final Terms.Tally terms = new Terms.Tally();
        private final Histogram.Tally histogram;
        private Spread byWeight = Spread.NONE;
        private Spread bySquare = Spread.NONE;
        private double min = Double.POSITIVE_INFINITY;
        private double max = Double.NEGATIVE_INFINITY;

        Output(Grid grid) {
            histogram = new Histogram.Tally(grid);
        }

        /** A replication without weight is one that the model cannot make, so its output, NaN or not, counts as 0. */
        void weigh(double[] x, double[] weight, double[] product, int count) {
            for (int i = 0; i < count; i++) {
                double value = weight[i] == 0 ? 0 : x[i];
                values[i] = value;
                product[i] = value * weight[i];
                if (!(value >= min && value <= max) && weight[i] != 0) {
                    min = Math.min(min, value);
                    max = Math.max(max, value);
                }
            }
        }

        Weighted take() {
            Weighted taken = new Weighted(byWeight, bySquare, terms.take(), min, max);
            byWeight = Spread.NONE;
            bySquare = Spread.NONE;
            min = Double.POSITIVE_INFINITY;
            max = Double.NEGATIVE_INFINITY;
            return taken;
        }
    }
}
