package org.alea.engines.numpy;

import java.math.BigInteger;

/** NumPy's way from a seed of any size to a state: O'Neill's seed_seq_fe with a pool of four 32-bit words. */
final class SeedSequence {
    private static final int POOL = 4;

    private final int[] pool = new int[POOL];
    private int multiplier = 0x43b0d7e5;

    private SeedSequence(BigInteger seed) {
        for (int i = 0; i < POOL; i++) {
            pool[i] = hash(word(seed, i));
        }
        for (int from = 0; from < POOL; from++) {
            for (int to = 0; to < POOL; to++) {
                if (from != to) {
                    mixIn(to, pool[from]);
                }
            }
        }
        for (int from = POOL; from * Integer.SIZE < seed.bitLength(); from++) {
            for (int to = 0; to < POOL; to++) {
                mixIn(to, word(seed, from));
            }
        }
    }

    /** As {@code SeedSequence(seed).generate_state(count, uint64)}. */
    static long[] state(BigInteger seed, int count) {
        int[] pool = new SeedSequence(seed).pool;
        long[] state = new long[count];
        int factor = 0x8b51f9dd;
        for (int i = 0; i < 2 * count; i++) {
            int half = pool[i % POOL] ^ factor;
            factor *= 0x58f38ded;
            state[i / 2] |= Integer.toUnsignedLong(fold(half * factor)) << (i % 2 * Integer.SIZE);
        }
        return state;
    }

    private void mixIn(int to, int value) {
        pool[to] = fold(0xca01f9dd * pool[to] - 0x4973f715 * hash(value));
    }

    private int hash(int value) {
        int masked = value ^ multiplier;
        multiplier *= 0x931e8875;
        return fold(masked * multiplier);
    }

    private static int fold(int value) {
        return value ^ value >>> 16;
    }

    private static int word(BigInteger seed, int index) {
        return seed.shiftRight(index * Integer.SIZE).intValue();
    }
}
