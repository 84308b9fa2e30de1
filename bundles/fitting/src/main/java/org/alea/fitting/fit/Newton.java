package org.alea.fitting.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/**
 * Newton's method on minus a log-likelihood, by central differences. They are taken along the principal axes of the last
 * Hessian, each one standard error long, so that neither units nor correlated parameters cost digits.
 */
final class Newton {
    private static final int MOST_STEPS = 20;
    private static final int MOST_HALVINGS = 12;

    /** A logarithm with a larger standard error is not determined: the search is on a ridge that runs off to infinity. */
    private static final double VAGUEST = 30;

    private final Slice slice;
    private double[] t;
    private double cost;
    private double[][] basis;

    private Newton(Slice slice) {
        this.slice = slice;
        this.t = slice.origin();
        this.cost = slice.at(t);
        this.basis = new double[t.length][t.length];
    }

    /**
     * The smooth peak near the slice's origin, if there is one.
     *
     * @param rough whether to take wide differences, for a density that is itself computed numerically
     */
    static Optional<Peak> climb(Slice slice, double n, boolean rough) {
        Newton search = new Newton(slice);
        return Double.isFinite(search.cost) && search.converges(n, rough)
                ? Optional.of(search.peak())
                : Optional.empty();
    }

    private boolean converges(double n, boolean rough) {
        for (int i = 0; i < t.length; i++) {
            basis[i][i] = slice.step(t, cost, i, 1);
        }
        double noise = (rough ? 1e-8 : 0) + 1e-15 * (Math.abs(cost) + n);
        double h = Math.max(1e-4, 500 * Math.sqrt(noise));
        for (int steps = 0; steps < MOST_STEPS && t.length > 0; steps++) {
            double[] gradient = new double[t.length];
            double[][] hessian = differences(h, gradient);
            if (!Arrays.stream(hessian).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
                return false;
            }
            EigenDecompositionSymmetric principal =
                    new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(hessian));
            double[] slopes = turn(principal, gradient);
            double length = Math.sqrt(Arrays.stream(slopes).map(x -> x * x).sum());
            boolean steady = Arrays.stream(principal.getEigenvalues()).allMatch(x -> x > 0.8 && x < 1.25);
            boolean moved = descend(slopes, length, 10 * noise);
            if (steady && length < h / 50) {
                return vagueness() < VAGUEST && !hasCorner();
            }
            if ((steady && !moved) || vagueness() > VAGUEST * VAGUEST) {
                return false;
            }
        }
        return t.length == 0;
    }

    /** Differences take a corner for a sharp bend, but a standard error away the cost has then barely risen. */
    private boolean hasCorner() {
        return Arrays.stream(basis)
                .anyMatch(axis ->
                        slice.at(Slice.along(t, 1, axis)) + slice.at(Slice.along(t, -1, axis)) < 2 * cost + 0.3);
    }

    /** The Hessian in the present basis; fills in the gradient. */
    private double[][] differences(double h, double[] gradient) {
        double[][] hessian = new double[t.length][t.length];
        for (int i = 0; i < t.length; i++) {
            double up = slice.at(Slice.along(t, h, basis[i])) - cost;
            double down = slice.at(Slice.along(t, -h, basis[i])) - cost;
            gradient[i] = (up - down) / (2 * h);
            hessian[i][i] = (up + down) / (h * h);
            for (int j = 0; j < i; j++) {
                double[] both = Slice.along(basis[i], 1, basis[j]);
                double bend = (slice.at(Slice.along(t, h, both)) - cost) + (slice.at(Slice.along(t, -h, both)) - cost);
                hessian[i][j] = (bend / (h * h) - hessian[i][i] - hessian[j][j]) / 2;
                hessian[j][i] = hessian[i][j];
            }
        }
        return hessian;
    }

    /** Changes to the basis in which the Hessian is the identity, and gives the gradient there. */
    private double[] turn(EigenDecompositionSymmetric principal, double[] gradient) {
        double[][] turned = new double[t.length][t.length];
        double[] slopes = new double[t.length];
        for (int i = 0; i < t.length; i++) {
            double length = 1 / Math.sqrt(Math.max(Math.abs(principal.getEigenvalue(i)), 1e-4));
            double[] direction = principal.getEigenvector(i).toArray();
            for (int j = 0; j < t.length; j++) {
                turned[i] = Slice.along(turned[i], length * direction[j], basis[j]);
                slopes[i] += length * direction[j] * gradient[j];
            }
        }
        basis = turned;
        return slopes;
    }

    private boolean descend(double[] slopes, double length, double noise) {
        double[] step = new double[t.length];
        for (int i = 0; i < t.length; i++) {
            step = Slice.along(step, -slopes[i], basis[i]);
        }
        double share = 1;
        for (int i = 0; i < MOST_HALVINGS && length > 0; i++) {
            double[] next = Slice.along(t, share, step);
            double there = slice.at(next);
            if (there <= cost + noise) {
                t = next;
                cost = there;
                return true;
            }
            share /= 2;
        }
        return false;
    }

    private double error(int i) {
        return Math.sqrt(
                Arrays.stream(basis).mapToDouble(axis -> axis[i] * axis[i]).sum());
    }

    private double vagueness() {
        return IntStream.range(0, t.length)
                .filter(i -> !slice.axis(i).isLinear())
                .mapToDouble(this::error)
                .max()
                .orElse(0);
    }

    private Peak peak() {
        Peak peak = new Peak(slice.theta(t), cost, Peak.Kind.SMOOTH, "");
        for (int i = 0; i < t.length; i++) {
            int at = slice.parameter(i);
            peak.errors[at] = error(i) * slice.axis(i).slope(peak.theta[at]);
        }
        return peak;
    }
}
