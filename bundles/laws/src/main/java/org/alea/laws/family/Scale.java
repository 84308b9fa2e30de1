package org.alea.laws.family;

import org.alea.api.Arguments;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.kernels.Arithmetic;

/** The pair of parameters by which R lets a law be stretched: {@code rate}, or its reciprocal {@code scale}. */
public final class Scale {
    public static final Parameter RATE = Parameter.number("rate", Range.POSITIVE, "the reciprocal of the scale")
            .byDefault(1);
    public static final Parameter SCALE = Parameter.number("scale", Range.POSITIVE, "1 / rate, given in its place")
            .insteadOf("rate");

    private Scale() {}

    public static double of(Arguments arguments) {
        if (arguments.has("scale")) {
            return arguments.number("scale");
        }
        double scale = 1 / arguments.number("rate");
        if (Double.isInfinite(scale)) {
            throw new Mistake("rate must be large enough for 1 / rate to be finite, but is " + arguments.value("rate"));
        }
        return scale;
    }

    /** Stretches draws of scale 1 by each row's rate or scale. */
    public static RowSampler byRow(Arguments arguments, Rows rows, RowSampler standard) {
        boolean isScale = arguments.has("scale");
        Column factor = new Column(arguments, rows, isScale ? "scale" : "rate");
        return (which, out, count) -> {
            double[] factors = factor.read(which, count);
            standard.fill(which, out, count);
            if (isScale) {
                Arithmetic.multiply(out[0], factors, out[0], count);
            } else {
                Arithmetic.divide(out[0], factors, out[0], count);
            }
        };
    }
}
