package org.alea.laws.vector;

import java.util.Arrays;

/** Working columns, only as long as the blocks are. */
public final class Columns {
    private double[][] columns;
    private int capacity;

    public Columns(int width) {
        columns = new double[width][];
    }

    public double[][] rows(int count) {
        if (capacity < count || capacity == 0) {
            capacity = Integer.highestOneBit(2 * Math.max(1, count) - 1);
            columns = new double[columns.length][capacity];
        }
        return columns;
    }

    /** Fixed numbers in the form in which random ones arrive. The columns are to be read, not written. */
    static Reader constant(double[] values) {
        Columns columns = new Columns(values.length);
        return (rows, count) -> {
            int before = columns.capacity;
            double[][] all = columns.rows(count);
            for (int k = 0; columns.capacity > before && k < values.length; k++) {
                Arrays.fill(all[k], values[k]);
            }
            return all;
        };
    }

    /** A parameter's values as {@code [element][place in the block]}. */
    @FunctionalInterface
    interface Reader {
        double[][] read(int[] rows, int count);
    }
}
