package org.alea.language.program;

/** The uniforms that an estimator chose for the current block of one thread, as {@code [dimension][row]}. */
public final class Uniforms {
    private double[][] columns = new double[0][];
    private int rows;
    private long block;

    public void offer(double[][] next, int count) {
        columns = next;
        rows = count;
        block++;
    }

    public double[][] columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    /** Changes with each block. */
    public long block() {
        return block;
    }
}
