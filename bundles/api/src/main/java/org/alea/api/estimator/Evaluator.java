package org.alea.api.estimator;

import org.alea.api.engine.Source;
import org.osgi.annotation.versioning.ProviderType;

/** Runs a model. It owns the columns that it hands out, and is used by one thread. */
@ProviderType
public interface Evaluator {

    /**
     * Hands {@code sink} the outputs of {@code count} replications, in order, at most a block at a time. Only those
     * that {@code given} keeps count. From a new source, a larger count starts with the replications of a smaller one.
     */
    void run(Source source, int count, BlockSink sink);
}
