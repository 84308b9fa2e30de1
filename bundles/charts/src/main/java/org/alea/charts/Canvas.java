package org.alea.charts;

import java.util.List;

/** A white surface, in pixels from its top left corner. A colour is 0xRRGGBB. */
interface Canvas {
    /** The lengths of a dash and of the gap after it. */
    int DASH = 7;

    void fill(List<List<Point>> polygons, int colour, double opacity);

    void stroke(List<List<Point>> lines, int colour, double width, boolean dashed);

    void dots(List<Point> centres, int colour, double radius);

    /** Writes on the baseline through {@code at}. */
    void write(String text, Point at, Anchor anchor, Lettering type);

    /** Which part of a text lies at its point. */
    enum Anchor {
        START,
        MIDDLE,
        END,
        /** The middle of a text that reads from bottom to top. */
        UPWARD
    }

    /** The kinds of lettering. */
    enum Lettering {
        TITLE(23, 0x1a1a1a),
        SUBTITLE(15, 0x595959),
        LABEL(18, 0x1a1a1a),
        SMALL(16, 0x333333);

        private static final double BOLD_WIDENING = 1.13;

        final int size;
        final int colour;

        Lettering(int size, int colour) {
            this.size = size;
            this.colour = colour;
        }

        boolean isBold() {
            return this == TITLE;
        }

        double width(String text) {
            return Labels.ems(text) * size * (isBold() ? BOLD_WIDENING : 1);
        }
    }
}
