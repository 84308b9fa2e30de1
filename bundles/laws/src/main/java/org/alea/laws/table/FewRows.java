package org.alea.laws.table;

import org.alea.api.Cancelled;
import org.alea.api.law.RowSampler;
import org.alea.api.value.BlockFunction;

/**
 * Serves a block a few rows at a time. A random table is read whole for each row, so a block of a long one, as the
 * severity of a compound sum asks for, would not fit in memory.
 */
final class FewRows implements RowSampler {
    private static final int MOST_NUMBERS = 1 << 17;

    private final RowSampler sampler;
    private final int[] some;
    private final double[][] draws;

    private FewRows(RowSampler sampler, int rows) {
        this.sampler = sampler;
        some = new int[rows];
        draws = new double[1][rows];
    }

    /** The sampler of a table of this length, in pieces if it is long. */
    static RowSampler of(int length, RowSampler sampler) {
        int rows = Math.max(1, MOST_NUMBERS / length);
        return rows >= BlockFunction.MAX_ROWS ? sampler : new FewRows(sampler, rows);
    }

    @Override
    public void fill(int[] rows, double[][] out, int count) {
        for (int at = 0; at < count; at += some.length) {
            Cancelled.check();
            int size = Math.min(some.length, count - at);
            System.arraycopy(rows, at, some, 0, size);
            sampler.fill(some, draws, size);
            System.arraycopy(draws[0], 0, out[0], at, size);
        }
    }
}
