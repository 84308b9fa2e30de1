package org.alea.charts;

import java.util.List;

/** A rectangle of a canvas, onto which the unit square is laid with y upward. */
record Box(double left, double top, double width, double height) {
    double bottom() {
        return top + height;
    }

    Point at(double x, double y) {
        return new Point(left + x * width, bottom() - y * height);
    }

    List<Point> place(List<Point> points) {
        return points.stream().map(point -> at(point.x(), point.y())).toList();
    }

    List<List<Point>> placeAll(List<List<Point>> pieces) {
        return pieces.stream().map(this::place).toList();
    }
}
