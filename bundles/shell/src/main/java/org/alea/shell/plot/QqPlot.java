package org.alea.shell.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.alea.api.Mistake;
import org.alea.api.law.Law;
import org.alea.contracts.Chart;
import org.alea.contracts.Series;
import org.alea.shell.format.SortedSample;

/** The sample's quantiles against a law's, with the diagonal on which they would lie if the law were right. */
final class QqPlot {
    /** So many values at each end are all drawn. Between them, a thousand stand for the rest. */
    private static final int ENDS = 300;

    private static final int MIDDLE = 1000;
    /** Extremes this many times further apart than the central 99% would shrink those to a dot. */
    private static final double FAR = 20;

    private QqPlot() {}

    /** Hazen's plotting positions: the i-th of n values is set against the quantile at (i - 1/2) / n. */
    static Chart of(Variable variable, Benchmark against, Scaling scaling) {
        SortedSample sample = variable.sample();
        int n = sample.size();
        Law law = against.law();
        boolean canLog = law.support().min() >= 0 && sample.min() > 0;
        View view = View.of(variable, scaling == Scaling.AUTOMATIC && !canLog ? Scaling.LINEAR : scaling);
        double centre = sample.quantile(0, n, 0.995) - sample.quantile(0, n, 0.005);
        boolean cutsTails =
                scaling == Scaling.AUTOMATIC && !view.log() && centre > 0 && sample.max() - sample.min() > FAR * centre;
        int cut = cutsTails ? n / 200 : 0;
        int stride = Math.max(1, n / MIDDLE);
        int[] ranks = IntStream.range(cut, n - cut)
                .filter(rank -> rank < cut + ENDS || rank >= n - cut - ENDS || rank % stride == 0)
                .toArray();
        double[] y = Arrays.stream(ranks).mapToDouble(sample::get).toArray();
        double[] x = against.at(
                Arrays.stream(ranks).mapToDouble(rank -> (rank + 0.5) / n).toArray(), law::quantile);
        int[] shown = IntStream.range(0, x.length)
                .filter(i -> Double.isFinite(x[i]) && (!view.log() || (x[i] > 0 && y[i] > 0)))
                .toArray();
        if (shown.length == 0) {
            throw new Mistake("no quantile of " + against.label() + " can be drawn on this scale; try --linear");
        }
        int first = shown[0];
        int last = shown[shown.length - 1];
        int hidden = ranks[first] + n - 1 - ranks[last];
        View across = new View(view.log(), x[first], x[last]).padded();
        View up = new View(view.log(), y[first], y[last]).padded();
        double[] diagonal = {across.low(), across.high()};
        return new Chart(
                "Q-Q plot of " + variable.name(),
                hidden == 0 ? "" : "not shown: the outermost " + View.share(hidden, n),
                across.axis("Quantiles of " + against.label(), false),
                new View(
                                view.log(),
                                Math.min(up.low(), across.low()),
                                Math.max(up.high(), Math.min(across.high(), 2 * Math.abs(up.high()))))
                        .axis("Sample quantiles of " + variable.name(), false),
                List.of(
                        Series.line("equal quantiles", diagonal, diagonal)
                                .inColour(Benchmark.COLOUR)
                                .withDashes(),
                        Series.points("sample", x, y).inColour(0)));
    }
}
