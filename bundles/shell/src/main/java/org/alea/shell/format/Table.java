package org.alea.shell.format;

import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns. */
public final class Table {
    private static final String GAP = "  ";
    private static final int PAGE_WIDTH = 100;
    private static final int LEAST_WRAPPED_WIDTH = 40;

    private final List<List<String>> rows = new ArrayList<>();
    private final int leftAligned;

    private Table(int leftAligned) {
        this.leftAligned = leftAligned;
    }

    /** Every column is aligned left, and a long last column is wrapped. */
    public static Table ofWords() {
        return new Table(Integer.MAX_VALUE);
    }

    /** This many columns of labels are aligned left, and the rest right. */
    public static Table ofNumbers(int labels) {
        return new Table(labels);
    }

    public Table row(String... cells) {
        return row(List.of(cells));
    }

    public Table row(List<String> cells) {
        rows.add(cells);
        return this;
    }

    public List<List<String>> rows() {
        return List.copyOf(rows);
    }

    public boolean holdsNumbers(int column) {
        return column >= leftAligned;
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], width(row.get(i)));
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String cell = row.get(i);
                String padding = " ".repeat(widths[i] - width(cell));
                if (i >= leftAligned) {
                    line.append(padding).append(cell);
                } else if (i == widths.length - 1) {
                    line.append(wrapped(cell, width(line.toString())));
                } else {
                    line.append(cell).append(padding);
                }
                line.append(GAP);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    private static String wrapped(String cell, int indent) {
        int room = Math.max(PAGE_WIDTH - indent, LEAST_WRAPPED_WIDTH);
        StringBuilder text = new StringBuilder();
        String rest = cell;
        while (rest.length() > room && rest.lastIndexOf(' ', room) > 0) {
            int end = rest.lastIndexOf(' ', room);
            text.append(rest, 0, end).append('\n').append(" ".repeat(indent));
            rest = rest.substring(end + 1);
        }
        return text.append(rest).toString();
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
