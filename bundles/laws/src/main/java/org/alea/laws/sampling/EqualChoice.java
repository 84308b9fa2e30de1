package org.alea.laws.sampling;

import org.alea.api.engine.Source;

/**
 * Picks among values with equal chances, two from a word, by Lemire's multiply-and-shift (2019). The few products that
 * would favour some values are rejected.
 */
public final class EqualChoice extends BlockSampler {
    private static final long HALF = 0xFFFF_FFFFL;

    private final double[] values;
    private final long surplus;

    /** Keeps {@code values}, and does not change them. */
    public EqualChoice(double[] values, Source source) {
        super(source);
        this.values = values;
        surplus = (HALF + 1) % values.length;
    }

    @Override
    public double next() {
        while (true) {
            long product = (source.bits() >>> 32) * values.length;
            double value = values[(int) (product >>> 32)];
            if (source.judge(value, (product & HALF) >= surplus)) {
                return value;
            }
        }
    }

    @Override
    protected void fillBlock(double[] out, int count) {
        int half = count / 2;
        long[] words = words(half);
        long size = values.length;
        long rejected = 0;
        for (int i = 0; i < half; i++) {
            long first = (words[i] >>> 32) * size;
            long second = (words[i] & HALF) * size;
            out[i] = values[(int) (first >>> 32)];
            out[half + i] = values[(int) (second >>> 32)];
            rejected |= ((first & HALF) - surplus) | ((second & HALF) - surplus);
        }
        for (int i = 0; rejected < 0 && i < 2 * half; i++) {
            long bits = i < half ? words[i] >>> 32 : words[i - half] & HALF;
            if ((bits * size & HALF) < surplus) {
                out[i] = next();
            }
        }
        if (count % 2 == 1) {
            out[count - 1] = next();
        }
    }
}
