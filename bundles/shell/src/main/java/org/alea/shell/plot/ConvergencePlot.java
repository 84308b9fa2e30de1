package org.alea.shell.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.alea.api.Mistake;
import org.alea.api.estimator.Estimate;
import org.alea.contracts.Chart;
import org.alea.contracts.Series;
import org.alea.shell.format.Digits;

/** The running mean in its 95% band. It keeps a fixed number of readings for each factor of 10 in n, and no values. */
final class ConvergencePlot {
    static final double LEVEL = 0.95;

    private static final double Z = 1.959963984540054;
    /** A hundred readings to a factor of 10. */
    private static final double GROWTH = 1.0233;
    /** Before this, the band is so wide that it would flatten the rest. */
    private static final int FIRST = 10;

    private final List<Reading> readings = new ArrayList<>();
    private long count;
    private long nextReading = 1;
    private double mean;
    private double squares;

    /** Welford's update. Values that are not finite are passed over. */
    void add(double[] values, int length) {
        for (int i = 0; i < length; i++) {
            if (Double.isFinite(values[i])) {
                double step = values[i] - mean;
                mean += step / (double) ++count;
                squares += step * (values[i] - mean);
                if (count == nextReading) {
                    readings.add(reading());
                    nextReading = Math.max(count + 1, (long) ((double) count * GROWTH));
                }
            }
        }
    }

    /** How many finite values there have been. */
    long count() {
        return count;
    }

    /**
     * The picture so far.
     *
     * @param end the runner's estimate from the same values, which replaces the last reading if it is finite
     */
    Chart chart(String name, Optional<Estimate> end, Optional<Benchmark> against) {
        if (count == 0) {
            throw new Mistake(name + " has no finite value to plot");
        }
        Reading last = end.filter(estimate -> Double.isFinite(estimate.mean()))
                .map(estimate ->
                        new Reading(count, estimate.mean(), estimate.low(), estimate.high(), estimate.stdError()))
                .orElseGet(this::reading);
        long first = count >= 10 * FIRST ? FIRST : 1;
        List<Reading> shown = Stream.concat(
                        readings.stream().filter(each -> each.n >= first && each.n < count), Stream.of(last))
                .toList();
        double[] n = shown.stream().mapToDouble(each -> (double) each.n).toArray();
        double[] means = shown.stream().mapToDouble(Reading::mean).toArray();
        List<Series> series = new ArrayList<>();
        series.add(Series.band(
                        "95% confidence band",
                        n,
                        shown.stream().mapToDouble(Reading::low).toArray(),
                        shown.stream().mapToDouble(Reading::high).toArray())
                .inColour(0));
        series.add((count == 1 ? Series.points("mean", n, means) : Series.line("running mean", n, means)).inColour(0));
        double right = (double) Math.max(count, 2);
        against.ifPresent(law -> series.add(trueMean(law, (double) first, right)));
        String interval = last.low < last.high && Double.isFinite(last.high)
                ? " (" + Digits.within(last.low, last.error) + " to " + Digits.within(last.high, last.error) + ")"
                : "";
        return new Chart(
                "Convergence of the mean of " + name,
                "ends at " + Digits.within(last.mean, last.error) + interval,
                Chart.Axis.log("Number of values, n (log scale)").between((double) first, right),
                Chart.Axis.linear("Mean of " + name),
                series);
    }

    private static Series trueMean(Benchmark benchmark, double from, double to) {
        double mean = benchmark.law().mean();
        return Series.line(
                        "mean of " + benchmark.label() + ": " + Digits.significant(mean, 6),
                        new double[] {from, to},
                        new double[] {mean, mean})
                .inColour(Benchmark.COLOUR)
                .withDashes();
    }

    /** Student's quantile comes from Fisher's expansion in 1 / (n - 1), within 1% from five values on. */
    private Reading reading() {
        double freedom = (double) (count - 1);
        double error = Math.sqrt(squares / freedom / (double) count);
        double t = Z + 2.37227 / freedom + 2.8225 / (freedom * freedom) + 2.5558 / (freedom * freedom * freedom);
        double reach = count >= 5 && squares > 0 ? t * error : Double.NaN;
        return new Reading(count, mean, mean - reach, mean + reach, error);
    }

    private record Reading(long n, double mean, double low, double high, double error) {}
}
