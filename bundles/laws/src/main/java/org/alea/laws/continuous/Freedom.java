package org.alea.laws.continuous;

import org.alea.api.Range;
import org.alea.laws.sampling.Scratch;

/** Degrees of freedom, which are twice the shape of a gamma. */
final class Freedom {
    /** As in R, a t or an F may have infinitely many. */
    static final Range UNLIMITED = Range.POSITIVE.atMost(Double.POSITIVE_INFINITY);

    /** With more degrees than this, a chi-squared over its mean is 1 to the last bit. */
    private static final double MOST = 1e40;

    private Freedom() {}

    static double shape(double df) {
        return Math.max(df / 2, Double.MIN_VALUE);
    }

    /** The shape for a chi-squared that is divided by its mean. */
    static double ratioShape(double df) {
        return shape(Math.min(df, MOST));
    }

    static double[] ratioShapes(double[] df, Scratch scratch, int count) {
        double[] shapes = scratch.doubles(count);
        for (int i = 0; i < count; i++) {
            shapes[i] = ratioShape(df[i]);
        }
        return shapes;
    }
}
