package org.alea.data.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alea.api.Mistake;

/** The first rows of a table that are not empty, and what they show: columns of numbers, a title, a header. */
final class Head {
    static final int NO_HEADER = -1;

    private static final int SAMPLE_ROWS = 1000;
    private static final int SAMPLE_CELLS = 200_000;
    private static final int TITLE_ROWS = 50;
    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");

    private final String source;
    private final Rows table;
    private final List<Row> rows = new ArrayList<>();
    private final BitSet numeric = new BitSet();
    private int cells;

    /** Starts at row {@code from}. */
    Head(String source, Rows table, long from) {
        this.source = source;
        this.table = table;
        table.scan(row -> {
            if (row.number() >= from && Cells.width(row) > 0 && !Row.EMPTY_CELL.equals(row.cells())) {
                rows.add(row);
                cells += row.cells().size();
            }
            return rows.size() < SAMPLE_ROWS && (cells < SAMPLE_CELLS || rows.size() < TITLE_ROWS);
        });
        if (rows.isEmpty()) {
            throw new Mistake(source + (from > 1 ? " has no row " + from : " is empty"));
        }
        IntStream.range(0, width(0)).filter(this::isMostlyNumbers).forEach(numeric::set);
    }

    List<Row> rows() {
        return rows;
    }

    /** The greatest width of the rows from this index on. */
    int width(int from) {
        return rows.stream().skip(from).mapToInt(Cells::width).max().orElse(0);
    }

    /**
     * The index of the header among the rows.
     *
     * @param wanted the columns that the user asked for
     * @param stated whether the user said that there is one
     */
    int header(List<String> wanted, boolean stated) {
        int found = NO_HEADER;
        for (int i = 0; i < Math.min(rows.size(), TITLE_ROWS); i++) {
            if (namesNumbers(i) && followsTitle(i, found)) {
                found = i;
            }
        }
        int named = named(wanted, found);
        if (named != NO_HEADER) {
            return named;
        }
        if (found == NO_HEADER && numeric.isEmpty() && texts(0).anyMatch(Cells::isName)) {
            return 0;
        }
        boolean title = found != NO_HEADER && isTitle(found);
        int next = title ? found + 1 : Math.max(found, 0);
        if (stated) {
            return next;
        }
        if (found == next ? !amounts(found).allMatch(YEAR.asMatchPredicate()) : mayBeNumberedHeadings(next)) {
            throw new Mistake(source + ", row " + rows.get(next).number() + " may be a header or values; say "
                    + Cells.option("header", "yes") + " or --header no");
        }
        return title ? NO_HEADER : found;
    }

    /** The index of the first row of values in a table without a header. */
    int afterTitle() {
        int first = 0;
        while (first < rows.size() - 1 && isTitle(first) && namesNumbers(first)) {
            first++;
        }
        return first;
    }

    /** Whether the header at this index stands one cell to the left of its columns, as R writes it. */
    boolean hasRowNames(int header) {
        int size = rows.get(header).cells().size();
        return table.mayHaveRowNames()
                && Cells.width(rows.get(header)) == size
                && width(header + 1) == size + 1
                && rows.stream().skip(header + 1).allMatch(row -> row.cells().size() == size + 1)
                && rows.stream()
                                .skip(header + 1)
                                .map(row -> Cells.text(row, 0))
                                .distinct()
                                .count()
                        == rows.size() - header - 1;
    }

    /** Whether the rows above this header could as well belong to the table. */
    boolean isDoubtful(int header) {
        return IntStream.range(0, header)
                        .anyMatch(i -> span(i) >= span(header)
                                && !Cells.text(rows.get(i), 0).startsWith("# "))
                && (!followsGap(header)
                        || IntStream.range(0, header).anyMatch(i -> !amounts(i).allMatch(YEAR.asMatchPredicate())));
    }

    private int named(List<String> wanted, int found) {
        int width = width(0);
        List<String> names = wanted.stream()
                .filter(name -> !name.matches("\\d{1,9}") || Integer.parseInt(name) > width)
                .map(Cells::folded)
                .toList();
        if (names.isEmpty()) {
            return NO_HEADER;
        }
        // A number is looked for only where a header could be, or it would be found among the values.
        boolean numbers = names.stream().allMatch(Cells::isNumber);
        IntStream others = numbers
                ? IntStream.of(afterTitle()).filter(i -> found == NO_HEADER || isTitle(found))
                : IntStream.range(0, rows.size());
        return IntStream.concat(IntStream.of(found).filter(i -> i != NO_HEADER), others)
                .filter(i -> texts(i).map(Cells::folded).anyMatch(names::contains))
                .filter(i -> i >= found || !isTitle(i))
                .findFirst()
                .orElse(NO_HEADER);
    }

    private boolean isMostlyNumbers(int column) {
        List<String> values = rows.stream()
                .map(row -> Cells.text(row, column))
                .dropWhile(cell -> !Cells.isAmount(cell))
                .filter(cell -> !Cells.isMissing(cell))
                .toList();
        return !values.isEmpty() && 2 * values.stream().filter(Cells::isAmount).count() >= values.size();
    }

    private boolean namesNumbers(int i) {
        return numeric.stream().anyMatch(k -> Cells.isName(Cells.text(rows.get(i), k)))
                || (!numeric.isEmpty()
                        && !hasAmount(i)
                        && texts(i).anyMatch(Cells::isName)
                        && (hasRowNames(i) || (rows.get(i).cells().size() == 1 && isTitle(i))));
    }

    /** Whether all that is above row i can be a title, although the row at {@code earlier} looked like a header. */
    private boolean followsTitle(int i, int earlier) {
        boolean labelled =
                IntStream.range(0, i).allMatch(k -> !hasAmount(k) || Cells.isName(Cells.text(rows.get(k), 0)));
        boolean valuesBetween =
                earlier != NO_HEADER && IntStream.range(earlier + 1, i).anyMatch(this::hasAmount);
        if (IntStream.range(0, i).allMatch(k -> span(k) < span(i))) {
            return labelled || (earlier == NO_HEADER && i == 1 && !hasAmount(i));
        }
        if (!labelled || hasAmount(i)) {
            return false;
        }
        if (span(i) == 1) {
            // Right under a header, "about 1250" is a flawed value.
            boolean flawed = !followsGap(i)
                    && texts(i).anyMatch(
                                    cell -> YEAR.matcher(cell).replaceAll("").matches(".*\\d\\d.*"))
                    && !Cells.text(rows.get(i - 1), 0).startsWith("#");
            return !valuesBetween
                    && !flawed
                    && IntStream.range(0, i).allMatch(k -> span(k) == 1 && !texts(k).allMatch(Cells::isMissing));
        }
        return followsGap(i) && (!valuesBetween || span(earlier) < span(i) || hasAmount(earlier));
    }

    /** A lone cell of text over a wider table. */
    private boolean isTitle(int i) {
        return Cells.width(rows.get(i)) == 1 && !hasAmount(i) && width(i + 1) > 1 && !hasRowNames(i);
    }

    /** Years over columns that hold no years, or the 0, 1, 2 of a data frame whose columns have no names. */
    private boolean mayBeNumberedHeadings(int i) {
        Row row = rows.get(i);
        int width = Cells.width(row);
        if (width < 2 || i + 1 == rows.size() || !hasAmount(i)) {
            return false;
        }
        boolean counted = Cells.text(row, 0).isEmpty()
                && IntStream.range(1, width).allMatch(k -> Cells.text(row, k).equals(String.valueOf(k - 1)));
        return counted
                || (amounts(i).allMatch(YEAR.asMatchPredicate())
                        && !amounts(i + 1).allMatch(YEAR.asMatchPredicate()));
    }

    private boolean followsGap(int i) {
        return i > 0 && rows.get(i).number() > rows.get(i - 1).number() + 1;
    }

    /** How many cells are filled. An empty first one counts, since it may head the row names. */
    private long span(int i) {
        return 1 + texts(i).skip(1).filter(cell -> !cell.isEmpty()).count();
    }

    private boolean hasAmount(int i) {
        return amounts(i).findAny().isPresent();
    }

    private Stream<String> amounts(int i) {
        return texts(i).filter(Cells::isAmount);
    }

    private Stream<String> texts(int i) {
        Row row = rows.get(i);
        return IntStream.range(0, row.cells().size()).mapToObj(k -> Cells.text(row, k));
    }
}
