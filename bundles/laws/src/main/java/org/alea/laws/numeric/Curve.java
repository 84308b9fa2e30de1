package org.alea.laws.numeric;

import java.util.function.DoubleUnaryOperator;

/** A function of a double that is safe to share between threads, and may be quicker on many points at once. */
@FunctionalInterface
public interface Curve extends DoubleUnaryOperator {
    /** The values at any number of points, in a new array. */
    default double[] at(double[] points) {
        double[] values = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            values[i] = applyAsDouble(points[i]);
        }
        return values;
    }
}
