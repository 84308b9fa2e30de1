package org.alea.data;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.alea.api.Mistake;
import org.alea.contracts.Spelling;

/** What the first rows of a CSV file show: whether it is clean, whether it has a header, and which column is meant. */
final class CsvLayout {
    private static final int LISTED = 30;
    private static final Pattern OTHER_SEPARATOR = Pattern.compile("(?s)[-+]?\\d+[;\\t|].*|.*[;\\t|] *[-+]?\\d+");
    private static final Pattern SPLIT_NUMBER = Pattern.compile("[-+]?\\d+,0\\d+");

    private final Path file;
    private final List<List<String>> rows;
    private final List<String> first;
    private final ColumnChoice choice;

    /** Takes the first rows that are not blank, of which there is at least one. */
    CsvLayout(Path file, List<List<String>> rows, ColumnChoice choice) {
        this.file = file;
        this.rows = rows;
        this.first = rows.get(0);
        this.choice = choice;
        refuseOtherDialects();
    }

    int width() {
        return first.size();
    }

    /** A header has the name that was asked for, or a name above a number, or names where no number follows. */
    boolean hasHeader() {
        if (choice instanceof ColumnChoice.Named named && first.contains(named.name())) {
            return true;
        }
        List<String> second = rows.get(Math.min(1, rows.size() - 1));
        if (second.stream().noneMatch(Cells::isNumber)) {
            return first.stream().noneMatch(Cells::isNumber) && first.stream().anyMatch(Cells::isName);
        }
        return IntStream.range(0, Math.min(width(), second.size()))
                .anyMatch(k -> Cells.isName(first.get(k)) && Cells.isNumber(second.get(k)));
    }

    /** The chosen column, counted from 0. */
    int column() {
        if (choice instanceof ColumnChoice.Named named) {
            return named(named.name());
        }
        if (choice instanceof ColumnChoice.Numbered numbered) {
            if (numbered.number() > width()) {
                throw new Mistake(file + " has no column " + numbered.number() + "; " + columns());
            }
            String top = first.get(numbered.number() - 1);
            if (hasHeader() && Cells.isNumber(top)) {
                throw new Mistake(
                        file + " starts with a row that may be a header or values; if it is a header, ask for "
                                + Cells.shown(top) + " in quotes, and if not, add one");
            }
            return numbered.number() - 1;
        }
        return width() == 1 ? 0 : onlyNumeric();
    }

    /** A column as a message names it. */
    String label(int column) {
        return hasHeader() && !first.get(column).isEmpty()
                ? Cells.shown(first.get(column))
                : String.valueOf(column + 1);
    }

    private int named(String name) {
        int column = first.indexOf(name);
        if (column < 0) {
            throw new Mistake(file + " has no column " + Cells.shown(name) + "; " + columns()
                    + (hasHeader() ? Spelling.hint(name, first) : ""));
        }
        if (first.lastIndexOf(name) != column) {
            throw new Mistake(file + " has " + Cells.shown(name) + " over both column " + (column + 1) + " and column "
                    + (first.lastIndexOf(name) + 1) + "; give the column's number");
        }
        return column;
    }

    /** One amount makes a column numeric. Otherwise a flaw in the losses would silently select the policy numbers. */
    private int onlyNumeric() {
        List<List<String>> body = rows.subList(hasHeader() ? 1 : 0, rows.size());
        int[] numeric = IntStream.range(0, width())
                .filter(k -> body.stream().anyMatch(row -> k < row.size() && Cells.isAmount(row.get(k))))
                .limit(2)
                .toArray();
        if (numeric.length == 0) {
            throw new Mistake(file + " has no column of numbers; " + columns());
        }
        if (numeric.length > 1) {
            throw new Mistake(file + " has several columns of numbers, so say which, as in data(path, "
                    + label(numeric[1]) + "); " + columns()
                    + (hasHeader() ? "" : "; if its commas are decimal commas, write them as points"));
        }
        return numeric[0];
    }

    private String columns() {
        if (!hasHeader()) {
            return "it has no header, and "
                    + (width() == 1 ? "only column 1" : "its columns are numbered 1 to " + width());
        }
        return first.stream()
                .limit(LISTED)
                .map(Cells::shown)
                .collect(Collectors.joining(
                        ", ", "its columns are ", width() > LISTED ? " and " + (width() - LISTED) + " more" : ""));
    }

    private void refuseOtherDialects() {
        boolean oneWideField = width() == 1 && first.get(0).matches("(?s).*[;\\t|].*");
        if (oneWideField
                || rows.stream()
                        .skip(hasHeader() ? 1 : 0)
                        .limit(2)
                        .flatMap(List::stream)
                        .anyMatch(OTHER_SEPARATOR.asMatchPredicate())) {
            throw new Mistake(
                    file
                            + " separates its columns with semicolons, tabs or bars; save it as CSV with commas between columns and decimal points");
        }
        if (!hasHeader()) {
            rows.stream()
                    .map(row -> String.join(",", row))
                    .filter(SPLIT_NUMBER.asMatchPredicate())
                    .findFirst()
                    .ifPresent(line -> {
                        throw new Mistake(file + " seems to have decimal commas or thousands separators, as in "
                                + Cells.shown(line)
                                + "; write numbers as 1234.5, or add a header if these are two columns");
                    });
        }
    }
}
