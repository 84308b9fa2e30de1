package org.alea.laws.continuous;

import org.alea.api.Mistake;
import org.alea.api.engine.Source;
import org.alea.api.law.Sampler;
import org.alea.api.value.Scalar;
import org.alea.kernels.Log;

/** A textbook method, which finishes each draw before it starts the next. */
interface Recipe extends Sampler {
    /** The most terms that a method may add up or multiply for one draw. */
    double MAX_TERMS = 1e6;

    double next();

    @Override
    default void fill(double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = next();
        }
    }

    static Sampler of(Recipe recipe) {
        return recipe;
    }

    /** A standard exponential from one uniform. */
    static double exponential(Source source) {
        return -Log.of(source.uniform());
    }

    /** Refuses a parameter that a method cannot serve. */
    static void require(boolean served, String method, String parameter, String allowed, double value) {
        if (!served) {
            throw new Mistake("the method " + method + " needs " + parameter + " to be " + allowed + ", but it is "
                    + Scalar.of(value) + "; the default method has no such limit");
        }
    }
}
