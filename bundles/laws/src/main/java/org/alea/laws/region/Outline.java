package org.alea.laws.region;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.value.Numbers;
import org.apache.commons.numbers.core.Sum;

/** The boundary of a simple polygon, which it cuts into triangles by a sweep from left to right. */
final class Outline {
    /** An area that is this small a share of the bounding box is the rounding of points on one line. */
    private static final double LEAST_SHARE = 1e-14;

    /** In order of their left ends. */
    private final List<Side> sides = new ArrayList<>();

    private final List<Triangle> triangles = new ArrayList<>();
    private final double area;

    /** A vertex that repeats the one before it is dropped, and so is a last one that repeats the first. */
    Outline(Numbers vertices) {
        int count = vertices.shape().length(0);
        List<Point> points = IntStream.range(0, count)
                .mapToObj(i -> new Point(vertices.get(2 * i), vertices.get(2 * i + 1)))
                .toList();
        for (int i = 0; i < count; i++) {
            Point next = points.get((i + 1) % count);
            if (!next.equals(points.get(i))) {
                sides.add(Side.between(sides.size(), points.get(i), next));
            }
        }
        if (sides.size() < 3
                || points.stream()
                        .allMatch(each ->
                                Point.turn(sides.get(0).left(), sides.get(0).right(), each) == 0)) {
            throw noArea();
        }
        sides.sort(Comparator.comparingDouble(side -> side.left().x()));
        requireSimple();
        double[] xs = points.stream().mapToDouble(Point::x).sorted().distinct().toArray();
        double[] ys = points.stream().mapToDouble(Point::y).sorted().toArray();
        sweep(xs);
        area = Sum.of(triangles.stream().mapToDouble(Triangle::area).toArray()).getAsDouble();
        if (!(area > LEAST_SHARE * (xs[xs.length - 1] - xs[0]) * (ys[count - 1] - ys[0]))) {
            throw noArea();
        }
    }

    List<Triangle> triangles() {
        return triangles;
    }

    double area() {
        return area;
    }

    /** Whether the point is on a side, or above an odd number of them. */
    boolean contains(Point point) {
        boolean inside = false;
        for (Side side : sides) {
            if (!Double.isFinite(point.y()) || side.holds(point)) {
                return Double.isFinite(point.y());
            }
            inside ^= side.left().x() <= point.x()
                    && point.x() < side.right().x()
                    && Point.turn(side.left(), side.right(), point) > 0;
        }
        return inside;
    }

    private static Mistake noArea() {
        return new Mistake(
                "vertices must enclose an area, but they lie on one line, or the area is too small to tell from 0");
    }

    private void requireSimple() {
        int count = sides.size();
        for (int i = 0; i < count; i++) {
            Cancelled.check();
            Side side = sides.get(i);
            for (int j = i + 1;
                    j < count && sides.get(j).left().x() <= side.right().x();
                    j++) {
                Side other = sides.get(j);
                int apart = Math.abs(side.index() - other.index());
                if ((apart == 1 || apart == count - 1) ? side.overlaps(other) : side.meets(other)) {
                    throw new Mistake("vertices must go round a polygon that does not cross or touch itself, but "
                            + side + " meets " + other);
                }
            }
        }
    }

    /** Between two neighbouring xs, the sides pair off from below into the floors and roofs of trapezoids. */
    private void sweep(double[] xs) {
        List<Side> active = new ArrayList<>();
        Map<Strip, Double> open = new LinkedHashMap<>();
        int waiting = 0;
        for (int i = 0; i < xs.length; i++) {
            Cancelled.check();
            double x = xs[i];
            double next = xs[Math.min(i + 1, xs.length - 1)];
            while (waiting < sides.size() && sides.get(waiting).left().x() <= x) {
                active.add(sides.get(waiting++));
            }
            active.removeIf(side -> side.right().x() <= x);
            active.sort(Comparator.comparingDouble(
                    side -> side.at(x).y() + side.at(next).y()));
            Map<Strip, Double> going = new LinkedHashMap<>();
            for (int k = 0; k < active.size(); k += 2) {
                Strip strip = new Strip(active.get(k), active.get(k + 1));
                going.put(strip, Objects.requireNonNullElse(open.remove(strip), x));
            }
            open.forEach((strip, from) -> {
                triangles.add(new Triangle(strip.floor.at(from), strip.floor.at(x), strip.roof.at(x)));
                triangles.add(new Triangle(strip.floor.at(from), strip.roof.at(x), strip.roof.at(from)));
            });
            open = going;
        }
        triangles.removeIf(triangle -> triangle.area() == 0);
    }

    private record Strip(Side floor, Side roof) {}
}
