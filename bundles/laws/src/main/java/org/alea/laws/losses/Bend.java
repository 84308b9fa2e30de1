package org.alea.laws.losses;

import org.alea.api.Arguments;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.apache.commons.numbers.core.Sum;

/**
 * The map x = location + scale (e^(shape y) - 1) / shape. It takes an exponential y to the generalised Pareto law, and
 * a Gumbel y to the generalised extreme-value law.
 */
record Bend(double location, double scale, double shape) {
    /** A shape nearer 0 than this changes no digit of a draw or a moment. */
    static final double STRAIGHT = 1e-100;

    static final Parameter LOCATION =
            Parameter.number("location", Range.FINITE, "the shift").byDefault(0);
    static final Parameter SHAPE = Parameter.number(
                    "shape", Range.FINITE, "positive for a heavy tail of index 1 / shape, negative for an upper end")
            .byDefault(0);

    private static final double ROUNDING = 0x1p-54;

    static Bend of(Arguments arguments) {
        double shape = arguments.has("shape") ? arguments.number("shape") : 0;
        return new Bend(arguments.number("location"), arguments.number("scale"), shape);
    }

    /** A shape that can be divided by. */
    static double nonZero(double shape) {
        return Math.abs(shape) < STRAIGHT ? STRAIGHT : shape;
    }

    double min() {
        return shape > 0 ? end() : Double.NEGATIVE_INFINITY;
    }

    double max() {
        return shape < 0 ? end() : Double.POSITIVE_INFINITY;
    }

    double apply(double y) {
        double power = shape * y;
        if (power > Ratios.IN_RANGE) {
            return location + Math.signum(shape) * Ratios.exp(power - StrictMath.log(Math.abs(shape)), scale);
        }
        return location + scale * (Math.abs(power) < ROUNDING ? y : StrictMath.expm1(power) / shape);
    }

    double invert(double x) {
        double z = (x - location) / scale;
        double w = shape * z;
        if (shape == 0 || Math.abs(w) < ROUNDING) {
            return z;
        }
        if (w > Double.MAX_VALUE) {
            return (StrictMath.log(Math.abs(shape))
                            + Ratios.log(Math.abs(x / 2 - location / 2), scale)
                            + StrictMath.log(2))
                    / shape;
        }
        if (w > -0.5) {
            return StrictMath.log1p(w) / shape;
        }
        // Near the end of the support 1 + w cancels, so it is summed without rounding.
        double gap =
                Sum.of(scale).addProduct(shape, x).addProduct(-shape, location).getAsDouble();
        return StrictMath.log(Math.max(0, Double.isFinite(gap) ? gap / scale : 1 + w)) / shape;
    }

    /** ln(e^-y dy/dx). */
    double logDecay(double y) {
        return (shape == -1 ? 0 : -(1 + shape) * y) - StrictMath.log(scale);
    }

    /** Rounded as a draw is, so that none passes it. */
    private double end() {
        return location + scale * (-1 / shape);
    }
}
