package org.alea.contracts;

import org.alea.api.value.Numbers;

/**
 * One set of marks in a {@link Chart}. A point that is not finite is left out, and breaks a line.
 *
 * @param label for the legend, or empty to stay out of it
 * @param extent each bar's right edge or a band's upper edge; empty for other marks
 * @param colour a position in the palette from 0, {@link #GREY}, or {@link #NEXT}
 */
public record Series(Mark mark, String label, Numbers x, Numbers y, Numbers extent, int colour, boolean dashed) {
    /** The colour at the series' own position in its chart. */
    public static final int NEXT = -1;
    /** For a reference, such as a diagonal or the edges of a cube. */
    public static final int GREY = -2;

    private static final double[] NONE = {};

    /** How the points are drawn. */
    public enum Mark {
        BARS,
        STEMS,
        STEPS,
        LINE,
        POINTS,
        BAND
    }

    public Series {
        int size = x.shape().size();
        int extents = mark == Mark.BARS || mark == Mark.BAND ? size : 0;
        if (y.shape().size() != size || extent.shape().size() != extents) {
            throw new IllegalArgumentException("the coordinates of " + mark + " " + label + " differ in length");
        }
    }

    /** Bars from 0 to each height, each between its left and right edge. */
    public static Series bars(String label, double[] left, double[] right, double[] heights) {
        return of(Mark.BARS, label, left, heights, right);
    }

    /** A line from 0 up to a dot at each point, as for masses. */
    public static Series stems(String label, double[] x, double[] y) {
        return of(Mark.STEMS, label, x, y, NONE);
    }

    /** A staircase that keeps each y until the next x, as a cdf does. */
    public static Series steps(String label, double[] x, double[] y) {
        return of(Mark.STEPS, label, x, y, NONE);
    }

    public static Series line(String label, double[] x, double[] y) {
        return of(Mark.LINE, label, x, y, NONE);
    }

    /** Dots, smaller the more there are. */
    public static Series points(String label, double[] x, double[] y) {
        return of(Mark.POINTS, label, x, y, NONE);
    }

    /** A translucent area between two curves. */
    public static Series band(String label, double[] x, double[] low, double[] high) {
        return of(Mark.BAND, label, x, low, high);
    }

    public Series inColour(int position) {
        return new Series(mark, label, x, y, extent, position, dashed);
    }

    public Series withDashes() {
        return new Series(mark, label, x, y, extent, colour, true);
    }

    private static Series of(Mark mark, String label, double[] x, double[] y, double[] extent) {
        return new Series(mark, label, Numbers.vector(x), Numbers.vector(y), Numbers.vector(extent), NEXT, false);
    }
}
