package org.alea.api.engine;

import org.osgi.annotation.versioning.ConsumerType;

/** A running engine, used by one thread. The bulk methods give what as many single calls would. */
@ConsumerType
@FunctionalInterface
public interface Generator {

    /** The next uniform, in [0, 1]. */
    double uniform();

    /**
     * The next 64 random bits: by default, the leading 16 bits of four uniforms. The last 16 are reversed: samplers
     * read a word from both ends, and a narrow engine's only good bits are its leading ones.
     */
    default long bits() {
        return leading(uniform()) << 48
                | leading(uniform()) << 32
                | leading(uniform()) << 16
                | Long.reverse(leading(uniform())) >>> 48;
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

    private static long leading(double uniform) {
        return Math.min((long) (uniform * 0x1p16), 0xFFFF);
    }
}
