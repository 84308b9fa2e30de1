package org.alea.laws.selection;

import java.util.Arrays;
import org.alea.api.engine.Source;

/**
 * The first k steps of Fisher and Yates' shuffle of the places 0 to n - 1. Where k is far below n, only the places
 * that were disturbed are kept, in a hash table, so that a draw costs k and not n.
 */
final class Shuffle {
    static final String METHOD = "fisher-yates";
    static final String RECIPE =
            "For i = 1, 2, ..., swaps value i with one chosen evenly from i to n; on a sequential engine, with value i + floor((n - i + 1) U)";

    private static final long HALF = 0xFFFF_FFFFL;
    private static final int MAX_WORDS = 512;

    private final int n;
    private final int k;
    private final Source source;
    private final boolean sequential;
    private final int[] chosen;

    /** Each disturbed place plus 1, or 0 in an empty slot. Empty where all n places are kept. */
    private final int[] keys;

    private final int[] held;
    private long[] words = {};
    private int halves;

    Shuffle(int n, int k, Source source) {
        this.n = n;
        this.k = k;
        this.source = source;
        sequential = source.isSequential();
        boolean sparse = n > 32L * k;
        keys = new int[sparse ? Integer.highestOneBit(k) * 8 : 0];
        held = new int[sparse ? keys.length : n];
        chosen = sparse ? new int[k] : held;
    }

    /** The k places, at the start of an array that the next call reuses. {@code wanted} such draws are to come. */
    int[] next(int wanted) {
        if (keys.length == 0) {
            for (int i = 0; i < n; i++) {
                held[i] = i;
            }
            for (int i = 0; i < Math.min(k, n - 1); i++) {
                int j = i + below(n - i, wanted);
                int place = held[j];
                held[j] = held[i];
                held[i] = place;
            }
            return chosen;
        }
        Arrays.fill(keys, 0);
        for (int i = 0; i < k; i++) {
            int j = i + below(n - i, wanted);
            int here = slot(i);
            int there = slot(j);
            chosen[i] = keys[there] == 0 ? j : held[there];
            held[there] = keys[here] == 0 ? i : held[here];
            keys[there] = j + 1;
        }
        return chosen;
    }

    private int slot(int place) {
        int mask = keys.length - 1;
        int slot = place & mask;
        while (keys[slot] != 0 && keys[slot] != place + 1) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    /** Lemire's multiply-and-shift (2019), which rejects the few products that would favour some places. */
    private int below(int bound, int wanted) {
        if (sequential) {
            return (int) (bound * source.uniform());
        }
        long product = half(wanted) * bound;
        if ((product & HALF) < bound) {
            long surplus = (HALF + 1) % bound;
            while (!source.judge((double) (product >>> 32), (product & HALF) >= surplus)) {
                product = half(wanted) * bound;
            }
        }
        return (int) (product >>> 32);
    }

    private long half(int wanted) {
        if (halves == 0) {
            int count = (int) Math.min(MAX_WORDS, ((long) wanted * k + 1) / 2);
            if (words.length < count) {
                words = new long[count];
            }
            source.bits(words, count);
            halves = 2 * count;
        }
        halves--;
        return (words[halves >> 1] >>> (32 * (halves & 1))) & HALF;
    }
}
