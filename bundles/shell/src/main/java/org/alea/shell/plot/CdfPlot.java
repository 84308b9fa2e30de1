package org.alea.shell.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.alea.api.law.Support;
import org.alea.contracts.Chart;
import org.alea.contracts.Series;
import org.alea.shell.format.SortedSample;

/** The empirical distribution function, as a staircase. */
public final class CdfPlot {
    /** With more distinct values than this, steps are narrower than a pixel, and a grid stands for them. */
    private static final int MOST_STEPS = 1000;

    private CdfPlot() {}

    /** The subtitle says what share of the values is left out, if any. */
    public static Chart of(Variable variable, Optional<Benchmark> against, Scaling scaling) {
        SortedSample sample = variable.sample();
        View view = View.of(variable, scaling);
        View axis = view.padded();
        double[] values = sample.distinct(MOST_STEPS + 1);
        double[] x = DoubleStream.concat(
                        DoubleStream.of(axis.low(), view.low(), axis.high()),
                        Arrays.stream(values.length > MOST_STEPS ? view.grid(MOST_STEPS) : values)
                                .filter(axis::holds))
                .sorted()
                .distinct()
                .toArray();
        double[] y = Arrays.stream(x)
                .map(at -> (double) sample.atMost(at) / sample.size())
                .toArray();
        List<Series> series = new ArrayList<>();
        series.add(Series.steps(against.isPresent() ? "sample" : "", x, y).inColour(0));
        against.ifPresent(
                law -> series.add(curve(law, axis).inColour(Benchmark.COLOUR).withDashes()));
        return new Chart(
                "Distribution function of " + variable.name(),
                view.leftOut(sample),
                axis.axis(variable),
                Chart.Axis.linear("Cumulative probability").between(0, 1),
                series);
    }

    private static Series curve(Benchmark benchmark, View axis) {
        Support support = benchmark.law().support();
        double[] grid = axis.grid(MOST_STEPS / 2);
        double[] x = support.kind() == Support.Kind.WHOLE
                ? Arrays.stream(grid)
                        .map(at -> at == grid[grid.length - 1] ? at : Math.max(grid[0], Math.floor(at)))
                        .distinct()
                        .toArray()
                : grid;
        double[] y = benchmark.at(x, benchmark.law()::cdf);
        return support.isDiscrete() ? Series.steps(benchmark.label(), x, y) : Series.line(benchmark.label(), x, y);
    }
}
