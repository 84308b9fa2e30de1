package org.alea.api.law;

import org.osgi.annotation.versioning.ConsumerType;

/** Draws from a law of numbers. It may keep scratch space and a spare draw, and is used by one thread. */
@ConsumerType
@FunctionalInterface
public interface Sampler {

    /** Puts {@code count} draws, at most {@link org.alea.api.value.BlockFunction#MAX_ROWS}, at the start of {@code out}. */
    void fill(double[] out, int count);
}
