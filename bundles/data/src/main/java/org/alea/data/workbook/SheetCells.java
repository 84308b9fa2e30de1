package org.alea.data.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.alea.data.table.Row;

/**
 * Turns a sheet's XML into rows. What is no amount (a date, TRUE, an error, a formula never computed) becomes text, so
 * that it is refused in a column that is read and harmless in any other.
 */
final class SheetCells {
    private static final int MOST_COLUMNS = 16_384;

    private final List<String> strings;
    private final Dates dates;
    private final boolean uncomputed;

    /** A workbook is {@code uncomputed} if it asks to be computed on opening: programs then save 0 for each formula. */
    SheetCells(List<String> strings, Dates dates, boolean uncomputed) {
        this.strings = strings;
        this.dates = dates;
        this.uncomputed = uncomputed;
    }

    /** Gives the rows that hold something, and tells whether the visitor saw them all. */
    boolean scan(Part sheet, Predicate<Row> visitor) throws XMLStreamException {
        long number = 0;
        while (sheet.next()) {
            if (sheet.is("row")) {
                String stated = sheet.attribute("r");
                number = stated.isEmpty() ? number + 1 : Long.parseLong(stated);
                List<Object> cells = row(sheet);
                if (!cells.isEmpty() && !visitor.test(new Row(number, cells))) {
                    return false;
                }
            }
        }
        return true;
    }

    private List<Object> row(Part sheet) throws XMLStreamException {
        List<Object> cells = new ArrayList<>();
        int parent = sheet.depth();
        int column = -1;
        while (sheet.nextWithin(parent)) {
            if (sheet.is("c")) {
                column = column(sheet.attribute("r"), column + 1);
                Object value = cell(sheet);
                if (!value.equals("")) {
                    while (cells.size() <= column) {
                        cells.add("");
                    }
                    cells.set(column, value);
                }
            }
        }
        return cells;
    }

    /** From 0: the column of a reference such as AB12, which a cell that follows its neighbour may leave out. */
    private static int column(String reference, int next) throws XMLStreamException {
        int number = 0;
        for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A' && number <= MOST_COLUMNS; i++) {
            number = 26 * number + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        int column = number == 0 ? next : number - 1;
        if (column >= MOST_COLUMNS) {
            throw new XMLStreamException("no sheet has a cell " + reference);
        }
        return column;
    }

    private Object cell(Part sheet) throws XMLStreamException {
        String type = sheet.attribute("t");
        String style = sheet.attribute("s");
        String value = null;
        boolean formula = false;
        int parent = sheet.depth();
        while (sheet.nextWithin(parent)) {
            if (sheet.is("v")) {
                value = sheet.text();
            } else if (sheet.is("is")) {
                value = sheet.richText();
            } else if (sheet.is("f")) {
                formula = true;
            }
        }
        boolean blank = value == null || (value.isBlank() && !type.equals("str"));
        if (formula && (blank || (uncomputed && "0".equals(value)))) {
            return "#UNCOMPUTED: open and save the workbook";
        }
        return value == null || blank ? "" : value(type, style, value);
    }

    private Object value(String type, String style, String text) throws XMLStreamException {
        return switch (type) {
            case "s" -> shared(Integer.parseInt(text.strip()));
            case "b" -> text.equals("1") || text.equals("true") ? "TRUE" : "FALSE";
            case "", "n" -> number(style, text);
            default -> text;
        };
    }

    private Object number(String style, String text) {
        try {
            double x = Double.parseDouble(text);
            if (Double.isFinite(x)) {
                return dates.isDate(style) ? dates.text(x) : x;
            }
            return text;
        } catch (NumberFormatException e) {
            // It is judged as any other text is, with its row and column.
            return text;
        }
    }

    private String shared(int index) throws XMLStreamException {
        if (index < 0 || index >= strings.size()) {
            throw new XMLStreamException("no shared string " + index);
        }
        return strings.get(index);
    }
}
