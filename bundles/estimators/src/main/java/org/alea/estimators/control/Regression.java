package org.alea.estimators.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Least squares on the controls, by Cholesky's factorisation. A control that is constant, not finite, or explained by
 * those before it is left out, as are those for which the sample leaves no degree of freedom. The standard error is
 * that of the fit at the known means (Lavenberg and Welch, 1981), which allows for the estimated coefficients.
 */
final class Regression {
    /** A control with less than this share of its variance unexplained adds only rounding error. */
    private static final double COLLINEAR = 1e-10;

    /** Bounds the relative rounding error of a sum of products. */
    private static final double ROUNDING = 0x1p-48;

    private final CoMoments sample;
    private final List<Integer> used = new ArrayList<>();

    /** The rows of the triangular factor, one for each control in use. */
    private final List<double[]> factor = new ArrayList<>();

    /** How far the controls fell from their known means, in the factor's uncorrelated coordinates. */
    private final double[] offsets;

    private final List<Fit> ofControls = new ArrayList<>();

    /** The sample's controls have had their known means taken off. */
    Regression(CoMoments sample, int controls) {
        this.sample = sample;
        this.offsets = new double[controls];
        for (int control = 0; control < controls; control++) {
            double[] row = projection(control);
            double left = sample.squares(control) - squares(row);
            Fit fit = fit(control, COLLINEAR * sample.squares(control));
            ofControls.add(fit);
            if (left > COLLINEAR * sample.squares(control) && degreesOfFreedom() > 1) {
                double[] longer = Arrays.copyOf(row, row.length + 1);
                longer[row.length] = Math.sqrt(left);
                offsets[row.length] =
                        (sample.mean(control) - fit.correction()) / sample.unit(control) / Math.sqrt(left);
                factor.add(longer);
                used.add(control);
            }
        }
    }

    boolean usesAny() {
        return !used.isEmpty();
    }

    /** The fit of a control on those before it. */
    Fit ofControl(int control) {
        return ofControls.get(control);
    }

    Fit ofOutput(int column) {
        return fit(column, 0);
    }

    private Fit fit(int column, double leastResidual) {
        double[] row = projection(column);
        double correction = 0;
        for (int j = 0; j < row.length; j++) {
            correction += row[j] * offsets[j];
        }
        double residual = sample.squares(column) - squares(row);
        double floor = Math.max(leastResidual, roundingOfResidual(column, row));
        double variance = Math.max(residual, floor) / degreesOfFreedom() * (1.0 / sample.count() + squares(offsets));
        double unit = sample.unit(column);
        return new Fit(correction * unit, Math.sqrt(variance) * unit, degreesOfFreedom(), residual <= floor);
    }

    /** Large coefficients of opposite signs magnify it. */
    private double roundingOfResidual(int column, double[] row) {
        double[] coefficients = row.clone();
        double size = Math.sqrt(sample.squares(column));
        for (int j = row.length - 1; j >= 0; j--) {
            coefficients[j] /= factor.get(j)[j];
            for (int i = 0; i < j; i++) {
                coefficients[i] -= factor.get(j)[i] * coefficients[j];
            }
            size += Math.abs(coefficients[j]) * Math.sqrt(sample.squares(used.get(j)));
        }
        return ROUNDING * size * size;
    }

    private double[] projection(int column) {
        double[] row = new double[used.size()];
        for (int j = 0; j < row.length; j++) {
            double[] earlier = factor.get(j);
            double product = sample.product(column, used.get(j));
            for (int i = 0; i < j; i++) {
                product -= row[i] * earlier[i];
            }
            row[j] = product / earlier[j];
        }
        return row;
    }

    private long degreesOfFreedom() {
        return sample.count() - 1 - used.size();
    }

    private static double squares(double[] row) {
        double sum = 0;
        for (double x : row) {
            sum += x * x;
        }
        return sum;
    }

    /**
     * What the controls say about one column.
     *
     * @param correction what to take off its plain mean
     * @param exact whether they explain it to within rounding, which then sets the standard error
     */
    record Fit(double correction, double stdError, long degreesOfFreedom, boolean exact) {}
}
