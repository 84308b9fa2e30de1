package org.alea.charts;

/** A place in the unit square of the plotting area, or on a canvas. */
record Point(double x, double y) {
    boolean isKnown() {
        return !Double.isNaN(x) && !Double.isNaN(y);
    }

    Point toward(Point other, double share) {
        return new Point(x + share * (other.x - x), y + share * (other.y - y));
    }
}
