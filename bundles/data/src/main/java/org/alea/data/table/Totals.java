package org.alea.data.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alea.api.Warning;

/** Finds the rows that sum up the others. A label alone proves little: "Total" is also a kind of loss, and a firm. */
final class Totals {
    private static final int MOST_LABELS = 100_000;
    private static final int LONGEST_LABEL = 60;
    private static final List<String> STARTS =
            List.of("tota", "sum", "somm", "sub", "sous", "grand", "moye", "mean", "aver", "gesa");
    private static final Pattern LABEL = Pattern.compile(
            "(?iu)(?:(?:sous|sub|grand)[- ]?)?"
                    + "(?:totals?|totaux|sum|somme|summe|gesamt|moyenne|mean|average)(?:( g[ée]n[ée]ral| \\d{4})?\\h*:?|(\\h.*))");

    /** A labelled row, and the index of its value. A label is {@code bare} when it says no more than "Total". */
    private record Labelled(int index, long row, String label, boolean bare) {}

    private final String source;
    private final List<Labelled> labelled = new ArrayList<>();

    Totals(String source) {
        this.source = source;
    }

    void note(Row row, int index) {
        List<?> cells = row.cells();
        for (int k = 0; k < cells.size() && labelled.size() < MOST_LABELS; k++) {
            if (cells.get(k) instanceof String cell && mayBeLabel(Cells.trimmed(cell))) {
                Matcher label = LABEL.matcher(Cells.trimmed(cell));
                if (label.matches()) {
                    labelled.add(new Labelled(index, row.number(), label.group(), label.group(2) == null));
                    return;
                }
            }
        }
    }

    /** The indices to leave out: labelled sums of the values above, and labelled rows that only the table's foot has. */
    BitSet find(double[] values, long lastRow, Consumer<Warning> warn) {
        BitSet totals = new BitSet();
        List<Labelled> kept = new ArrayList<>();
        double whole = 0;
        double part = 0;
        int parts = 0;
        int next = 0;
        for (Labelled row : labelled) {
            for (; next < row.index; next++, parts++) {
                whole += values[next];
                part += values[next];
            }
            if ((parts > 1 && agree(values[next], part)) || (next > 1 && agree(values[next], whole))) {
                totals.set(next++);
                part = 0;
                parts = 0;
            } else if (row.bare) {
                kept.add(row);
            }
        }
        if (!kept.isEmpty() && kept.get(0).index > 0 && isFoot(kept, totals, values.length)) {
            kept.forEach(row -> totals.set(row.index));
            kept.clear();
        }
        labelled.stream()
                .filter(row -> totals.get(row.index))
                .findFirst()
                .ifPresent(
                        row -> warn.accept(warning(row, totals.cardinality(), "left out as a summary of other rows")));
        if (!kept.isEmpty()) {
            warn.accept(warning(kept.get(0), kept.size(), "read as data; remove any row that is no observation"));
        }
        int last = values.length - 1;
        if (totals.isEmpty() && last > 3 && values[last] != 0 && agree(values[last], sum(values, last))) {
            warn.accept(new Warning(
                    "total",
                    source + ", row " + lastRow + " equals the sum of the rows above; it is read as data, so remove it"
                            + " if it is a total"));
        }
        return totals;
    }

    private static boolean isFoot(List<Labelled> kept, BitSet totals, int size) {
        int first = kept.get(0).index;
        return kept.size() + totals.get(first, size).cardinality() == size - first
                && kept.stream().map(Labelled::label).distinct().count() == kept.size();
    }

    private Warning warning(Labelled first, int count, String fate) {
        return new Warning(
                "total",
                source + ", row " + first.row + " (" + Cells.shown(first.label) + ")"
                        + (count == 1 ? " is " : " and " + (count - 1) + " more like it are ") + fate);
    }

    private static boolean mayBeLabel(String cell) {
        if (cell.length() < 3 || cell.length() > LONGEST_LABEL || cell.charAt(0) < 'A') {
            return false;
        }
        for (String start : STARTS) {
            if (cell.regionMatches(true, 0, start, 0, start.length())) {
                return true;
            }
        }
        return false;
    }

    private static double sum(double[] values, int count) {
        return Arrays.stream(values, 0, count).sum();
    }

    /** A total is often saved with fewer digits than its terms have. */
    private static boolean agree(double total, double sum) {
        return Double.isFinite(sum) && Math.abs(total - sum) < 1e-6 * Math.abs(sum);
    }
}
