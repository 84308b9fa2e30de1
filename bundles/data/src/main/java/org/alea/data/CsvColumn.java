package org.alea.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.value.Shape;

/** Reads one column of a clean CSV file in a single pass. Every row gives a number or an error: none is dropped. */
final class CsvColumn {
    /** The rows, and the bytes, from which the layout and the encoding are judged. */
    private static final int SAMPLE_ROWS = 1000;

    private static final int SAMPLE_BYTES = 1 << 20;

    private final Path file;
    private final CsvLayout layout;
    private final int column;
    private double[] values = new double[SAMPLE_ROWS];
    private int size;
    private long blankRow;

    private CsvColumn(Path file, CsvLayout layout) {
        this.file = file;
        this.layout = layout;
        this.column = layout.column();
    }

    static double[] read(Path file, ColumnChoice choice) {
        try (Reader text = TextFile.open(file, SAMPLE_BYTES);
                CsvReader<CsvRecord> csv = CsvReader.builder()
                        .skipEmptyLines(false)
                        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .allowUnclosedQuote(false)
                        .trimWhitespacesAroundQuotes(true)
                        .ofCsvRecord(text)) {
            return read(file, csv.iterator(), choice);
        } catch (CsvParseException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new Mistake(
                    file + " is not a clean CSV file, with commas between columns and quotes only around whole cells: "
                            + cause.getMessage(),
                    e);
        } catch (UncheckedIOException e) {
            throw FileFaults.reading(file, Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw FileFaults.reading(file, e);
        }
    }

    private static double[] read(Path file, Iterator<CsvRecord> records, ColumnChoice choice) {
        List<CsvRecord> head = new ArrayList<>();
        while (head.size() < SAMPLE_ROWS && records.hasNext()) {
            Cancelled.check();
            CsvRecord record = records.next();
            if (!head.isEmpty() || !isBlank(record)) {
                head.add(record);
            }
        }
        if (head.isEmpty()) {
            throw new Mistake(file + " is empty");
        }
        List<List<String>> rows = head.stream()
                .filter(record -> !isBlank(record))
                .map(record -> record.getFields().stream().map(String::strip).toList())
                .toList();
        CsvLayout layout = new CsvLayout(file, rows, choice);
        CsvColumn column = new CsvColumn(file, layout);
        head.subList(layout.hasHeader() ? 1 : 0, head.size()).forEach(column::add);
        records.forEachRemaining(column::add);
        if (column.size == 0) {
            throw new Mistake(file + " has a header but no rows of numbers");
        }
        return Arrays.copyOf(column.values, column.size);
    }

    private static boolean isBlank(CsvRecord record) {
        return record.getFieldCount() == 1 && record.getField(0).isBlank();
    }

    private void add(CsvRecord record) {
        Cancelled.check();
        long row = record.getStartingLineNumber();
        if (isBlank(record)) {
            // Among the values of a single column, a blank line is an empty cell; at the end it is nothing.
            blankRow = blankRow == 0 && layout.width() == 1 ? row : blankRow;
            return;
        }
        if (blankRow > 0) {
            throw notANumber(blankRow, "");
        }
        if (record.getFieldCount() != layout.width()) {
            throw new Mistake(file + " is not a clean CSV file: the number of cells is " + layout.width()
                    + " in the first row, but " + record.getFieldCount() + " in row " + row
                    + (record.getFieldCount() > layout.width()
                            ? "; write numbers as 1234.5, without decimal commas or thousands separators"
                            : ""));
        }
        String cell = record.getField(column).strip();
        double value = Cells.number(cell);
        if (Double.isNaN(value)) {
            throw notANumber(row, cell);
        }
        if (size == Shape.MAX_SIZE) {
            throw new Mistake(file + " has more than " + Shape.MAX_SIZE + " rows, the most that a vector holds");
        }
        if (size == values.length) {
            values = Arrays.copyOf(values, Math.min(size + size / 2, Shape.MAX_SIZE));
        }
        values[size++] = value;
    }

    private Mistake notANumber(long row, String cell) {
        return new Mistake(file + ", row " + row + ", column " + layout.label(column) + ": "
                + (cell.isEmpty()
                        ? "the cell is empty; fill it in or remove the row"
                        : Cells.shown(cell) + " is not a number; write numbers as 1234.5 or 1.2e3"));
    }
}
