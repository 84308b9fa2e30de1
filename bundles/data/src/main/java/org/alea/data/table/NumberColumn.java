package org.alea.data.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.alea.api.Mistake;
import org.alea.api.Warning;
import org.alea.api.value.Shape;
import org.jspecify.annotations.Nullable;

/** The numbers of one column as they are read. A cell such as 1,250 waits until the whole column has shown its mark. */
final class NumberColumn {
    private static final String PERCENT = "%";

    private final Sheet sheet;
    private final int column;
    private final BitSet openCommas = new BitSet();
    private final BitSet openPoints = new BitSet();
    private double[] values = new double[1024];
    private int size;
    private char mark;
    private String markWitness = "the decimal option says otherwise";
    private String firstOpen = "";
    private String unit = "";
    private long unitRow;

    /** Takes the decimal mark that the user stated, or {@link Numeral#NO_MARK}. */
    NumberColumn(Sheet sheet, int column, char mark) {
        this.sheet = sheet;
        this.column = column;
        this.mark = mark;
    }

    /** The row's number in this column; null where it is missing. */
    @Nullable
    Numeral read(Row row) {
        if (column < row.cells().size() && row.cells().get(column) instanceof Double number) {
            return number.isNaN() ? null : new Numeral(number, Numeral.NO_MARK, false, "");
        }
        String cell = Cells.text(row, column);
        if (Cells.isMissing(cell)) {
            return null;
        }
        Numeral numeral = Numeral.of(cell);
        if (numeral == null) {
            boolean top = row.number() <= sheet.sample().get(0).number();
            throw refusal(
                    row,
                    "is not a number; correct it, or write NA for a missing value"
                            + (top
                                    ? "; if this row is the header, say " + Cells.option("header", "" + row.number())
                                    : ""));
        }
        if (!numeral.open() && numeral.mark() != Numeral.NO_MARK && numeral.mark() != mark) {
            if (mark != Numeral.NO_MARK) {
                throw refusal(row, "is written for a decimal " + name(numeral.mark()) + ", but " + markWitness);
            }
            mark = numeral.mark();
            markWitness = Cells.shown(cell) + " in row " + row.number() + " for a decimal " + name(mark)
                    + "; write the whole column one way";
        }
        return numeral;
    }

    void add(Row row, Numeral numeral) {
        checkUnit(row, numeral.unit());
        if (numeral.open()) {
            if (firstOpen.isEmpty()) {
                firstOpen = sheet.place(row.number(), column) + ": " + Cells.shown(Cells.text(row, column));
            }
            (numeral.mark() == ',' ? openCommas : openPoints).set(size);
        }
        if (size == Shape.MAX_SIZE) {
            throw new Mistake(sheet.source() + " has more than " + size + " rows, the most that a vector holds");
        }
        if (size == values.length) {
            values = Arrays.copyOf(values, Math.min(size + size / 2, Shape.MAX_SIZE));
        }
        values[size++] = numeral.value();
    }

    double[] finish(Consumer<Warning> warn) {
        if (mark == Numeral.NO_MARK && !firstOpen.isEmpty()) {
            mark = settle(warn);
        }
        BitSet thousandths = mark == ',' ? openCommas : openPoints;
        double scale = unit.equals(PERCENT) ? 100 : 1;
        double[] result = Arrays.copyOf(values, size);
        values = new double[0];
        for (int i = 0; i < size; i++) {
            result[i] /= thousandths.get(i) ? 1000 * scale : scale;
        }
        return result;
    }

    /** A currency sign may be on some cells only, as accountants write it; a percent sign changes the value. */
    private void checkUnit(Row row, String found) {
        if (size > 0 && !found.equals(unit)) {
            if (found.equals(PERCENT) || unit.equals(PERCENT) || (!found.isEmpty() && !unit.isEmpty())) {
                throw refusal(
                        row,
                        "has another unit than row " + unitRow + ", which has " + (unit.isEmpty() ? "none" : unit)
                                + "; write the whole column in one unit");
            }
        }
        if (size == 0 || (unit.isEmpty() && !found.isEmpty())) {
            unit = found;
            unitRow = row.number();
        }
    }

    /** The mark of a column in which no cell proves one. */
    private char settle(Consumer<Warning> warn) {
        char seen = openCommas.isEmpty() ? '.' : ',';
        String doubt =
                firstOpen + " may have three decimals or grouped thousands, and no cell of the column shows which";
        if (openCommas.isEmpty() || openPoints.isEmpty()) {
            Set<Character> beside = marksBeside();
            if (beside.equals(Set.of(seen)) || (seen == '.' && sheet.separator() == ',' && beside.isEmpty())) {
                return seen;
            }
            if (seen == '.' && sheet.separator() != ';' && beside.isEmpty()) {
                warn.accept(new Warning(
                        "ambiguous",
                        doubt + "; it is read as decimals, which --decimal point confirms; for thousands, say "
                                + Cells.option("decimal", "comma")));
                return seen;
            }
        }
        throw new Mistake(doubt + ", so the file is ambiguous; name its decimal mark with "
                + Cells.option("decimal", "comma") + " or --decimal point");
    }

    private Set<Character> marksBeside() {
        Set<Character> marks = new HashSet<>();
        for (Row row : sheet.sample()) {
            for (Object cell : row.cells()) {
                Numeral numeral = cell instanceof String text ? Numeral.of(Cells.trimmed(text)) : null;
                if (numeral != null && !numeral.open() && numeral.mark() != Numeral.NO_MARK) {
                    marks.add(numeral.mark());
                }
            }
        }
        return marks;
    }

    private Mistake refusal(Row row, String cause) {
        return new Mistake(
                sheet.place(row.number(), column) + ": " + Cells.shown(Cells.text(row, column)) + " " + cause);
    }

    private static String name(char mark) {
        return mark == ',' ? "comma" : "point";
    }
}
