package org.alea.data.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alea.api.Mistake;
import org.alea.api.Warning;
import org.alea.contracts.Dialect;
import org.alea.contracts.MissingValues;
import org.alea.contracts.Observations;
import org.jspecify.annotations.Nullable;

/** One pass over a table for columns of numbers. Every row gives numbers, a warning or an error. */
public final class ColumnReading {
    private final Sheet sheet;
    private final int[] chosen;
    private final List<NumberColumn> columns;
    private final @Nullable Numeral[] pending;
    private final Totals totals;
    /** Columns that the first rows left blank when the reader chose one itself, so that they may yet hold numbers. */
    private final int[] rivals;

    private int size;
    private long missing;
    private long firstMissing;
    private long previousRow;
    private long lastValueRow;
    private long firstGap;

    private ColumnReading(Sheet sheet, List<String> wanted, char mark) {
        this.sheet = sheet;
        chosen = wanted.isEmpty()
                ? new int[] {onlyNumeric()}
                : wanted.stream().mapToInt(sheet::column).toArray();
        columns = Arrays.stream(chosen)
                .mapToObj(k -> new NumberColumn(sheet, k, mark))
                .toList();
        pending = new Numeral[chosen.length];
        totals = new Totals(sheet.source());
        rivals = IntStream.range(0, wanted.isEmpty() ? sheet.width() : 0)
                .filter(k -> k != chosen[0] && sampled(k).allMatch(Cells::isMissing))
                .toArray();
    }

    /** The wanted columns, or if there is none the only column of numbers. */
    public static List<Observations> read(Sheet sheet, List<String> wanted, Dialect dialect) {
        ColumnReading reading = new ColumnReading(sheet, wanted, mark(dialect));
        sheet.forEach(reading::add);
        return reading.finish();
    }

    /** The decimal mark that the user stated, or a space. */
    public static char mark(Dialect dialect) {
        return switch (dialect.decimal().strip().toLowerCase(Locale.ROOT)) {
            case "" -> Numeral.NO_MARK;
            case ",", "comma" -> ',';
            case ".", "point", "dot" -> '.';
            default -> throw new Mistake("decimal must be point or comma, but is " + Cells.shown(dialect.decimal()));
        };
    }

    private void add(Row row) {
        for (int rival : rivals) {
            if (Cells.isAmount(Cells.text(row, rival))) {
                throw several(rival);
            }
        }
        if (firstGap == 0 && previousRow > 0 && row.number() > previousRow + 1) {
            firstGap = previousRow + 1;
        }
        previousRow = row.number();
        boolean complete = true;
        for (int k = 0; k < pending.length; k++) {
            pending[k] = columns.get(k).read(row);
            complete &= pending[k] != null;
        }
        if (!complete) {
            firstMissing = missing++ == 0 ? row.number() : firstMissing;
            return;
        }
        for (int k = 0; k < pending.length; k++) {
            columns.get(k).add(row, Objects.requireNonNull(pending[k]));
        }
        totals.note(row, size++);
        lastValueRow = row.number();
    }

    private List<Observations> finish() {
        String source =
                sheet.source() + (sheet.width() > 1 && chosen.length == 1 ? ", column " + sheet.label(chosen[0]) : "");
        if (size == 0) {
            throw new Mistake(source + " has no numbers: a value is missing in every row");
        }
        List<Warning> warnings = new ArrayList<>(sheet.warnings());
        if (missing > 0) {
            warnings.add(MissingValues.warning(missing, source, firstMissing));
        }
        if (firstGap > 0 && sheet.width() == 1) {
            warnings.add(new Warning(
                    "empty-rows",
                    source + " has empty rows among its values, the first at row " + firstGap
                            + "; they are skipped, and not counted as missing"));
        }
        List<double[]> values =
                columns.stream().map(column -> column.finish(warnings::add)).toList();
        BitSet left = totals.find(values.get(0), lastValueRow, warnings::add);
        return IntStream.range(0, chosen.length)
                .mapToObj(k ->
                        new Observations(without(values.get(k), left), missing, sheet.heading(chosen[k]), warnings))
                .toList();
    }

    private static double[] without(double[] values, BitSet left) {
        if (left.isEmpty()) {
            return values;
        }
        double[] kept = new double[values.length - left.cardinality()];
        for (int from = 0, to = 0; to < kept.length; from++) {
            if (!left.get(from)) {
                kept[to++] = values[from];
            }
        }
        return kept;
    }

    /** One amount makes a column numeric. Otherwise a flaw in the losses would silently select the policy numbers. */
    private int onlyNumeric() {
        int[] numeric = IntStream.range(0, sheet.width())
                .filter(k -> sheet.width() == 1 || sampled(k).anyMatch(Cells::isAmount))
                .toArray();
        if (numeric.length == 0) {
            throw new Mistake(sheet.source() + " has no column of numbers; " + sheet.columns());
        }
        boolean rowNames = numeric.length > 1 && numeric[0] == 0 && isRowNames();
        if (numeric.length > (rowNames ? 2 : 1)) {
            throw several(numeric[numeric.length - 1]);
        }
        return numeric[numeric.length - 1];
    }

    /** R and pandas write them first, without a heading. */
    private boolean isRowNames() {
        return sheet.hasHeader() && sheet.heading(0).isEmpty() && sampled(0).allMatch(cell -> cell.matches("\\d+"));
    }

    private Stream<String> sampled(int column) {
        return sheet.sample().stream().map(row -> Cells.text(row, column));
    }

    private Mistake several(int example) {
        return new Mistake(sheet.source() + " has several columns of numbers, so say which, as in --column "
                + sheet.label(example) + " or data(path, " + sheet.label(example) + "); " + sheet.columns());
    }
}
