package org.alea.api.engine;

import org.osgi.annotation.versioning.ConsumerType;

/** A running engine, used by one thread. The bulk methods give what as many single calls would. */
@ConsumerType
@FunctionalInterface
public interface Generator {

    /** The next uniform, in [0, 1]. */
    double uniform();

    /** The next 64 random bits: by default, the leading 22, 21 and 21 bits of three uniforms. */
    default long bits() {
        return leading(uniform(), 22) << 42 | leading(uniform(), 21) << 21 | leading(uniform(), 21);
    }

    default void uniforms(double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = uniform();
        }
    }

    default void bits(long[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = bits();
        }
    }

    /** Whether a uniform can be exactly 0 or 1. Saying no spares a check of each one. */
    default boolean reachesEnds() {
        return true;
    }

    private static long leading(double uniform, int bits) {
        return Math.min((long) (uniform * (1L << bits)), (1L << bits) - 1);
    }
}
