package org.alea.charts;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The plotting area in a terminal. Rows count from the bottom; a braille cell has two dots across and four up. */
final class Cells {
    static final char BRAILLE = '⣿';
    static final char BLOCK = '█';
    static final char REFERENCE = '·';

    private static final char NO_DOTS = 0x2800;
    private static final int[][] DOT_BITS = {{0x40, 0x04, 0x02, 0x01}, {0x80, 0x20, 0x10, 0x08}};
    private static final String EIGHTHS = "▁▂▃▄▅▆▇█";
    private static final String SHADES = "░▒▓";

    private final int columns;
    private final int rows;
    private final char[][] cells;

    Cells(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        cells = new char[rows][columns];
        for (char[] row : cells) {
            Arrays.fill(row, ' ');
        }
    }

    static int index(double position, int count) {
        return Math.max(0, Math.min(count - 1, (int) (position * count)));
    }

    String row(int row) {
        return new String(cells[row]);
    }

    /** A bar fills the columns whose middles it covers, and at least one. */
    void bar(List<Point> corners, char glyph) {
        double left = Math.min(corners.get(0).x(), corners.get(2).x());
        double right = Math.max(corners.get(0).x(), corners.get(2).x());
        int first = (int) Math.round(left * columns);
        int last = (int) Math.round(right * columns) - 1;
        if (last < first) {
            first = index((left + right) / 2, columns);
            last = first;
        }
        double top = Math.max(corners.get(0).y(), corners.get(2).y()) * rows;
        for (int row = index(Math.min(corners.get(0).y(), corners.get(2).y()), rows); row < top; row++) {
            int eighths = (int) Math.max(1, Math.min(EIGHTHS.length(), Math.round((top - row) * EIGHTHS.length())));
            for (int column = first; column <= last; column++) {
                if (glyph != BLOCK || EIGHTHS.indexOf(cells[row][column]) < eighths) {
                    cells[row][column] = glyph == BLOCK ? EIGHTHS.charAt(eighths - 1) : glyph;
                }
            }
        }
    }

    /** Shades each column between the lowest and highest points of the outline in it. */
    void band(List<Point> outline, char glyph) {
        int[] lowest = new int[columns];
        int[] highest = new int[columns];
        Arrays.fill(lowest, rows);
        Consumer<Point> note = point -> {
            int column = index(point.x(), columns);
            lowest[column] = Math.min(lowest[column], index(point.y(), rows));
            highest[column] = Math.max(highest[column], index(point.y(), rows));
        };
        walk(outline, note);
        walk(List.of(outline.get(outline.size() - 1), outline.get(0)), note);
        for (int column = 0; column < columns; column++) {
            for (int row = lowest[column]; row <= highest[column]; row++) {
                cells[row][column] = cells[row][column] == ' ' ? glyph : cells[row][column];
            }
        }
    }

    void line(List<Point> line, char glyph) {
        walk(line, point -> {
            int column = index(point.x(), columns);
            // Where two curves coincide they take turns, so that neither hides the other.
            if (glyph == BRAILLE || column % 2 == 0 || !isBraille(cells[index(point.y(), rows)][column])) {
                dot(point, glyph);
            }
        });
    }

    void stem(List<Point> line) {
        walk(line, point -> {
            char[] row = cells[index(point.y(), rows)];
            int column = index(point.x(), columns);
            row[column] = row[column] == ' ' ? '│' : row[column];
        });
    }

    void dot(Point point, char glyph) {
        char[] row = cells[index(point.y(), rows)];
        int column = index(point.x(), columns);
        char old = row[column];
        if (glyph == BRAILLE) {
            int bit = DOT_BITS[index(point.x(), 2 * columns) % 2][index(point.y(), 4 * rows) % 4];
            row[column] = (char) ((isBraille(old) ? old : NO_DOTS) | bit);
        } else if (glyph != REFERENCE || old == ' ' || SHADES.indexOf(old) >= 0 || old == BLOCK) {
            row[column] = glyph;
        }
    }

    private static boolean isBraille(char cell) {
        return cell >= NO_DOTS && cell <= BRAILLE;
    }

    private void walk(List<Point> line, Consumer<Point> visit) {
        visit.accept(line.get(0));
        for (int i = 1; i < line.size(); i++) {
            Point from = line.get(i - 1);
            Point to = line.get(i);
            double dots = Math.max(Math.abs(to.x() - from.x()) * 2 * columns, Math.abs(to.y() - from.y()) * 4 * rows);
            int steps = (int) Math.ceil(dots);
            for (int step = 1; step <= steps; step++) {
                visit.accept(from.toward(to, (double) step / steps));
            }
        }
    }
}
