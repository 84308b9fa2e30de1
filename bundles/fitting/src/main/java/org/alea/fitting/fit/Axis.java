package org.alea.fitting.fit;

import org.alea.api.Range;

/** Maps a parameter's range onto the whole line: by a logarithm beside one bound, and a logit between two. */
record Axis(double min, double max) {
    /** A bound beyond this only guards a law's arithmetic, and is no feature of the parameter. */
    private static final double FAR = 1e15;

    static Axis of(Range range) {
        return new Axis(
                range.min() <= -FAR ? Double.NEGATIVE_INFINITY : range.min(),
                range.max() >= FAR ? Double.POSITIVE_INFINITY : range.max());
    }

    boolean isLinear() {
        return Double.isInfinite(min) && Double.isInfinite(max);
    }

    double coordinate(double value) {
        return isLinear()
                ? value
                : (Double.isFinite(min) ? StrictMath.log(value - min) : 0)
                        - (Double.isFinite(max) ? StrictMath.log(max - value) : 0);
    }

    double value(double t) {
        if (Double.isInfinite(max)) {
            return isLinear() ? t : min + StrictMath.exp(t);
        }
        return Double.isInfinite(min) ? max - StrictMath.exp(-t) : min + (max - min) / (1 + StrictMath.exp(-t));
    }

    /** The derivative of the value by its coordinate. */
    double slope(double value) {
        if (Double.isInfinite(max)) {
            return isLinear() ? 1 : value - min;
        }
        return Double.isInfinite(min) ? max - value : (value - min) * (max - value) / (max - min);
    }
}
