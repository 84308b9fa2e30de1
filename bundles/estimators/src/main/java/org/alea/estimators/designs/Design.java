package org.alea.estimators.designs;

import java.nio.DoubleBuffer;
import java.util.function.DoubleConsumer;
import org.alea.api.estimator.BlockSink;
import org.alea.api.estimator.Chunk;
import org.alea.estimators.moments.Moments;

/**
 * A way to make evaluations in independent groups, each evaluation alone having the model's law.
 *
 * @param <G> what is remembered of the groups of a stretch of chunks; immutable
 */
interface Design<G> {

    /** A new sampler for one thread. */
    Sampler<G> sampler();

    G merge(G earlier, G later);

    void store(G groups, DoubleConsumer out);

    G restore(DoubleBuffer in);

    /** How many evaluations are so tied together that, at worst, they tell no more than one. */
    int tied();

    /** Whether the groups tell more about the error than the single values do. */
    boolean hasGroups(G groups);

    /** The error bar of an output, whose values are finite and not all the same. */
    ErrorBar errorBar(G groups, int output, Moments values, Confidence confidence);

    /** Makes the evaluations of a chunk. */
    @FunctionalInterface
    interface Sampler<G> {

        /** Hands every evaluation to the sink, and returns what the groups showed. */
        G run(Chunk chunk, BlockSink sink);
    }
}
