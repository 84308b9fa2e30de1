package org.alea.api.estimator;

import org.osgi.annotation.versioning.ConsumerType;

/** Receives replications, a block at a time. */
@ConsumerType
@FunctionalInterface
public interface BlockSink {

    /** Reads {@code columns[output][row]} for rows below {@code count}. It may neither change nor keep the arrays. */
    void accept(double[][] columns, int count);
}
