package org.alea.api.estimator;

import java.util.List;
import org.alea.api.engine.Source;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A model seen as a function of uniforms that the estimator chooses. Each draw that can be steered is made by
 * inversion, from uniforms of its own, in the order written; the others take their randomness from a source. So if each
 * row of uniforms, taken alone, is uniform on the unit cube, each replication has the model's law, however the rows
 * depend on each other.
 */
@ProviderType
public interface SteeredModel {

    /** How many uniforms of a replication can be steered: at least 1. */
    int dimensions();

    /** What is left to the source, in words for the user; empty when the uniforms decide everything. */
    List<String> unsteered();

    /** A new evaluator for one thread. */
    SteeredEvaluator evaluator();

    /** Runs a steered model. It owns the columns that it returns, and is used by one thread. */
    @ProviderType
    interface SteeredEvaluator {

        /**
         * Returns {@code outputs[output][row]}, valid until the next call.
         *
         * @param uniforms {@code [dimension][row]}, strictly between 0 and 1, and left unchanged. Dimensions beyond its
         *     length are taken from the source.
         * @param count how many rows: at most the model's {@link Model#blockSize}
         */
        double[][] evaluate(double[][] uniforms, int count, Source source);
    }
}
