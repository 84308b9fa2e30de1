package org.alea.engines.words;

import org.alea.api.engine.Generator;

/**
 * A generator that makes 64-bit words a block at a time, so that its state stays in registers. A uniform is a word's
 * leading 53 bits, as in NumPy.
 */
public abstract class BlockGenerator implements Generator {
    private final long[] block;
    private int next;

    protected BlockGenerator(int size) {
        block = new long[size];
        next = size;
    }

    /** Replaces the last block, at first all zeros, with the next. */
    protected abstract void refill(long[] words);

    @Override
    public final long bits() {
        ready(1);
        return block[next++];
    }

    @Override
    public final double uniform() {
        return (double) (bits() >>> 11) * 0x1p-53;
    }

    @Override
    public final void bits(long[] out, int count) {
        for (int done = 0; done < count; ) {
            int taken = ready(count - done);
            System.arraycopy(block, next, out, done, taken);
            next += taken;
            done += taken;
        }
    }

    @Override
    public final void uniforms(double[] out, int count) {
        for (int done = 0; done < count; ) {
            int taken = ready(count - done);
            for (int i = 0; i < taken; i++) {
                out[done + i] = (double) (block[next + i] >>> 11) * 0x1p-53;
            }
            next += taken;
            done += taken;
        }
    }

    private int ready(int wanted) {
        if (next == block.length) {
            refill(block);
            next = 0;
        }
        return Math.min(wanted, block.length - next);
    }
}
