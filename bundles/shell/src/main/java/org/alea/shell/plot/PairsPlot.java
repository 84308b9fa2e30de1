package org.alea.shell.plot;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.engine.Generator;
import org.alea.contracts.Chart;
import org.alea.contracts.Series;
import org.alea.shell.format.Digits;

/** Each uniform of an engine against the one before it. A congruential engine's pairs form a lattice. */
final class PairsPlot {
    /** The most uniforms that are searched for the points of a strip. */
    static final long MOST_UNIFORMS = 2_000_000_000;

    private static final int BLOCK = 4096;

    private PairsPlot() {}

    /** The first n pairs whose first uniform is below 1 / zoom; fewer if twice the expected search does not find them. */
    static Chart of(String engine, Generator generator, int n, long zoom) {
        double width = 1.0 / (double) zoom;
        double[] x = new double[n];
        double[] y = new double[n];
        double[] block = new double[BLOCK];
        double previous = generator.uniform();
        int found = 0;
        for (long drawn = 0; found < n && drawn < 2L * (n + 10) * zoom; drawn += BLOCK) {
            Cancelled.check();
            generator.uniforms(block, BLOCK);
            for (int i = 0; i < BLOCK && found < n; i++) {
                if (previous <= width) {
                    x[found] = previous;
                    y[found++] = block[i];
                }
                previous = block[i];
            }
        }
        if (found == 0) {
            throw new Mistake(engine + " gave no uniform below 1/" + zoom + "; use a smaller --zoom");
        }
        Set<List<Double>> seen = new HashSet<>();
        int[] distinct = IntStream.range(0, found)
                .filter(i -> seen.add(List.of(x[i], y[i])))
                .toArray();
        StringJoiner notes = new StringJoiner("; ");
        if (zoom > 1) {
            notes.add("only u(i) below 1/" + Digits.count(zoom));
        }
        if (distinct.length < n) {
            notes.add(Digits.count(distinct.length) + " distinct points");
        }
        return new Chart(
                "Successive pairs from " + engine,
                notes.toString(),
                Chart.Axis.linear("u(i)").between(0, width),
                Chart.Axis.linear("u(i + 1)").between(0, 1),
                List.of(Series.points(
                        "",
                        Arrays.stream(distinct).mapToDouble(i -> x[i]).toArray(),
                        Arrays.stream(distinct).mapToDouble(i -> y[i]).toArray())),
                true);
    }
}
