package org.alea.language.draw;

/** Columns that grow to the rows asked of them, since a block of long vectors has few. */
final class Scratch {
    private double[][] columns;
    private int rows;

    Scratch(int width) {
        columns = new double[width][0];
    }

    double[][] columns(int count) {
        if (count > rows) {
            rows = Integer.highestOneBit(2 * count - 1);
            columns = new double[columns.length][rows];
        }
        return columns;
    }
}
