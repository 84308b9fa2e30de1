package org.alea.language.weight;

import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.alea.kernels.Log;
import org.jspecify.annotations.Nullable;

/**
 * The ratio of two fixed laws' densities. Where the model's law cannot give a draw, the weight is 0 and a value that it
 * can give takes the draw's place, so that the rest of the model meets nothing that it was not written for.
 */
final class Ratio {
    private final Factors model;
    private final Factors proposal;
    private final boolean elementwise;
    private double @Nullable [] standIn;

    Ratio(Factors model, Factors proposal) {
        this.model = model;
        this.proposal = proposal;
        this.elementwise = model.isElementwise() && proposal.isElementwise();
    }

    /** Adds to the log weights of some rows, and replaces their impossible draws. */
    void weigh(double[][] draws, double[] logWeights, int from, int to) {
        if (!elementwise) {
            weighJointly(draws, logWeights, from, to);
            return;
        }
        for (int element = 0; element < draws.length; element++) {
            Law law = model.element(element);
            Law proposed = proposal.element(element);
            boolean mixed = proposed.support().kind() == Support.Kind.MIXED;
            double[] x = draws[element];
            for (int row = from; row < to; row++) {
                double term = mixed
                        ? mixed(law, proposed, x[row])
                        : difference(law.logDensity(x[row]), proposed.logDensity(x[row]));
                if (term == Double.NEGATIVE_INFINITY) {
                    x[row] = standIn()[element];
                }
                logWeights[row] += term;
            }
        }
    }

    private void weighJointly(double[][] draws, double[] logWeights, int from, int to) {
        double[] point = new double[draws.length];
        for (int row = from; row < to; row++) {
            for (int element = 0; element < point.length; element++) {
                point[element] = draws[element][row];
            }
            double term = difference(model.logDensity(point), proposal.logDensity(point));
            for (int element = 0; element < point.length && term == Double.NEGATIVE_INFINITY; element++) {
                draws[element][row] = standIn()[element];
            }
            logWeights[row] += term;
        }
    }

    /** At an atom of the proposal masses are compared, and elsewhere densities. */
    private static double mixed(Law model, Law proposal, double x) {
        double mass = proposal.mass(x);
        if (mass > 0) {
            return Log.of(model.mass(x)) - Log.of(mass);
        }
        return model.support().isDiscrete()
                ? Double.NEGATIVE_INFINITY
                : difference(model.logDensity(x), proposal.logDensity(x));
    }

    private static double difference(double model, double proposal) {
        return model == Double.NEGATIVE_INFINITY ? model : model - proposal;
    }

    private double[] standIn() {
        if (standIn == null) {
            standIn = elementwise
                    ? model.parts().stream()
                            .mapToDouble(law -> ((Law) law).quantile(0.5))
                            .toArray()
                    : model.points(1)[0];
        }
        return standIn;
    }
}
