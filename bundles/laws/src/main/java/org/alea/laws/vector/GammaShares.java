package org.alea.laws.vector;

import java.util.Arrays;
import org.alea.api.engine.Source;
import org.alea.api.law.RowSampler;
import org.alea.kernels.Arithmetic;
import org.alea.kernels.Exp;
import org.alea.kernels.Log;
import org.alea.laws.sampling.MarsagliaTsang;
import org.alea.laws.sampling.Scratch;

/**
 * Draws a Dirichlet vector as gamma draws divided by their sum. Where the sum could underflow or overflow, the draws
 * are kept as logarithms: ln Gamma(a) is ln Gamma(a + 1) - E / a, with E exponential.
 */
final class GammaShares implements RowSampler {
    /** With an alpha this large, the sum is below 1e-300 in fewer than 1 in 1e29 draws. */
    private static final double SAFE_FROM = 0.1;

    private static final double SAFE_UP_TO = 1e290;

    private final Columns.Reader alphas;
    private final boolean fixed;
    private final Source source;
    private final MarsagliaTsang gamma;
    private final Scratch largest = new Scratch();
    private final Scratch work = new Scratch();
    private final Scratch tops = new Scratch();

    GammaShares(Columns.Reader alphas, boolean fixed, Source source) {
        this.alphas = alphas;
        this.fixed = fixed;
        this.source = source;
        gamma = new MarsagliaTsang(source);
    }

    @Override
    public void fill(int[] rows, double[][] out, int count) {
        double[][] alpha = alphas.read(rows, count);
        if (isSafe(alpha, fixed ? 1 : count)) {
            for (int k = 0; k < alpha.length; k++) {
                if (fixed) {
                    gamma.fill(alpha[k][0], out[k], count);
                } else {
                    gamma.fill(alpha[k], out[k], count);
                }
            }
        } else {
            throughLogarithms(alpha, out, count);
        }
        double[] sum = work.doubles(count);
        Arrays.fill(sum, 0, count, 0);
        for (int k = 0; k < alpha.length; k++) {
            Arithmetic.add(sum, out[k], sum, count);
        }
        for (int k = 0; k < alpha.length; k++) {
            Arithmetic.divide(out[k], sum, out[k], count);
        }
    }

    private boolean isSafe(double[][] alpha, int count) {
        double[] most = rowMaxima(alpha, alpha.length, largest.doubles(count), count);
        for (int i = 0; i < count; i++) {
            if (most[i] < SAFE_FROM || most[i] > SAFE_UP_TO) {
                return false;
            }
        }
        return true;
    }

    /** Leaves each draw divided by its row's largest. The logarithms are scaled so that one in each row is finite. */
    private void throughLogarithms(double[][] alpha, double[][] out, int count) {
        double[] scale = rowMaxima(alpha, alpha.length, largest.doubles(count), count);
        Arithmetic.min(scale, 1, scale, count);
        double[] column = work.doubles(count);
        for (int k = 0; k < alpha.length; k++) {
            Arithmetic.add(alpha[k], 1, column, count);
            gamma.fill(column, out[k], count);
            Log.of(out[k], out[k], count);
            source.uniforms(column, count);
            Log.of(column, column, count);
            for (int i = 0; i < count; i++) {
                out[k][i] = scale[i] * out[k][i] + column[i] * (scale[i] / alpha[k][i]);
            }
        }
        double[] top = rowMaxima(out, alpha.length, tops.doubles(count), count);
        for (int k = 0; k < alpha.length; k++) {
            Arithmetic.subtract(out[k], top, out[k], count);
            Arithmetic.divide(out[k], scale, out[k], count);
            Exp.of(out[k], out[k], count);
        }
    }

    private static double[] rowMaxima(double[][] columns, int width, double[] out, int count) {
        System.arraycopy(columns[0], 0, out, 0, count);
        for (int k = 1; k < width; k++) {
            Arithmetic.max(out, columns[k], out, count);
        }
        return out;
    }
}
