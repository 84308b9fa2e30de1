package org.alea.estimators.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.alea.api.Mistake;
import org.alea.api.estimator.Experiment;
import org.alea.api.estimator.Model;
import org.alea.api.value.Scalar;

/**
 * The controls of a run.
 *
 * @param model the user's model, which also reports each control and its known mean
 */
record Controls(Model model, List<Variate> variates) {
    /** The work for a replication grows with the square of their number. */
    private static final int MOST = 256;

    /** From the text of a control and that of its mean, in turn. */
    static Controls of(Experiment experiment, List<String> texts) {
        Model model = experiment.model();
        List<Variate> variates = new ArrayList<>();
        for (int pair = 0; pair < texts.size(); pair += 2) {
            String text = texts.get(pair);
            int first = model.outputs().size();
            model = model.alsoReporting(text);
            int size = model.outputs().size() - first;
            model = model.alsoReporting(texts.get(pair + 1));
            int means = model.outputs().size() - first - size;
            if (means != size && means != 1) {
                throw new Mistake(text + " needs one known mean for each of its numbers, which are " + size + ", but "
                        + texts.get(pair + 1) + " has " + means);
            }
            if (variates.size() + size > MOST) {
                throw new Mistake("there may be at most " + MOST + " controls; a sum of them may do as well");
            }
            double[] row = firstRow(model, experiment);
            for (int i = 0; i < size; i++) {
                int meanColumn = first + size + i % means;
                String name = size == 1 ? text : "element " + (i + 1) + " of " + text;
                if (!Double.isFinite(row[meanColumn])) {
                    throw new Mistake(
                            "the known mean of " + name + " must be finite, but is " + Scalar.of(row[meanColumn]));
                }
                variates.add(new Variate(name, first + i, meanColumn, row[meanColumn]));
            }
        }
        return new Controls(model, List.copyOf(variates));
    }

    private static double[] firstRow(Model model, Experiment experiment) {
        double[] row = new double[model.outputs().size()];
        model.evaluator().run(experiment.pilot(), 1, (columns, count) -> Arrays.setAll(row, i -> columns[i][0]));
        return row;
    }

    /** One control, and where the model reports it and its mean. */
    record Variate(String name, int column, int meanColumn, double knownMean) {

        /** The control less its known mean, which must be the same in every row. */
        void deviations(double[][] columns, double[] out, int count) {
            double[] values = columns[column];
            double[] means = columns[meanColumn];
            for (int i = 0; i < count; i++) {
                if (means[i] != knownMean) {
                    throw new Mistake("the known mean of " + name + " must be fixed, but differs between replications;"
                            + " give a number, or the mean of a law, such as mean(Gamma(5, 4))");
                }
                out[i] = values[i] - knownMean;
            }
        }
    }
}
