package org.alea.estimators.moments;

import org.alea.kernels.Sums;
import org.jspecify.annotations.Nullable;

/**
 * Takes the moments of one output, a block at a time. Blocks go into running sums about the median of three early
 * values; a block that spoils those sums is done again with care. Used by one thread, for one chunk after another.
 */
public final class MomentTally {
    /** Shorter blocks are gathered first, so that there are values enough to choose a shift from. */
    private static final int SHORT_BLOCK = 32;

    private static final double LEAST_SQUARES = 0x1p-800;
    private static final double GREATEST_SQUARES = 0x1p800;

    private final double[] gathered = new double[2 * SHORT_BLOCK];
    private int waiting;
    private double[] rescaled = {};
    private Moments closed = Moments.NONE;
    private @Nullable Sums running;

    // The running sums as they were after the last sound block.
    private long count;
    private double sum;
    private double squares;

    public void add(double[] x, int length) {
        if (length < SHORT_BLOCK) {
            System.arraycopy(x, 0, gathered, waiting, length);
            waiting += length;
            if (waiting >= SHORT_BLOCK) {
                addGathered();
            }
        } else {
            addGathered();
            addBlock(x, length);
        }
    }

    /** The sums of the latest blocks, which are all of them unless one needed care. */
    public @Nullable Sums running() {
        return running;
    }

    /** The moments of all that was added since the last call. */
    public Moments take() {
        addGathered();
        close();
        Moments moments = closed;
        closed = Moments.NONE;
        return moments;
    }

    private void addGathered() {
        if (waiting > 0) {
            addBlock(gathered, waiting);
            waiting = 0;
        }
    }

    private void addBlock(double[] x, int length) {
        if (running == null) {
            running = new Sums(typical(x, length));
        }
        Sums sums = running;
        sums.add(x, length);
        double total = sums.squares();
        if (total < GREATEST_SQUARES && (total > LEAST_SQUARES || (total == 0 && sums.min() == sums.max()))) {
            count += length;
            sum = sums.sum();
            squares = total;
        } else {
            close();
            closed = closed.then(carefully(x, length));
        }
    }

    /** The range may include a block that the sums leave out, which does no harm since that block is merged next. */
    private void close() {
        if (running != null && count > 0) {
            closed = closed.then(Moments.ofSums(count, running.shift(), 0, sum, squares, running.min(), running.max()));
        }
        running = null;
        count = 0;
    }

    private Moments carefully(double[] x, int length) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        int nonFinite = 0;
        int first = 0;
        for (int i = 0; i < length; i++) {
            min = Math.min(min, x[i]);
            max = Math.max(max, x[i]);
            if (!Double.isFinite(x[i]) && nonFinite++ == 0) {
                first = i + 1;
            }
        }
        if (nonFinite > 0) {
            return Moments.withNonFinite(length, min, max, nonFinite, first);
        }
        int scale = Moments.scaleFor(min, max);
        double factor = Math.scalb(1.0, -scale);
        if (rescaled.length < length) {
            rescaled = new double[length];
        }
        for (int i = 0; i < length; i++) {
            rescaled[i] = x[i] * factor;
        }
        double shift = typical(x, length);
        Sums sums = new Sums(shift * factor);
        sums.add(rescaled, length);
        return Moments.ofSums(length, shift, scale, sums.sum(), sums.squares(), min, max);
    }

    /** The median of three of the values. */
    private static double typical(double[] x, int length) {
        double first = x[0];
        double last = x[length - 1];
        return Math.max(Math.min(first, last), Math.min(Math.max(first, last), x[length / 2]));
    }
}
