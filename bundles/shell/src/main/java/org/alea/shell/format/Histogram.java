package org.alea.shell.format;

import java.math.BigDecimal;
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
    private static final double TAIL = 0.002;
    /** The body ends at most this many interquartile ranges beyond a quartile. */
    private static final double FENCE = 4;

    private final SortedSample sorted;
    private final List<Bar> bars = new ArrayList<>();

    /** Leaves out values that are not finite. */
    public Histogram(double[] values) {
        sorted = new SortedSample(values);
        if (sorted.size() > 0 && sorted.min() < sorted.max()) {
            divide();
        }
    }

    /** How many values it shows. */
    public int size() {
        return sorted.size();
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
            long tenths = Math.round(1000.0 * bar.count() / sorted.size());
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
        int n = sorted.size();
        double min = sorted.min();
        double max = sorted.max();
        double[] distinct = sorted.distinct(MOST_SINGLE_BARS + 1);
        if (sorted.isWhole() && max - min < MOST_SINGLE_BARS) {
            IntStream.rangeClosed(0, (int) (max - min)).forEach(i -> addSingle(min + i));
        } else if (distinct.length <= MOST_SINGLE_BARS) {
            Arrays.stream(distinct).forEach(this::addSingle);
        } else {
            int from = sorted.bodyStart();
            int to = sorted.bodyEnd();
            if (from > 0) {
                addSingle(min);
            }
            addBins(from, to);
            if (to < n) {
                addSingle(max);
            }
        }
    }

    private void addSingle(double x) {
        String brief = Digits.significant(x, 6);
        boolean ambiguous = Arrays.stream(new int[] {sorted.below(x) - 1, sorted.below(Math.nextUp(x))})
                .anyMatch(i -> i >= 0
                        && i < sorted.size()
                        && Digits.significant(sorted.get(i), 6).equals(brief));
        bars.add(new Bar(ambiguous ? Digits.exact(x) : brief, sorted.count(x)));
    }

    private void addBins(int from, int to) {
        double lower = sorted.quantile(from, to, 0.25);
        double upper = sorted.quantile(from, to, 0.75);
        double reach = upper > lower ? FENCE * (upper - lower) : Double.POSITIVE_INFINITY;
        double low = Math.max(sorted.quantile(from, to, TAIL), lower - reach);
        double high = Math.min(sorted.quantile(from, to, 1 - TAIL), upper + reach);
        double least = Math.max(high / BINS - low / BINS, Math.ulp(Math.max(Math.abs(low), Math.abs(high))));
        BigDecimal width = SortedSample.roundWidth(sorted.isWhole() ? Math.max(least, 1) : least);
        BigDecimal edge =
                new BigDecimal(low).divide(width, 0, RoundingMode.FLOOR).multiply(width);
        int done = Math.max(from, sorted.below(edge.doubleValue()));
        if (done > from) {
            bars.add(new Bar("below " + Digits.of(edge), done - from));
        }
        while (done < to && edge.doubleValue() <= high) {
            BigDecimal next = edge.add(width);
            int end = Math.max(done, Math.min(to, sorted.below(next.doubleValue())));
            bars.add(new Bar(binLabel(edge, next, done == from && from > 0), end - done));
            done = end;
            edge = next;
        }
        if (done < to) {
            bars.add(new Bar(Digits.of(edge) + " or more", to - done));
        }
    }

    private String binLabel(BigDecimal edge, BigDecimal next, boolean followsAtom) {
        boolean holdsAtom = followsAtom && edge.doubleValue() <= sorted.min();
        if (!sorted.isWhole()) {
            return (holdsAtom ? "over " + Digits.significant(sorted.min(), 6) : Digits.of(edge)) + " to "
                    + Digits.of(next);
        }
        long first = holdsAtom ? (long) sorted.min() + 1 : edge.longValue();
        long last = next.longValue() - 1;
        return first >= last ? Long.toString(first) : first + " to " + last;
    }

    /** How many values are what the label says. */
    public record Bar(String label, int count) {}
}
