package org.alea.data.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.Warning;
import org.alea.contracts.Spelling;

/** A table of any format with its title set aside: headings, and rows of cells that line up under them. */
public final class Sheet {
    private static final int LISTED = 30;
    private static final Pattern UNCUT = Pattern.compile("(?s).*([;\\t|,] *-?\\d|\\d[;\\t|,]).*");

    private final String source;
    private final Rows rows;
    private final List<String> headings = new ArrayList<>();
    private final List<Row> sample;
    private final int width;
    private final long firstRow;
    private final List<Warning> warnings = new ArrayList<>();

    /**
     * Finds the header.
     *
     * @param source the file, as messages name it
     * @param header yes, no, the number of its row, or nothing
     * @param wanted the columns that will be asked for, whose names help to find the header
     */
    public Sheet(String source, Rows rows, String header, List<String> wanted) {
        this.source = source;
        this.rows = rows;
        String said = header.strip().toLowerCase(Locale.ROOT);
        if (!said.matches("|yes|no|true|false|0|[1-9]\\d{0,8}")) {
            throw new Mistake("header must be yes, no or the number of its row, but is " + Cells.shown(header));
        }
        boolean placed = said.matches("[1-9]\\d*");
        Head head = new Head(source, rows, placed ? Long.parseLong(said) : 1);
        int at = said.matches("no|false|0") ? Head.NO_HEADER : placed ? 0 : head.header(wanted, !said.isEmpty());
        int first = at == Head.NO_HEADER ? head.afterTitle() : at + 1;
        sample = head.rows().subList(first, head.rows().size());
        if (sample.isEmpty()) {
            throw new Mistake(source + " has a header but no rows of numbers");
        }
        firstRow = first == 0 ? 1 : head.rows().get(first - 1).number() + 1;
        if (at != Head.NO_HEADER) {
            Row row = head.rows().get(at);
            if (head.hasRowNames(at)) {
                headings.add("");
            }
            IntStream.range(0, row.cells().size()).forEach(k -> headings.add(Cells.text(row, k)));
            if (head.isDoubtful(at)
                    && wanted.stream().allMatch(name -> matching(name).isEmpty())) {
                warnings.add(new Warning(
                        "title",
                        source + ": row " + row.number() + " is taken as the header, and what is above it as a title;"
                                + " if that is wrong, give the header's row, as in " + Cells.option("header", "1")));
            }
        }
        if (rows.separator() == Rows.NO_SEPARATOR) {
            width = Math.max(headings.size(), head.width(first));
        } else {
            width = hasHeader() ? headings.size() : sample.get(0).cells().size();
        }
    }

    /** Gives each row below the header that is not empty. */
    public void forEach(Consumer<Row> visitor) {

        rows.scan(row -> {
            Cancelled.check();
            if (row.number() >= firstRow
                    && Cells.width(row) > 0
                    && (width == 1 || !Row.EMPTY_CELL.equals(row.cells()))) {
                if (row.cells().size() != width && rows.separator() != Rows.NO_SEPARATOR) {
                    refuseShifted(row);
                }
                visitor.accept(row);
            }
            return true;
        });
    }

    /** The column with this heading, else with this number from 1; the result counts from 0. */
    public int column(String name) {
        List<Integer> found = matching(name);
        if (found.size() > 1) {
            throw new Mistake(source + " has " + Cells.shown(name) + " over both column " + (found.get(0) + 1)
                    + " and column " + (found.get(1) + 1) + "; give the column's number");
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        if (!name.matches("\\d{1,9}")) {
            throw new Mistake(
                    source + " has no column " + Cells.shown(name) + "; " + columns() + Spelling.hint(name, headings));
        }
        int number = Integer.parseInt(name);
        if (number < 1 || number > width) {
            throw new Mistake(source + " has no column " + number + ", counting from 1; " + columns());
        }
        return number - 1;
    }

    /** Empty where the column has none. */
    public String heading(int column) {
        return column < headings.size() ? headings.get(column) : "";
    }

    public int width() {
        return width;
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    String source() {
        return source;
    }

    char separator() {
        return rows.separator();
    }

    boolean hasHeader() {
        return !headings.isEmpty();
    }

    /** The first rows below the header. */
    List<Row> sample() {
        return sample;
    }

    /** A column as a message names it. */
    String label(int column) {
        return heading(column).isEmpty() ? String.valueOf(column + 1) : Cells.shown(heading(column));
    }

    String place(long row, int column) {
        return source + ", row " + row + ", column " + label(column);
    }

    String columns() {
        if (!hasHeader()) {
            return "it has no header, and " + (width == 1 ? "only column 1" : "its columns are numbered 1 to " + width);
        }
        return "its columns are "
                + headings.stream().limit(LISTED).map(Cells::shown).collect(Collectors.joining(", "))
                + (headings.size() > LISTED ? ", ..." : "");
    }

    private List<Integer> matching(String name) {
        List<Integer> alike = IntStream.range(0, headings.size())
                .filter(k -> Cells.folded(headings.get(k)).equals(Cells.folded(name)))
                .boxed()
                .toList();
        List<Integer> same =
                alike.stream().filter(k -> headings.get(k).equals(name)).toList();
        return same.isEmpty() ? alike : same;
    }

    /** A row may end early or in spare separators, unless that leaves in doubt which cell is in which column. */
    private void refuseShifted(Row row) {
        int size = row.cells().size();
        boolean shifted;
        if (size < width) {
            shifted = rows.separator() == ' '
                    || (size == 1 && UNCUT.matcher(Cells.text(row, 0)).matches());
        } else {
            // The comma of 1,250 pushes 250 into an empty last column, and that column's cell off the end.
            shifted = Cells.width(row) > width
                    || (rows.separator() == ','
                            && size > sample.get(0).cells().size()
                            && Cells.text(row, width - 1).matches("\\d[\\d.]*")
                            && !Cells.isNumber(Cells.text(sample.get(0), width - 1)));
        }
        if (shifted) {
            throw new Mistake(source + ", row " + row.number() + " has " + size + (size == 1 ? " cell" : " cells")
                    + ", but the table has " + width + " columns; put quotes around a cell that holds the separator,"
                    + " or name the separator, as in " + Cells.option("separator", "semicolon"));
        }
    }
}
