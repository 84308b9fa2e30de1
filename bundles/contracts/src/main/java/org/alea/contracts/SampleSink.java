package org.alea.contracts;

import java.util.List;
import java.util.Optional;
import org.alea.api.estimator.BlockSink;

/** Receives a sample. Its blocks may be of any length. */
public interface SampleSink extends BlockSink {

    /**
     * Called once, when the model has been checked and before any drawing.
     *
     * @param scalar whether a replication is one number, and not a vector or several outputs
     */
    void start(List<String> outputs, boolean scalar);

    /** Where to tell each step. A traced run hands over each replication as soon as it is made. */
    default Optional<Trace> trace() {
        return Optional.empty();
    }
}
