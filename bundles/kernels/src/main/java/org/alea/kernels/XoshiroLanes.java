package org.alea.kernels;

/**
 * Sixteen xoshiro256++ generators in step (Blackman and Vigna, "Scrambled linear pseudorandom number generators",
 * 2021). A round takes one word from each lane, in order. Used by one thread.
 */
public final class XoshiroLanes {
    /** The number of lanes, and so of words in a round. */
    public static final int LANES = 16;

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
        return Double.longBitsToDouble(word >>> 12 | 0x3FF0000000000000L) - (1 - 0x1p-53);
    }

    /** Writes the next rounds from {@code offset} on. */
    public void bits(long[] out, int offset, int rounds) {
        for (int i = 0; i < rounds * LANES; i++) {
            out[offset + i] = next(i % LANES);
        }
    }

    /** As {@link #bits}, with each word made a {@link #uniform}. */
    public void uniforms(double[] out, int offset, int rounds) {
        for (int i = 0; i < rounds * LANES; i++) {
            out[offset + i] = uniform(next(i % LANES));
        }
    }

    private long next(int lane) {
        long s0 = state[lane];
        long s1 = state[LANES + lane];
        long s2 = state[2 * LANES + lane] ^ s0;
        long s3 = state[3 * LANES + lane];
        state[lane] = s0 ^ s3 ^ s1;
        state[LANES + lane] = s1 ^ s2;
        state[2 * LANES + lane] = s2 ^ s1 << 17;
        state[3 * LANES + lane] = Long.rotateLeft(s3 ^ s1, 45);
        return Long.rotateLeft(s0 + s3, 23) + s0;
    }
}
