package org.alea.api.engine;

import java.math.BigInteger;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** A uniform generator's algorithm with its parameters chosen. Immutable. */
@ConsumerType
public interface Engine {

    /**
     * A new generator at the start of a substream, which depends on the seed and the index alone.
     *
     * @param seed not negative, and of any size; an engine that cannot use it throws a {@code Mistake}
     * @param substream not negative, and always 0 unless the engine {@link #splits}
     */
    Generator start(BigInteger seed, long substream);

    /**
     * Whether a seed has many independent substreams, so that a run can use every core. An engine that does not split
     * stands for one sequence, which a run consumes replication by replication on one thread.
     */
    default boolean splits() {
        return false;
    }

    /** Why estimates made with this engine are not to be trusted, for the {@code weak-engine} warning. */
    default Optional<String> weakness() {
        return Optional.empty();
    }

    /** Turns random bits into a seed that suits this engine, for a run that was given none. */
    default BigInteger seedFrom(long entropy) {
        return BigInteger.valueOf(1 + Math.floorMod(entropy, Integer.MAX_VALUE - 1));
    }
}
