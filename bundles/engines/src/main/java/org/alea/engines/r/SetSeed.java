package org.alea.engines.r;

import java.math.BigInteger;
import org.alea.api.Mistake;

/** What R does around each of its engines. */
final class SetSeed {
    private static final int DISCARDED = 50;
    /** Half of 1 / (2^32 - 1), to the digits that R has. */
    private static final double MARGIN = 0.5 * 2.328306437080797e-10;

    private SetSeed() {}

    /** The words that {@code set.seed} makes, by x = 69069 x + 1 modulo 2^32. */
    static int[] words(BigInteger seed, int count) {
        if (seed.bitLength() >= Integer.SIZE) {
            throw new Mistake(
                    "the seed must be at most " + Integer.MAX_VALUE + ", as for R's set.seed, but is " + seed);
        }
        int[] words = new int[count];
        int x = seed.intValue();
        for (int i = -DISCARDED; i < count; i++) {
            x = 69069 * x + 1;
            words[Math.max(i, 0)] = x;
        }
        return words;
    }

    /** R never gives 0. It guards against 1 too, which neither engine here can reach. */
    static double positive(double uniform) {
        return uniform > 0 ? uniform : MARGIN;
    }
}
