package org.alea.estimators.quantiles;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * Finite values as a sorted list of cells, each with its least and greatest value, its weight, and the sum of its
 * values' excess over the least. Values share a cell when their {@link OrderedBits} agree but for the last
 * {@code coarseness} bits, and that is as few as the capacity allows: none, while there is room for each distinct
 * value. The grid depends on nothing but the values, so lists merge cell by cell. Immutable.
 */
final class Cells {
    static final Cells NONE = new Cells(new double[0], 0);

    private static final int MIN = 0;
    private static final int MAX = 1;
    private static final int WEIGHT = 2;
    private static final int EXCESS = 3;
    private static final int FIELDS = 4;

    private final double[] fields;
    private final int coarseness;

    private Cells(double[] fields, int coarseness) {
        this.fields = fields;
        this.coarseness = coarseness;
    }

    /** A cell of weight 1 for each of these sorted values, to be passed to {@link #union}. */
    static Cells ofSorted(double[] values) {
        double[] fields = new double[FIELDS * values.length];
        for (int i = 0; i < values.length; i++) {
            fields[FIELDS * i + MIN] = values[i];
            fields[FIELDS * i + MAX] = values[i];
            fields[FIELDS * i + WEIGHT] = 1;
        }
        return new Cells(fields, 0);
    }

    int size() {
        return fields.length / FIELDS;
    }

    Cell get(int index) {
        int at = FIELDS * index;
        return new Cell(fields[at + MIN], fields[at + MAX], fields[at + WEIGHT], fields[at + EXCESS]);
    }

    /**
     * The values of both lists, in at most {@code capacity} cells of the grid. The least value, the greatest and the
     * sorted {@code atoms} never share a cell with other values, which can add two cells for each.
     */
    Cells union(Cells other, int capacity, double[] atoms) {
        double[] all = interleaved(fields, other.fields);
        if (all.length == 0) {
            return NONE;
        }
        int coarse = Math.max(Math.max(coarseness, other.coarseness), coarsenessFor(all, capacity));
        double least = all[MIN];
        double greatest = all[all.length - FIELDS + MIN];
        int last = 0;
        int atom = 0;
        for (int at = FIELDS; at < all.length; at += FIELDS) {
            double start = all[last + MIN];
            double next = all[at + MIN];
            while (atom < atoms.length && atoms[atom] < start) {
                atom++;
            }
            boolean apart = (OrderedBits.of(start) ^ OrderedBits.of(next)) >>> coarse != 0
                    || start == least
                    || next == greatest
                    || (atom < atoms.length && atoms[atom] <= next);
            if (apart && next != start) {
                last += FIELDS;
                System.arraycopy(all, at, all, last, FIELDS);
            } else {
                all[last + MAX] = Math.max(all[last + MAX], all[at + MAX]);
                all[last + WEIGHT] += all[at + WEIGHT];
                all[last + EXCESS] += all[at + EXCESS] + all[at + WEIGHT] * (next - start);
            }
        }
        return new Cells(Arrays.copyOf(all, last + FIELDS), coarse);
    }

    void store(DoubleConsumer out) {
        out.accept(coarseness);
        Stored.put(fields, out);
    }

    static Cells restore(DoubleBuffer in) {
        int coarseness = (int) in.get();
        return new Cells(Stored.array(in), coarseness);
    }

    private static double[] interleaved(double[] a, double[] b) {
        double[] all = new double[a.length + b.length];
        int i = 0;
        int j = 0;
        while (i < a.length && j < b.length) {
            if (a[i + MIN] <= b[j + MIN]) {
                System.arraycopy(a, i, all, i + j, FIELDS);
                i += FIELDS;
            } else {
                System.arraycopy(b, j, all, i + j, FIELDS);
                j += FIELDS;
            }
        }
        System.arraycopy(a, i, all, i + j, a.length - i);
        System.arraycopy(b, j, all, a.length + j, b.length - j);
        return all;
    }

    /** Two neighbours fall in different cells just while the highest bit in which they differ is kept. */
    private static int coarsenessFor(double[] all, int capacity) {
        int[] boundaries = new int[Long.SIZE + 1];
        for (int at = FIELDS; at < all.length; at += FIELDS) {
            long differing = OrderedBits.of(all[at + MIN]) ^ OrderedBits.of(all[at - FIELDS + MIN]);
            boundaries[Long.SIZE - Long.numberOfLeadingZeros(differing)]++;
        }
        int cells = 1;
        int dropped = Long.SIZE;
        while (dropped > 0 && cells + boundaries[dropped] <= capacity) {
            cells += boundaries[dropped--];
        }
        return dropped;
    }

    /** Values from {@code min} to {@code max}, and the weighted sum of x - min. Each value has weight 1 in Plain. */
    record Cell(double min, double max, double weight, double excess) {}
}
