package org.alea.shell.plot;

import java.util.StringJoiner;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.alea.api.Mistake;
import org.alea.contracts.Chart;
import org.alea.shell.format.Digits;
import org.alea.shell.format.SortedSample;

/**
 * The scale and the range in which a sample is best seen. {@code low} and {@code high} are values of the sample.
 * A far tail is cut off, so that it cannot flatten the rest, but never more than 2.5% of the values at an end.
 */
record View(boolean log, double low, double high) {
    /** A tail is far beyond this many interquartile ranges from a quartile. An exponential law has 0.03% there. */
    private static final double FENCE = 6;

    private static final double MOST_CUT = 0.025;
    /** A tail is heavy if it has this share beyond the fence. */
    private static final double HEAVY = 0.005;
    /** Whole numbers in so short a range are shown one by one, however heavy their tail. */
    private static final int FEW_WHOLE = 80;

    static View of(Variable variable, Scaling scaling) {
        SortedSample sample = variable.sample();
        if (scaling == Scaling.LOG && sample.max() <= 0) {
            throw new Mistake("a log axis needs positive values, but " + variable.name() + " has none");
        }
        View linear = fenced(sample, 0, false);
        boolean log = scaling == Scaling.LOG || (scaling == Scaling.AUTOMATIC && linear.flattens(sample));
        return log ? fenced(sample, sample.atMost(0), true) : linear;
    }

    private static View fenced(SortedSample sample, int first, boolean log) {
        View all = new View(log, sample.get(first), sample.max());
        int from = Math.max(first, sample.bodyStart());
        int to = sample.bodyEnd();
        if (from >= to || sample.distinct(Bins.FEW_VALUES + 1).length <= Bins.FEW_VALUES) {
            return all;
        }
        DoubleUnaryOperator quantile = p -> all.place(sample.quantile(from, to, p));
        double lower = quantile.applyAsDouble(0.25);
        double upper = quantile.applyAsDouble(0.75);
        double least = quantile.applyAsDouble(MOST_CUT);
        double most = quantile.applyAsDouble(1 - MOST_CUT);
        if (least == most) {
            return all;
        }
        double margin = most / 10 - least / 10;
        double low = all.value(Math.min(lower - FENCE * (upper - lower), least - margin));
        double high = all.value(Math.max(upper + FENCE * (upper - lower), most + margin));
        return new View(
                log,
                from > first ? all.low : sample.get(Math.max(first, sample.below(low))),
                to < sample.size() ? all.high : sample.get(sample.atMost(Math.min(high, all.high)) - 1));
    }

    /** Whether a log axis would do better than this linear one. An atom at 0, which it cannot show, counts against it. */
    private boolean flattens(SortedSample sample) {
        int from = sample.atMost(0);
        int to = sample.size();
        if (sample.min() < 0 || from == to || (sample.isWhole() && high - low <= FEW_WHOLE)) {
            return false;
        }
        double upper = sample.quantile(from, to, 0.75);
        double fence = upper + FENCE * (upper - sample.quantile(from, to, 0.25));
        double tail = sample.quantile(from, to, 1 - HEAVY);
        return tail > fence && tail > 10 * sample.get(from) && (from == 0 || high > 3 * fence);
    }

    /** Where a value lies along the axis. */
    double place(double value) {
        return log ? StrictMath.log10(value) : value;
    }

    double value(double place) {
        return log ? StrictMath.pow(10, place) : place;
    }

    boolean holds(double value) {
        return low <= value && value <= high;
    }

    /** The same scale with some room at both ends, which a constant gets too. */
    View padded() {
        double room = low < high ? place(high) / 30 - place(low) / 30 : Math.max(1, Math.abs(place(low)) / 100);
        return new View(
                log,
                Math.max(log ? Double.MIN_VALUE : -Double.MAX_VALUE, value(place(low) - room)),
                Math.min(Double.MAX_VALUE, value(place(high) + room)));
    }

    /** Evenly spaced points from end to end. */
    double[] grid(int intervals) {
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(i -> (double) i / intervals)
                .map(t -> value((1 - t) * place(low) + t * place(high)))
                .toArray();
    }

    Chart.Axis axis(Variable variable) {
        return axis(variable.name(), variable.sample().isWhole());
    }

    Chart.Axis axis(String label, boolean whole) {
        return log
                ? new Chart.Axis(label + " (log scale)", Chart.Scale.LOG, low, high)
                : new Chart.Axis(label, whole ? Chart.Scale.WHOLE : Chart.Scale.LINEAR, low, high);
    }

    /** What lies outside, for a subtitle; empty if nothing does. */
    String leftOut(SortedSample sample) {
        StringJoiner parts = new StringJoiner(", ", "not shown: ", "").setEmptyValue("");
        int below = sample.below(low);
        int above = sample.size() - sample.atMost(high);
        if (below > 0) {
            parts.add(share(below, sample.size())
                    + (sample.get(below - 1) == sample.min() && below > 1
                            ? " at " + Digits.significant(sample.min(), 3)
                            : " below " + Digits.significant(low, 3)));
        }
        if (above > 0) {
            parts.add(share(above, sample.size()) + " above " + Digits.significant(high, 3));
        }
        return parts.toString();
    }

    static String share(long count, long of) {
        return Digits.significant(100.0 * count / of, count * 10 >= of ? 3 : 2) + "%";
    }
}
