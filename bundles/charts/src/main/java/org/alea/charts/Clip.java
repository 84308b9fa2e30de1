package org.alea.charts;

import java.util.ArrayList;
import java.util.List;

/** Cuts shapes to the unit square, one side at a time (Sutherland and Hodgman, 1974). */
enum Clip {
    LEFT,
    RIGHT,
    BOTTOM,
    TOP;

    static boolean holds(Point point) {
        return point.x() >= 0 && point.x() <= 1 && point.y() >= 0 && point.y() <= 1;
    }

    /** The pieces of a line that lie inside. */
    static List<List<Point>> line(List<Point> line) {
        List<List<Point>> pieces = List.of(line);
        for (Clip side : values()) {
            pieces = pieces.stream().flatMap(piece -> side.cut(piece).stream()).toList();
        }
        return pieces;
    }

    /** The part of a polygon that lies inside, which may be empty. */
    static List<Point> area(List<Point> polygon) {
        List<Point> rest = polygon;
        for (Clip side : values()) {
            List<Point> closed = new ArrayList<>(rest);
            rest.stream().findFirst().ifPresent(closed::add);
            rest = side.cut(closed).stream().flatMap(List::stream).toList();
        }
        return rest.stream().distinct().count() < 3 ? List.of() : rest;
    }

    private List<List<Point>> cut(List<Point> line) {
        List<List<Point>> pieces = new ArrayList<>();
        List<Point> piece = new ArrayList<>();
        for (int i = 0; i < line.size(); i++) {
            Point to = line.get(i);
            Point from = line.get(Math.max(0, i - 1));
            boolean inside = depth(to) >= 0;
            if (inside != (depth(from) >= 0)) {
                piece.add(from.toward(to, depth(from) / (depth(from) - depth(to))));
            }
            if (inside) {
                piece.add(to);
            }
            if (!piece.isEmpty() && (!inside || i == line.size() - 1)) {
                pieces.add(piece);
                piece = new ArrayList<>();
            }
        }
        return pieces;
    }

    private double depth(Point point) {
        return switch (this) {
            case LEFT -> point.x();
            case RIGHT -> 1 - point.x();
            case BOTTOM -> point.y();
            case TOP -> 1 - point.y();
        };
    }
}
