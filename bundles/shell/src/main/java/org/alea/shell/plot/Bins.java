package org.alea.shell.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.alea.shell.format.SortedSample;

/**
 * The bins of a histogram. Where values lie on a lattice, such as whole numbers or tenths, each bin holds the same number
 * of its points and its edges fall between them; other edges would make a comb.
 *
 * @param step the distance between the lattice's points, or 0 if there is none
 * @param single whether each bin holds one of them
 */
record Bins(List<Double> edges, double step, boolean single) {
    /** So few distinct values are all shown, however far apart. */
    static final int FEW_VALUES = 16;

    private static final int FEWEST = 8;
    private static final int MOST = 90;
    private static final int PROBED = 2000;

    /** Bins over the view, for the values with ranks from {@code from} to just before {@code to}. */
    static Bins of(SortedSample sample, int from, int to, View view) {
        double low = view.place(Math.max(view.low(), sample.get(from)));
        double high = view.place(Math.min(view.high(), sample.get(to - 1)));
        double spread = view.place(sample.quantile(from, to, 0.75)) - view.place(sample.quantile(from, to, 0.25));
        // Freedman and Diaconis's width is 2 spreads over the cube root of n; less is asked, since it is rounded up.
        double wanted = 1.5 * spread / StrictMath.cbrt(to - from);
        double least = Math.max(Math.min(wanted, high / FEWEST - low / FEWEST), high / MOST - low / MOST);
        least = low < high ? Math.max(least, 4 * Math.ulp(Math.max(-low, high))) : Math.max(0.1, Math.abs(low) / 100);
        double step = step(sample);
        if (step > 0 && !view.log()) {
            int points = (int) Math.min(Math.rint((high - low) / step) + 1, Integer.MAX_VALUE);
            double each = points <= 2 * FEW_VALUES || least <= step
                    ? 1
                    : SortedSample.roundWidth(least / step).doubleValue();
            double start = low - step / 2 - step * Math.floorMod(Math.round(low / step), (long) each);
            // A first bin that reached below a hard lower end, such as 1, would look too short.
            boolean hardEnd = sample.count(low) > 0.1 * (to - from) / points;
            return new Bins(edges(hardEnd ? low - step / 2 : start, each * step, high), step, each == 1);
        }
        double width = SortedSample.roundWidth(least).doubleValue();
        double start = Math.min(low, Math.floor(low / width) * width);
        DoubleStream edges = edges(start, width, high).stream().mapToDouble(view::value);
        if (step > 0) {
            double origin = sample.min();
            edges = edges.map(x -> origin + step * (Math.ceil((x - origin) / step - 1e-9) - 0.5))
                    .map(x -> Math.max(x, view.low() / 2))
                    .distinct();
        }
        return new Bins(edges.boxed().toList(), step, false);
    }

    private static List<Double> edges(double start, double width, double high) {
        int count = (int) (high / width - start / width + 1e-9) + 1;
        return IntStream.rangeClosed(0, count)
                .mapToObj(i -> Math.min(Double.MAX_VALUE, 2 * (start / 2 + i * (width / 2))))
                .toList();
    }

    /** Without ties there is no comb to fear, and no evidence of any lattice but the whole numbers. */
    private static double step(SortedSample sample) {
        double[] values = sample.distinct(PROBED);
        double gap = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .min()
                .orElse(0);
        boolean tied = sample.atMost(values[values.length - 1]) > 1.2 * values.length;
        double step = sample.isWhole() || !Double.isFinite(gap)
                ? gap
                : new BigDecimal(gap).round(new MathContext(10)).doubleValue();
        boolean lattice = tied
                && step > (sample.max() - sample.min()) * 1e-6
                && Arrays.stream(values)
                        .map(x -> (x - values[0]) / step)
                        .allMatch(k -> Math.abs(k - Math.rint(k)) < 1e-3);
        return lattice ? step : sample.isWhole() ? 1 : 0;
    }

    int size() {
        return edges.size() - 1;
    }

    double[] left() {
        return edges.stream().limit(size()).mapToDouble(x -> x).toArray();
    }

    double[] right() {
        return edges.stream().skip(1).mapToDouble(x -> x).toArray();
    }
}
