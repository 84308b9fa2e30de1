package org.alea.laws.vector;

import java.util.Arrays;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.engine.Source;
import org.alea.api.law.RowSampler;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.Numbers;
import org.alea.api.value.Scalar;
import org.alea.api.value.Shape;
import org.alea.kernels.Arithmetic;
import org.alea.laws.family.SameRows;
import org.alea.laws.sampling.NormalZiggurat;

/**
 * A covariance matrix and its Cholesky factor L.
 *
 * <p>The work is done on the correlations, so that the units of the components do not matter. The rank is found with
 * the largest pivot taken first, which is stable on a singular matrix. A matrix that is far from singular is then
 * factored in its own order, so that L is the textbook's lower triangle.
 */
public final class Covariance {
    /** How far rounding in the user's arithmetic may have moved a correlation. */
    private static final double TOLERANCE = 1e-10;

    /** For each component, the share of a variance that rounding alone can leave unexplained. */
    private static final double ROUNDING = 0x1p-50;

    private final String name;
    private final int size;
    private final double[] variances;
    private final double[][] factor;

    /** The components in the order of their pivots: row {@code order[k]} of the factor ends at column k. */
    private final int[] order;

    private int rank;

    /** Checks and factors the matrix. Mistakes call it {@code name}. */
    public Covariance(String name, Numbers matrix) {
        this.name = name;
        size = side(name, matrix.shape());
        variances = new double[size];
        Arrays.setAll(variances, i -> matrix.get(i * size + i));
        factor = new double[size][size];
        order = new int[size];
        if (decompose(correlations(matrix), true) > TOLERANCE) {
            decompose(correlations(matrix), false);
        }
        for (int i = 0; i < size; i++) {
            Arithmetic.multiply(factor[i], Math.sqrt(variances[i]), factor[i], size);
        }
    }

    /** The number of rows of a square matrix. A number counts as a matrix of 1 by 1. */
    public static int side(String name, Shape shape) {
        if (shape.size() != 1 && (shape.rank() != 2 || shape.length(0) != shape.length(1) || shape.size() == 0)) {
            throw new Mistake(name + " must be a square matrix, such as [[1, 0.5], [0.5, 1]], but is " + shape);
        }
        return shape.size() == 1 ? 1 : shape.length(0);
    }

    /** A covariance matrix with ones on its diagonal. */
    public static Covariance ofCorrelations(Numbers matrix) {
        int size = side("correlation", matrix.shape());
        for (int i = 0; i < size; i++) {
            if (Math.abs(matrix.get(i * size + i) - 1) > TOLERANCE) {
                throw new Mistake("correlation must have 1 all along its diagonal, but " + entry(matrix, size, i, i));
            }
        }
        return new Covariance("correlation", matrix);
    }

    public int size() {
        return size;
    }

    double variance(int component) {
        return variances[component];
    }

    /** Draws L Z, a column at a time. It takes as many normals as the matrix has rank. */
    public VectorSampler centredNormals(Source source) {
        VectorSampler normals = Copies.of(rank, new NormalZiggurat(source), source);
        RowSampler correlated = correlated((rows, out, count) -> normals.fill(out, count));
        return (out, count) -> correlated.fill(SameRows.ANY, out, count);
    }

    public int rank() {
        return rank;
    }

    /** L Z, where {@code normals} gives the {@link #rank} elements of Z. */
    public RowSampler correlated(RowSampler normals) {
        Columns scratch = new Columns(rank);
        return (rows, out, count) -> {
            double[][] z = scratch.rows(count);
            normals.fill(rows, z, count);
            for (int k = 0; k < size; k++) {
                combine(factor[order[k]], Math.min(k + 1, rank), z, out[order[k]], count);
            }
        };
    }

    /** The squared length of the z for which L z is the point: Mahalanobis' distance, squared. */
    public double squaredDistance(double[] point) {
        if (rank < size) {
            throw new Mistake("there is no density, since " + name + " is singular: the draws fill only " + rank
                    + " of " + size + " dimensions");
        }
        double[] z = new double[size];
        double sum = 0;
        for (int k = 0; k < size; k++) {
            double[] row = factor[order[k]];
            double rest = point[order[k]];
            for (int j = 0; j < k; j++) {
                rest -= row[j] * z[j];
            }
            z[k] = rest / row[k];
            sum += z[k] * z[k];
        }
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }

    /** The logarithm of the determinant of L. */
    public double logRootDeterminant() {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += StrictMath.log(factor[order[k]][k]);
        }
        return sum;
    }

    /** Two terms to a pass halve the traffic to {@code out}, in a loop that the compiler still vectorises. */
    private static void combine(double[] weights, int terms, double[][] z, double[] out, int count) {
        if (terms % 2 == 1) {
            Arithmetic.multiply(z[0], weights[0], out, count);
        } else {
            Arrays.fill(out, 0, count, 0);
        }
        for (int k = terms % 2; k < terms; k += 2) {
            if (weights[k] != 0 || weights[k + 1] != 0) {
                addTwo(weights[k], z[k], weights[k + 1], z[k + 1], out, count);
            }
        }
    }

    private static void addTwo(double a, double[] x, double b, double[] y, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] += a * x[i] + b * y[i];
        }
    }

    private double[][] correlations(Numbers matrix) {
        double[][] scaled = new double[size][size];
        for (int i = 0; i < size; i++) {
            if (variances[i] < 0) {
                throw new Mistake(
                        name + " must have no negative variance on its diagonal, but " + entry(matrix, size, i, i));
            }
            scaled[i][i] = variances[i] > 0 ? 1 : 0;
            for (int j = 0; j < i; j++) {
                double bound = Math.sqrt(variances[i]) * Math.sqrt(variances[j]);
                double below = matrix.get(i * size + j);
                if (Math.abs(below - matrix.get(j * size + i)) > TOLERANCE * bound) {
                    throw new Mistake(name + " must be symmetric, but " + entry(matrix, size, j, i) + " and "
                            + entry(matrix, size, i, j));
                }
                if (Math.abs(below) > (1 + TOLERANCE) * bound) {
                    throw new Mistake(name + " must be positive semi-definite, but " + entry(matrix, size, j, i)
                            + ", which is a correlation outside -1 to 1");
                }
                scaled[i][j] = below == 0 ? 0 : below / bound;
                scaled[j][i] = scaled[i][j];
            }
        }
        return scaled;
    }

    /** Sets the factor, order and rank, and returns the last pivot, or 0 for a singular matrix. Uses up {@code rest}. */
    private double decompose(double[][] rest, boolean pivoting) {
        Arrays.setAll(order, i -> i);
        Arrays.setAll(factor, i -> new double[size]);
        double pivot = 0;
        for (rank = 0; rank < size; rank++) {
            Cancelled.check();
            for (int k = rank + 1; pivoting && k < size; k++) {
                int other = order[k];
                if (rest[other][other] > rest[order[rank]][order[rank]]) {
                    order[k] = order[rank];
                    order[rank] = other;
                }
            }
            double[] column = rest[order[rank]];
            pivot = column[order[rank]];
            if (pivot <= size * ROUNDING) {
                requireNothingLeft(rest);
                return 0;
            }
            Arithmetic.divide(column, Math.sqrt(pivot), column, size);
            for (int k = rank; k < size; k++) {
                int i = order[k];
                factor[i][rank] = column[i];
                for (int j = 0; k > rank && j < size; j++) {
                    rest[i][j] -= column[i] * column[j];
                }
            }
        }
        return pivot;
    }

    private void requireNothingLeft(double[][] rest) {
        for (int i = rank; i < size; i++) {
            for (int j = rank; j < size; j++) {
                if (!(Math.abs(rest[order[i]][order[j]]) <= TOLERANCE)) {
                    throw new Mistake(
                            name + " must be positive semi-definite, but its correlations cannot all hold at once: "
                                    + "a combination of component " + (order[i] + 1)
                                    + " and others would have a negative variance");
                }
            }
        }
    }

    private static String entry(Numbers matrix, int size, int row, int column) {
        return "row " + (row + 1) + ", column " + (column + 1) + " holds " + Scalar.of(matrix.get(row * size + column));
    }
}
