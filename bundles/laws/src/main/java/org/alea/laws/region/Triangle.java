package org.alea.laws.region;

import java.util.function.ToDoubleFunction;

/** A piece of a polygon. */
record Triangle(Point a, Point b, Point c) {
    double area() {
        return 0.5 * Math.abs((b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x()));
    }

    /** The mean, over the triangle, of a function that is linear in the point. */
    double mean(ToDoubleFunction<Point> linear) {
        return (linear.applyAsDouble(a) + linear.applyAsDouble(b) + linear.applyAsDouble(c)) / 3;
    }

    /** The mean of its square. */
    double meanSquare(ToDoubleFunction<Point> linear) {
        double p = linear.applyAsDouble(a);
        double q = linear.applyAsDouble(b);
        double r = linear.applyAsDouble(c);
        return (p * (p + q) + q * (q + r) + r * (r + p)) / 6;
    }
}
