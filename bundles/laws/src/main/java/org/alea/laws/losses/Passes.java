package org.alea.laws.losses;

import java.util.HashMap;
import java.util.Map;
import org.alea.api.Arguments;
import org.alea.api.engine.Source;
import org.alea.api.law.Sampler;
import org.alea.kernels.Arithmetic;
import org.alea.kernels.Exp;
import org.alea.kernels.Log;
import org.alea.laws.sampling.ExponentialZiggurat;
import org.alea.laws.sampling.Scratch;
import org.jspecify.annotations.Nullable;

/** A block of draws on its way from a standard law to a law of losses. A step names the parameter that it applies. */
final class Passes {
    /** Within this distance of 0, e^x - 1 comes from its series; beyond, the subtraction loses at most four bits. */
    private static final double SERIES = 0x1p-4;

    /** Past this, e^x - 1 is e^x as a double. */
    private static final double FLAT = 40;

    private final Arguments arguments;
    private final Source source;
    private final Map<String, double[]> random = new HashMap<>();
    private final Scratch near = new Scratch();
    private final Scratch spare = new Scratch();
    private @Nullable Sampler exponential;
    private double[] x = {};
    private int count;

    Passes(Arguments arguments, Source source) {
        this.arguments = arguments;
        this.source = source;
    }

    /** Gives a random parameter its values for the next block. */
    void set(String parameter, double[] values) {
        random.put(parameter, values);
    }

    Passes over(double[] block, int size) {
        x = block;
        count = size;
        return this;
    }

    Passes exponentials() {
        if (exponential == null) {
            exponential = new ExponentialZiggurat(source);
        }
        exponential.fill(x, count);
        return this;
    }

    /** U / (1 - U). */
    Passes odds() {
        double[] block = x;
        source.uniforms(block, count);
        for (int i = 0, n = count; i < n; i++) {
            block[i] /= 1 - block[i];
        }
        return this;
    }

    Passes exp() {
        Exp.of(x, x, count);
        return this;
    }

    Passes log() {
        Log.of(x, x, count);
        return this;
    }

    Passes negate() {
        Arithmetic.multiply(x, -1, x, count);
        return this;
    }

    /** With c the nearest point to x in the series' range, e^x - 1 = (e^c - 1) + e^c (e^(x - c) - 1): no branch. */
    Passes expm1() {
        double[] block = x;
        double[] c = near.doubles(count);
        Arithmetic.min(block, SERIES, c, count);
        Arithmetic.max(c, -SERIES, c, count);
        Arithmetic.subtract(block, c, block, count);
        exp();
        for (int i = 0, n = count; i < n; i++) {
            double t = c[i];
            double high = 1.0 / 120 + t * (1.0 / 720 + t * (1.0 / 5040 + t * (1.0 / 40_320)));
            c[i] = t + t * t * (0.5 + t * (1.0 / 6 + t * (1.0 / 24 + t * high)));
        }
        for (int i = 0, n = count; i < n; i++) {
            block[i] = c[i] + (1 + c[i]) * (block[i] - 1);
        }
        return this;
    }

    /** ln(e^x - 1) for positive x, also where e^x overflows. */
    Passes logExpm1() {
        double[] beyond = spare.doubles(count);
        Arithmetic.add(x, -FLAT, beyond, count);
        Arithmetic.max(beyond, 0, beyond, count);
        Arithmetic.min(x, FLAT, x, count);
        expm1().log();
        Arithmetic.add(x, beyond, x, count);
        return this;
    }

    /** (e^(shape x) - 1) / shape, which is x at shape 0. */
    Passes bend(String shape) {
        double[] shapes = random.get(shape);
        if (shapes == null) {
            boolean straight = Math.abs(arguments.number(shape)) < Bend.STRAIGHT;
            return straight ? this : times(shape).expm1().dividedBy(shape);
        }
        double[] nonZero = spare.doubles(count);
        for (int i = 0; i < count; i++) {
            nonZero[i] = Bend.nonZero(shapes[i]);
        }
        Arithmetic.multiply(x, nonZero, x, count);
        expm1();
        Arithmetic.divide(x, nonZero, x, count);
        return this;
    }

    Passes times(String parameter) {
        double[] values = random.get(parameter);
        if (values == null) {
            Arithmetic.multiply(x, arguments.number(parameter), x, count);
        } else {
            Arithmetic.multiply(x, values, x, count);
        }
        return this;
    }

    Passes dividedBy(String parameter) {
        double[] values = random.get(parameter);
        if (values == null) {
            Arithmetic.multiply(x, Math.min(Double.MAX_VALUE, 1 / arguments.number(parameter)), x, count);
        } else {
            Arithmetic.divide(x, values, x, count);
        }
        return this;
    }

    Passes plus(String parameter) {
        double[] values = random.get(parameter);
        if (values == null) {
            Arithmetic.add(x, arguments.number(parameter), x, count);
        } else {
            Arithmetic.add(x, values, x, count);
        }
        return this;
    }

    /** Applies the scale, or the rate that was given in its place. */
    Passes scaled() {
        return arguments.has("rate") ? dividedBy("rate") : times("scale");
    }
}
