package org.alea.kernels;

import java.lang.invoke.MethodHandle;

/**
 * Sixteen xoshiro256++ generators in step (Blackman and Vigna, "Scrambled linear pseudorandom number generators",
 * 2021). A round takes one word from each lane, in order. Used by one thread.
 */
public final class XoshiroLanes {
    /** The number of lanes, and so of words in a round. */
    public static final int LANES = 16;

    static final double ALMOST_ONE = 1 - 0x1p-53;

    private final long[] state;

    /** Starts from a copy of this state, in which word w of lane j is at {@code w * LANES + j}. */
    public XoshiroLanes(long[] state) {
        if (state.length != 4 * LANES) {
            throw new IllegalArgumentException("the state has " + state.length + " words, not " + 4 * LANES);
        }
        this.state = state.clone();
    }

    /** The top 52 bits of a word as a fraction, plus half a step: never 0 or 1, and symmetric about one half. */
    public static double uniform(long word) {
        return Double.longBitsToDouble(word >>> 12 | Log.ONE) - ALMOST_ONE;
    }

    /** Writes the next rounds from {@code offset} on. */
    public void bits(long[] out, int offset, int rounds) {
        MethodHandle vector = Kernel.BITS.vector(rounds * LANES);
        try {
            if (vector == null) {
                fillBits(state, out, offset, rounds);
            } else {
                vector.invokeExact(state, out, offset, rounds);
            }
        } catch (Throwable thrown) {
            throw Kernel.unchecked(thrown);
        }
    }

    /** As {@link #bits}, with each word made a {@link #uniform}. */
    public void uniforms(double[] out, int offset, int rounds) {
        MethodHandle vector = Kernel.UNIFORMS.vector(rounds * LANES);
        try {
            if (vector == null) {
                fillUniforms(state, out, offset, rounds);
            } else {
                vector.invokeExact(state, out, offset, rounds);
            }
        } catch (Throwable thrown) {
            throw Kernel.unchecked(thrown);
        }
    }

    static void fillBits(long[] state, long[] out, int offset, int rounds) {
        for (int lane = 0; lane < LANES; lane++) {
            long s0 = state[lane];
            long s1 = state[LANES + lane];
            long s2 = state[2 * LANES + lane];
            long s3 = state[3 * LANES + lane];
            for (int round = 0; round < rounds; round++) {
                out[offset + lane + round * LANES] = Long.rotateLeft(s0 + s3, 23) + s0;
                long even = s2 ^ s0;
                long odd = s3 ^ s1;
                s0 ^= odd;
                s2 = even ^ s1 << 17;
                s1 ^= even;
                s3 = Long.rotateLeft(odd, 45);
            }
            save(state, lane, s0, s1, s2, s3);
        }
    }

    static void fillUniforms(long[] state, double[] out, int offset, int rounds) {
        for (int lane = 0; lane < LANES; lane++) {
            long s0 = state[lane];
            long s1 = state[LANES + lane];
            long s2 = state[2 * LANES + lane];
            long s3 = state[3 * LANES + lane];
            for (int round = 0; round < rounds; round++) {
                out[offset + lane + round * LANES] = uniform(Long.rotateLeft(s0 + s3, 23) + s0);
                long even = s2 ^ s0;
                long odd = s3 ^ s1;
                s0 ^= odd;
                s2 = even ^ s1 << 17;
                s1 ^= even;
                s3 = Long.rotateLeft(odd, 45);
            }
            save(state, lane, s0, s1, s2, s3);
        }
    }

    private static void save(long[] state, int lane, long s0, long s1, long s2, long s3) {
        state[lane] = s0;
        state[LANES + lane] = s1;
        state[2 * LANES + lane] = s2;
        state[3 * LANES + lane] = s3;
    }
}
