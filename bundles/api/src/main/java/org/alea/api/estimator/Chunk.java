package org.alea.api.estimator;

import org.alea.api.engine.Source;
import org.osgi.annotation.versioning.ProviderType;

/** A stretch of a run with its own randomness. */
@ProviderType
public interface Chunk {

    /** Its place in the run, from 0. */
    long index();

    /** How many evaluations of the model it stands for. */
    int size();

    Source source();
}
