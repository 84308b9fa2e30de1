package org.alea.shell.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A small picture of a sample. Few distinct values get a bar each. Otherwise an atom at either end gets its own bar,
 * the body gets equal bins with round edges, and far tails get one open bin each, so that they cannot flatten the body.
 */
public final class Histogram {
    private static final int MOST_SINGLE_BARS = 16;
    private static final int BINS = 12;
    private static final int BAR_WIDTH = 40;
    private static final double LEAST_ATOM = 0.02;
    private static final double TAIL = 0.002;
    /** The body ends at most this many interquartile ranges beyond a quartile. */
    private static final double FENCE = 4;

    private final double[] sorted;
    private final boolean whole;
    private final List<Bar> bars = new ArrayList<>();

    /** Leaves out values that are not finite. */
    public Histogram(double[] values) {
        // Adding 0 turns -0 into 0, which sorting would keep apart.
        sorted = Arrays.stream(values)
                .filter(Double::isFinite)
                .map(x -> x + 0.0)
                .sorted()
                .toArray();
        whole = Arrays.stream(sorted).allMatch(x -> x == Math.rint(x) && Math.abs(x) < 1e15);
        if (sorted.length > 0 && sorted[0] < sorted[sorted.length - 1]) {
            divide();
        }
    }

    /** How many values it shows. */
    public int size() {
        return sorted.length;
    }

    /** In order of value; none for a constant. */
    public List<Bar> bars() {
        return List.copyOf(bars);
    }

    @Override
    public String toString() {
        int tallest = bars.stream().mapToInt(Bar::count).max().orElse(1);
        Table labels = Table.ofNumbers(0);
        for (Bar bar : bars) {
            long tenths = Math.round(1000.0 * bar.count() / sorted.length);
            labels.row(
                    "", bar.label(), tenths == 0 && bar.count() > 0 ? "<0.1%" : tenths / 10 + "." + tenths % 10 + "%");
        }
        List<String> lines = labels.toString().lines().toList();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < bars.size(); i++) {
            int length = (int) Math.round((double) BAR_WIDTH * bars.get(i).count() / tallest);
            text.append((lines.get(i) + " " + "#".repeat(length)).stripTrailing())
                    .append('\n');
        }
        return text.toString();
    }

    private void divide() {
        int n = sorted.length;
        double min = sorted[0];
        double max = sorted[n - 1];
        double[] distinct =
                Arrays.stream(sorted).distinct().limit(MOST_SINGLE_BARS + 1).toArray();
        if (whole && max - min < MOST_SINGLE_BARS) {
            IntStream.rangeClosed(0, (int) (max - min)).forEach(i -> addSingle(min + i));
        } else if (distinct.length <= MOST_SINGLE_BARS) {
            Arrays.stream(distinct).forEach(this::addSingle);
        } else {
            int from = isAtom(min, sorted[below(Math.nextUp(min))]) ? count(min) : 0;
            int to = isAtom(max, sorted[below(max) - 1]) ? below(max) : n;
            if (from > 0) {
                addSingle(min);
            }
            addBins(from, to);
            if (to < n) {
                addSingle(max);
            }
        }
    }

    private boolean isAtom(double end, double neighbour) {
        return count(end) >= LEAST_ATOM * sorted.length && count(end) > 4 * count(neighbour);
    }

    private void addSingle(double x) {
        String brief = Digits.significant(x, 6);
        boolean ambiguous = Arrays.stream(new int[] {below(x) - 1, below(Math.nextUp(x))})
                .anyMatch(i -> i >= 0
                        && i < sorted.length
                        && Digits.significant(sorted[i], 6).equals(brief));
        bars.add(new Bar(ambiguous ? Digits.exact(x) : brief, count(x)));
    }

    private void addBins(int from, int to) {
        double lower = quantile(from, to, 0.25);
        double upper = quantile(from, to, 0.75);
        double reach = upper > lower ? FENCE * (upper - lower) : Double.POSITIVE_INFINITY;
        double low = Math.max(quantile(from, to, TAIL), lower - reach);
        double high = Math.min(quantile(from, to, 1 - TAIL), upper + reach);
        double least = Math.max(high / BINS - low / BINS, Math.ulp(Math.max(Math.abs(low), Math.abs(high))));
        BigDecimal width = roundWidth(whole ? Math.max(least, 1) : least);
        BigDecimal edge =
                new BigDecimal(low).divide(width, 0, RoundingMode.FLOOR).multiply(width);
        int done = Math.max(from, below(edge.doubleValue()));
        if (done > from) {
            bars.add(new Bar("below " + Digits.of(edge), done - from));
        }
        while (done < to && edge.doubleValue() <= high) {
            BigDecimal next = edge.add(width);
            int end = Math.max(done, Math.min(to, below(next.doubleValue())));
            bars.add(new Bar(binLabel(edge, next, done == from && from > 0), end - done));
            done = end;
            edge = next;
        }
        if (done < to) {
            bars.add(new Bar(Digits.of(edge) + " or more", to - done));
        }
    }

    private String binLabel(BigDecimal edge, BigDecimal next, boolean followsAtom) {
        boolean holdsAtom = followsAtom && edge.doubleValue() <= sorted[0];
        if (!whole) {
            return (holdsAtom ? "over " + Digits.significant(sorted[0], 6) : Digits.of(edge)) + " to "
                    + Digits.of(next);
        }
        long first = holdsAtom ? (long) sorted[0] + 1 : edge.longValue();
        long last = next.longValue() - 1;
        return first >= last ? Long.toString(first) : first + " to " + last;
    }

    /** The least of 1, 2 or 5 times a power of ten that is no less than this. */
    private static BigDecimal roundWidth(double least) {
        BigDecimal up = new BigDecimal(least).round(new MathContext(1, RoundingMode.UP));
        int digit = up.unscaledValue().intValue();
        return BigDecimal.valueOf(digit <= 2 ? digit : digit <= 5 ? 5 : 10, up.scale())
                .stripTrailingZeros();
    }

    private double quantile(int from, int to, double p) {
        return sorted[from + (int) Math.round(p * (to - from - 1))];
    }

    private int count(double x) {
        return below(Math.nextUp(x)) - below(x);
    }

    /** How many values are less than x. */
    private int below(double x) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** How many values are what the label says. */
    public record Bar(String label, int count) {}
}
