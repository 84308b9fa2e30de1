package org.alea.api.estimator;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** A checked model, ready to run. Immutable. */
@ProviderType
public interface Model {

    /** The name of each number that a replication reports. */
    List<String> outputs();

    /** How many replications are evaluated together: a power of two, smaller for a model with long vectors. */
    int blockSize();

    /** A new evaluator for one thread. */
    Evaluator evaluator();
}
