package org.alea.shell.plot;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.alea.contracts.Chart;
import org.alea.contracts.Series;
import org.alea.shell.format.Digits;

/** One variable against another, each on the scale that suits it. */
final class ScatterPlot {
    /** More dots than this only fill the page. */
    static final int MOST_POINTS = 50_000;

    private ScatterPlot() {}

    static Chart of(String xName, double[] x, String yName, double[] y, Scaling scaling) {
        Variable across = Variable.of(xName, x);
        Variable up = Variable.of(yName, y);
        View xView = View.of(across, scaling);
        View yView = View.of(up, scaling);
        int[] inside = IntStream.range(0, x.length)
                .filter(i -> xView.holds(x[i]) && yView.holds(y[i]))
                .toArray();
        int drawn = Math.min(inside.length, MOST_POINTS);
        int[] rows = IntStream.range(0, drawn)
                .map(i -> inside[(int) ((long) i * inside.length / drawn)])
                .toArray();
        StringJoiner notes = new StringJoiner("; ");
        if (inside.length < x.length) {
            notes.add("not shown: " + View.share(x.length - inside.length, x.length) + " beyond the axes");
        }
        if (drawn < inside.length) {
            notes.add(Digits.count(drawn) + " points drawn");
        }
        return new Chart(
                yName + " against " + xName,
                notes.toString(),
                xView.padded().axis(across),
                yView.padded().axis(up),
                List.of(Series.points(
                        "",
                        Arrays.stream(rows).mapToDouble(i -> x[i]).toArray(),
                        Arrays.stream(rows).mapToDouble(i -> y[i]).toArray())));
    }
}
