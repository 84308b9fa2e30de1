package org.alea.shell.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.api.law.Support;
import org.alea.contracts.Chart;
import org.alea.contracts.Series;
import org.alea.shell.format.Digits;
import org.alea.shell.format.SortedSample;

/**
 * A histogram whose areas are shares of the whole sample, so that a law's density fits over it. Few distinct values get a
 * bar or a stem each, and an atom at either end of other values gets a bar of its own beside them.
 */
public final class HistogramPlot {
    private static final int CURVE_POINTS = 400;
    private static final int ATOM_COLOUR = 2;
    /** An atom's bar is cut off at this many times the tallest of the others. */
    private static final double TALLEST_ATOM = 2.5;

    private final Variable variable;
    private final SortedSample sample;
    private final Optional<Benchmark> against;
    private final View view;
    private final List<Series> series = new ArrayList<>();

    private HistogramPlot(Variable variable, Optional<Benchmark> against, Scaling scaling) {
        this.variable = variable;
        this.sample = variable.sample();
        this.against = against;
        this.view = View.of(variable, scaling);
    }

    /** The subtitle says what share of the values is left out, if any. */
    public static Chart of(Variable variable, Optional<Benchmark> against, Scaling scaling) {
        return new HistogramPlot(variable, against, scaling).chart();
    }

    private Chart chart() {
        int first = view.log() ? sample.atMost(0) : 0;
        Bins all = Bins.of(sample, first, sample.size(), view);
        double[] values = sample.distinct(4 * Bins.FEW_VALUES + 1);
        boolean few =
                values.length == 1 || (values.length <= 4 * Bins.FEW_VALUES && 4 * values.length <= sample.size());
        boolean smoothLaw =
                against.filter(law -> !law.law().support().isDiscrete()).isPresent();
        if (values.length == 1 || (few && !all.single() && !smoothLaw)) {
            return stems(values);
        }
        int from = Math.max(first, sample.bodyStart());
        int to = sample.bodyEnd();
        return all.single() || from >= to
                ? binned(all, first, sample.size())
                : binned(Bins.of(sample, from, to, view), from, to);
    }

    private Chart stems(double[] values) {
        double[] shares = Arrays.stream(values)
                .map(x -> (double) sample.count(x) / sample.size())
                .toArray();
        series.add(Series.stems(sampleLabel(), values, shares).inColour(0));
        against.ifPresent(law -> series.add(Series.points(law.label(), values, law.at(values, law.law()::mass))
                .inColour(Benchmark.COLOUR)));
        return chart(view.padded(), view, "Probability", Double.NaN);
    }

    private Chart binned(Bins bins, int from, int to) {
        double[] left = bins.left();
        double[] right = bins.right();
        int last = bins.size() - 1;
        double[] heights = new double[bins.size()];
        int done = Math.max(from, sample.below(Math.min(left[0], view.low())));
        for (int i = 0; i <= last; i++) {
            int end = Math.max(done, Math.min(to, sample.below(right[i])));
            heights[i] = (double) (end - done) / sample.size() / width(bins, left[i], right[i]);
            done = end;
        }
        double gap = bins.single() ? bins.step() / 10 : 0;
        series.add(Series.bars(sampleLabel(), shifted(left, gap), shifted(right, -gap), heights)
                .inColour(0));
        double ceiling = TALLEST_ATOM * Arrays.stream(heights).max().orElseThrow();
        double width = view.place(right[0]) - view.place(left[0]);
        double low = left[0];
        double high = right[last];
        double tallest = 0;
        if (from > 0 && view.holds(sample.min())) {
            double edge = Math.min(low, sample.min());
            low = view.value(view.place(edge) - width);
            tallest = addAtom(sample.min(), low, edge, ceiling);
        }
        if (to < sample.size()) {
            double edge = Math.max(high, sample.max());
            high = view.value(view.place(edge) + width);
            tallest = Math.max(tallest, addAtom(sample.max(), edge, high, ceiling));
        }
        against.ifPresent(law -> series.add(overlay(law, bins, from, to).inColour(Benchmark.COLOUR)));
        View shown = new View(view.log(), Math.min(low, view.low()), Math.max(high, view.high()));
        String label = bins.single() ? "Probability" : view.log() ? "Density per factor of 10" : "Density";
        // A density with a pole would otherwise flatten the bars.
        boolean cut = tallest > ceiling
                || Arrays.stream(series.get(series.size() - 1).y().toArray()).anyMatch(y -> y > ceiling);
        return chart(shown.padded(), shown, label, cut ? ceiling : Double.NaN);
    }

    /** Adds a bar whose area is the atom's share, and gives its height. */
    private double addAtom(double value, double left, double right, double ceiling) {
        double height = (double) sample.count(value) / sample.size() / (view.place(right) - view.place(left));
        String label = "exactly " + Digits.significant(value, 6) + ": " + View.share(sample.count(value), sample.size())
                + against.map(law -> " (law: " + Digits.significant(100 * mass(law.law(), value), 3) + "%)")
                        .orElse("")
                + (height > ceiling ? ", bar cut off" : "");
        series.add(Series.bars(label, new double[] {left}, new double[] {right}, new double[] {height})
                .inColour(ATOM_COLOUR + series.size() - 1));
        return height;
    }

    private static double mass(Law law, double value) {
        try {
            return law.mass(value);
        } catch (NoFormula e) {
            return law.cdf(value) - law.cdf(Math.nextDown(value));
        }
    }

    /** A continuous law's density; of any other, what it expects in each bin, apart from the atoms that have own bars. */
    private Series overlay(Benchmark benchmark, Bins bins, int from, int to) {
        Law law = benchmark.law();
        double[] left = bins.left();
        double[] right = bins.right();
        if (law.support().kind() == Support.Kind.CONTINUOUS) {
            double[] x = new View(view.log(), left[0], right[bins.size() - 1]).grid(CURVE_POINTS);
            double unit = bins.single() ? bins.step() : 1;
            return Series.line(
                    benchmark.label(),
                    x,
                    benchmark.at(x, at -> law.density(at) * (view.log() ? at * StrictMath.log(10) : unit)));
        }
        double floor = from > 0 ? sample.get(from - 1) : Double.NEGATIVE_INFINITY;
        double roof = to < sample.size() ? Math.nextDown(sample.max()) : Double.POSITIVE_INFINITY;
        double[] edges = bins.edges().stream().mapToDouble(x -> x).toArray();
        double[] cdf = benchmark.at(edges, x -> law.cdf(Math.max(floor, Math.min(roof, Math.nextDown(x)))));
        double[] middles = new double[bins.size()];
        double[] heights = new double[bins.size()];
        for (int i = 0; i < heights.length; i++) {
            middles[i] = view.value(view.place(left[i]) / 2 + view.place(right[i]) / 2);
            heights[i] = (cdf[i + 1] - cdf[i]) / width(bins, left[i], right[i]);
        }
        return bins.single()
                ? Series.stems(benchmark.label(), middles, heights)
                : Series.line(benchmark.label(), middles, heights);
    }

    private double width(Bins bins, double left, double right) {
        return bins.single() ? 1 : view.place(right) - view.place(left);
    }

    private static double[] shifted(double[] edges, double by) {
        return Arrays.stream(edges).map(x -> x + by).toArray();
    }

    private String sampleLabel() {
        return against.isPresent() ? "sample" : "";
    }

    private Chart chart(View axis, View shown, String label, double top) {
        return new Chart(
                "Histogram of " + variable.name(),
                shown.leftOut(sample),
                axis.axis(variable),
                Chart.Axis.linear(label).between(0, top),
                series);
    }
}
