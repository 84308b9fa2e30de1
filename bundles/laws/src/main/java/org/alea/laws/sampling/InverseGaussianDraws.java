package org.alea.laws.sampling;

import org.alea.api.engine.Source;

/**
 * Draws the inverse Gaussian law as Michael, Schucany and Haas do (1976): shape (X - mean)^2 / (mean^2 X) is the square
 * of a normal Z, and a uniform chooses between the two roots.
 *
 * <p>The paper's smaller root is a difference that cancels when the mean is large beside the shape. Here the roots are
 * mean / t and mean * t, with t = (a + sqrt(1 + a^2))^2 and a = |Z| sqrt(mean / shape) / 2.
 */
public final class InverseGaussianDraws {
    /** Past this multiple of the shape, the mean changes no draw, and t would overflow. */
    private static final double WIDEST = 1e300;

    private final Source source;
    private final NormalZiggurat normal;
    private final Scratch uniforms = new Scratch();

    public InverseGaussianDraws(Source source) {
        this.source = source;
        normal = new NormalZiggurat(source);
    }

    public double next(double mean, double shape) {
        double centre = Math.min(mean, WIDEST * shape);
        double t = stretch(normal.next() * spread(centre, shape));
        return centre * root(t, source.uniform());
    }

    /** Draws of one mean and shape. */
    public void fill(double mean, double shape, double[] out, int count) {
        if (BlockSampler.isSingly(source, count)) {
            for (int i = 0; i < count; i++) {
                out[i] = next(mean, shape);
            }
            return;
        }
        double centre = Math.min(mean, WIDEST * shape);
        double spread = spread(centre, shape);
        double[] u = inputs(out, count);
        for (int i = 0; i < count; i++) {
            out[i] = stretch(out[i] * spread);
        }
        for (int i = 0; i < count; i++) {
            out[i] = centre * root(out[i], u[i]);
        }
    }

    /** A draw for each mean and shape. {@code out} is another array than those. */
    public void fill(double[] means, double[] shapes, double[] out, int count) {
        if (BlockSampler.isSingly(source, count)) {
            for (int i = 0; i < count; i++) {
                out[i] = next(means[i], shapes[i]);
            }
            return;
        }
        double[] u = inputs(out, count);
        for (int i = 0; i < count; i++) {
            double centre = Math.min(means[i], WIDEST * shapes[i]);
            out[i] = centre * root(stretch(out[i] * spread(centre, shapes[i])), u[i]);
        }
    }

    /** Puts normals in {@code out}, and returns as many uniforms. */
    private double[] inputs(double[] out, int count) {
        double[] u = uniforms.doubles(count);
        normal.fill(out, count);
        source.uniforms(u, count);
        return u;
    }

    private static double spread(double mean, double shape) {
        return 0.5 * Math.sqrt(mean / shape);
    }

    private static double stretch(double a) {
        double s = Math.abs(a) + Math.sqrt(1 + a * a);
        return s * s;
    }

    /** t with chance 1 / (1 + t), else 1 / t. The choice is near even, so it is made without a branch. */
    private static double root(double t, double u) {
        long larger = Double.doubleToRawLongBits(u * (1 + t) - 1) >> 63;
        return Double.longBitsToDouble(
                (Double.doubleToRawLongBits(t) & larger) | (Double.doubleToRawLongBits(1 / t) & ~larger));
    }
}
