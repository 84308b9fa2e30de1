package org.alea.charts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.alea.api.Cancelled;
import org.alea.contracts.Chart;
import org.alea.contracts.Series;

/** What a series looks like in the unit square: clipped to it, and without detail finer than a picture can show. */
record Shapes(Series series, int colour, List<List<Point>> areas, List<List<Point>> lines, List<Point> dots) {
    /** A line keeps its ends and extremes in each of this many columns. */
    private static final int COLUMNS = 1600;
    /** One dot is kept in each cell of a grid with this many to a side; a dot is wider than a cell. */
    private static final int CELLS = 500;

    static List<Shapes> of(Chart chart, Ruler x, Ruler y) {
        List<Shapes> all = new ArrayList<>();
        for (Series series : chart.series()) {
            Cancelled.check();
            all.add(of(series, series.colour() == Series.NEXT ? all.size() : series.colour(), x, y));
        }
        return all;
    }

    private static Shapes of(Series series, int colour, Ruler x, Ruler y) {
        int size = series.x().shape().size();
        IntFunction<Point> at = i ->
                new Point(x.position(series.x().get(i)), y.position(series.y().get(i)));
        List<List<Point>> none = List.of();
        return switch (series.mark()) {
            case BARS -> new Shapes(series, colour, bars(series, x, y), none, List.of());
            case BAND -> new Shapes(series, colour, band(series, x, y), none, List.of());
            case POINTS -> new Shapes(series, colour, none, none, dots(size, at));
            case STEMS -> new Shapes(series, colour, none, stems(size, at, y.edge(0)), dots(size, at));
            case LINE -> curve(series, colour, runs(size, at));
            case STEPS ->
                curve(
                        series,
                        colour,
                        runs(
                                2 * size - 1,
                                i -> new Point(
                                        at.apply((i + 1) / 2).x(),
                                        at.apply(i / 2).y())));
        };
    }

    String label() {
        return Labels.plain(series.label());
    }

    boolean isEmpty() {
        return areas.isEmpty() && lines.isEmpty() && dots.isEmpty();
    }

    /** A point between two gaps would not be seen as a line, so it is a dot. */
    private static Shapes curve(Series series, int colour, List<List<Point>> runs) {
        return new Shapes(
                series,
                colour,
                List.of(),
                runs.stream()
                        .filter(run -> run.size() > 1)
                        .flatMap(run -> Clip.line(run).stream())
                        .toList(),
                runs.stream()
                        .filter(run -> run.size() == 1)
                        .map(run -> run.get(0))
                        .filter(Clip::holds)
                        .toList());
    }

    private static List<List<Point>> bars(Series series, Ruler x, Ruler y) {
        List<List<Point>> bars = new ArrayList<>();
        for (int i = 0; i < series.x().shape().size(); i++) {
            double left = unit(x.edge(series.x().get(i)));
            double right = unit(x.edge(series.extent().get(i)));
            double base = unit(y.edge(0));
            double top = unit(y.edge(series.y().get(i)));
            if (Math.abs((right - left) * (top - base)) > 0) {
                bars.add(List.of(
                        new Point(left, base), new Point(left, top), new Point(right, top), new Point(right, base)));
            }
        }
        return bars;
    }

    private static double unit(double position) {
        return Math.max(0, Math.min(1, position));
    }

    private static List<List<Point>> band(Series series, Ruler x, Ruler y) {
        int size = series.x().shape().size();
        IntFunction<Point> lower =
                i -> new Point(x.position(series.x().get(i)), y.edge(series.y().get(i)));
        IntFunction<Point> upper = i ->
                new Point(x.position(series.x().get(i)), y.edge(series.extent().get(i)));
        List<List<Point>> floors = runs(size, i -> upper.apply(i).isKnown() ? lower.apply(i) : upper.apply(i));
        List<List<Point>> roofs = runs(size, i -> lower.apply(i).isKnown() ? upper.apply(i) : lower.apply(i));
        List<List<Point>> areas = new ArrayList<>();
        for (int i = 0; i < floors.size(); i++) {
            List<Point> outline = new ArrayList<>(roofs.get(i));
            Collections.reverse(outline);
            outline.addAll(floors.get(i));
            areas.add(Clip.area(outline));
        }
        areas.removeIf(List::isEmpty);
        return areas;
    }

    private static List<List<Point>> stems(int size, IntFunction<Point> at, double base) {
        // A stem that leaves the picture has no dot, but is still drawn up to the edge.
        return dots(size, i -> new Point(at.apply(i).x(), unit(at.apply(i).y()))).stream()
                .map(top -> List.of(new Point(top.x(), unit(base)), top))
                .toList();
    }

    private static List<Point> dots(int size, IntFunction<Point> at) {
        BitSet taken = new BitSet();
        List<Point> dots = new ArrayList<>();
        IntStream.range(0, size).mapToObj(at).filter(Clip::holds).forEachOrdered(dot -> {
            int cell = ((int) (dot.x() * CELLS)) * (CELLS + 1) + (int) (dot.y() * CELLS);
            if (!taken.get(cell)) {
                taken.set(cell);
                dots.add(dot);
            }
        });
        return dots;
    }

    /** The stretches of known points, thinned. */
    private static List<List<Point>> runs(int size, IntFunction<Point> at) {
        List<List<Point>> runs = new ArrayList<>();
        List<Point> run = new ArrayList<>();
        List<Point> column = new ArrayList<>();
        for (int i = 0; i <= size; i++) {
            Point point = i < size ? at.apply(i) : new Point(Double.NaN, Double.NaN);
            if (!column.isEmpty() && (!point.isKnown() || column(point) != column(column.get(0)))) {
                run.addAll(endsAndExtremes(column));
                column.clear();
            }
            if (point.isKnown()) {
                column.add(point);
            } else if (!run.isEmpty()) {
                runs.add(run);
                run = new ArrayList<>();
            }
        }
        return runs;
    }

    private static long column(Point point) {
        return (long) Math.floor(point.x() * COLUMNS);
    }

    private static List<Point> endsAndExtremes(List<Point> column) {
        int lowest = 0;
        int highest = 0;
        for (int i = 1; i < column.size(); i++) {
            lowest = column.get(i).y() < column.get(lowest).y() ? i : lowest;
            highest = column.get(i).y() > column.get(highest).y() ? i : highest;
        }
        return IntStream.of(0, lowest, highest, column.size() - 1)
                .sorted()
                .distinct()
                .mapToObj(column::get)
                .toList();
    }
}
