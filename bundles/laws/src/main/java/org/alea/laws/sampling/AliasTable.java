package org.alea.laws.sampling;

import org.alea.api.engine.Source;
import org.alea.api.law.Sampler;
import org.apache.commons.numbers.core.Sum;

/**
 * Walker's alias method on one word. The leading bits choose a bucket and the rest choose between its two values. The
 * buckets are filled in whole units of 2^-62, so that small probabilities lose nothing to the subtraction of large ones
 * and a weight of 0 is never drawn.
 */
public final class AliasTable {
    private static final int BITS = 62;

    private final int shift;

    /** Below its cut, a bucket gives its own value. */
    private final long[] cuts;

    /** For each bucket, its alias and then its own value. */
    private final double[] pairs;

    /** The weights are not negative, and have a positive, finite sum. */
    public AliasTable(double[] values, double[] weights) {
        int size = Scratch.capacity(Math.max(2, values.length));
        shift = BITS - Integer.numberOfTrailingZeros(size);
        cuts = new long[size];
        pairs = new double[2 * size];
        long full = 1L << shift;
        long[] units = units(weights, size);
        // One array holds two stacks: buckets with room from the left, and the others from the right.
        int[] stacks = new int[size];
        int light = 0;
        int heavy = size;
        for (int i = 0; i < size; i++) {
            stacks[units[i] < full ? light++ : --heavy] = i;
        }
        while (light > 0) {
            int taker = stacks[--light];
            int giver = stacks[heavy];
            pairs[2 * taker] = values[giver];
            units[giver] -= full - units[taker];
            if (units[giver] < full) {
                heavy++;
                stacks[light++] = giver;
            }
        }
        for (int i = 0; i < size; i++) {
            cuts[i] = i * full + units[i];
            pairs[2 * i + 1] = i < values.length ? values[i] : 0;
        }
    }

    public double pick(long word) {
        long point = word >>> (Long.SIZE - BITS);
        int bucket = (int) (point >>> shift) & (cuts.length - 1);
        return pairs[(2 * bucket + (int) ((point - cuts[bucket]) >>> 63)) & (pairs.length - 1)];
    }

    /** Picks a value for each word, and tells whether any is NaN, which a caller may use as a mark. */
    public boolean pick(long[] words, double[] out, int count) {
        boolean marked = false;
        for (int i = 0; i < count; i++) {
            double value = pick(words[i]);
            out[i] = value;
            if (Double.isNaN(value)) {
                marked = true;
            }
        }
        return marked;
    }

    public Sampler sampler(Source source) {
        return new BlockSampler(source) {
            @Override
            public double next() {
                return pick(source.bits());
            }

            @Override
            protected void fillBlock(double[] out, int count) {
                pick(words(count), out, count);
            }
        };
    }

    /** Shares out 2^62 units. What rounding leaves over goes to the largest weight. */
    private static long[] units(double[] weights, int size) {
        double total = Sum.of(weights).getAsDouble();
        long[] units = new long[size];
        long left = 1L << BITS;
        int largest = 0;
        for (int i = 0; i < weights.length; i++) {
            units[i] = Math.round(weights[i] / total * (1L << BITS));
            left -= units[i];
            largest = weights[i] > weights[largest] ? i : largest;
        }
        units[largest] += left;
        return units;
    }
}
