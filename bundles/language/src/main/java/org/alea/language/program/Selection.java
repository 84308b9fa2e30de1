package org.alea.language.program;

/** Some rows of a block, in order, and the moves between them and the start of a column. */
final class Selection {
    private final int[] rows;
    private int count;

    Selection(int capacity) {
        rows = new int[capacity];
    }

    /** Picks the rows where the test is true, or where it is false. A NaN is neither. */
    int where(double[] test, boolean wanted, int among) {
        int picked = 0;
        for (int i = 0; i < among; i++) {
            // Integer arithmetic on the bits, since a branch on a random test is mispredicted half the time.
            long size = Double.doubleToRawLongBits(test[i]) & Long.MAX_VALUE;
            long nonZero = -size >>> 63;
            long number = (size - 0x7FF0000000000001L) >>> 63;
            rows[picked] = i;
            picked += (int) (wanted ? nonZero & number : nonZero ^ 1);
        }
        count = picked;
        return picked;
    }

    /** Packs the chosen rows at the start of {@code to}, which may be {@code from}. */
    void gather(double[] from, double[] to) {
        for (int i = 0; i < count; i++) {
            to[i] = from[rows[i]];
        }
    }

    void scatter(double[] from, double[] to) {
        for (int i = 0; i < count; i++) {
            to[rows[i]] = from[i];
        }
    }

    /** Copies each chosen row of {@code from} to the row of {@code to} that {@code places} gives it. */
    void send(double[] from, double[] places, double[] to) {
        for (int i = 0; i < count; i++) {
            to[(int) places[rows[i]]] = from[rows[i]];
        }
    }

    /** Puts 1 where {@link #send} would put a value. */
    void mark(double[] places, double[] to) {
        for (int i = 0; i < count; i++) {
            to[(int) places[rows[i]]] = 1;
        }
    }
}
