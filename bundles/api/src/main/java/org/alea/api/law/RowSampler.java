package org.alea.api.law;

import org.osgi.annotation.versioning.ConsumerType;

/** Gives values that depend on which replication of the current block they are for. Used by one thread. */
@ConsumerType
@FunctionalInterface
public interface RowSampler {

    /**
     * Puts in {@code out[element][i]} a value for replication {@code rows[i]}, for each i below {@code count}, which is
     * at most {@link org.alea.api.value.BlockFunction#MAX_ROWS}. A row may be listed many times, as for the claims of
     * one year, and a law then draws afresh each time.
     */
    void fill(int[] rows, double[][] out, int count);
}
