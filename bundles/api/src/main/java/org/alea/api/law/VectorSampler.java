package org.alea.api.law;

import org.osgi.annotation.versioning.ConsumerType;

/** Draws from a law of vectors. It may keep scratch space, and is used by one thread. */
@ConsumerType
@FunctionalInterface
public interface VectorSampler {

    /**
     * Puts {@code count} draws, at most {@link org.alea.api.value.BlockFunction#MAX_ROWS}, in {@code out[element][row]}.
     * Blocks of long vectors have few rows, so size scratch columns by the count.
     */
    void fill(double[][] out, int count);
}
