package org.alea.data;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.alea.api.Cancelled;
import org.alea.data.table.Row;

/** Cuts text into rows of cells. */
final class Lines {
    /** Excel's first line that names the separator. */
    static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?[;,\\t]*(?=[\\r\\n])");

    private Lines() {}

    /** Throws FastCSV's {@code CsvParseException} at a misplaced quote. */
    static void cut(Reader text, char separator, Predicate<Row> visitor) throws IOException {
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                // This needs the slower of FastCSV's parsers, which takes a space for padding even if it separates.
                .trimWhitespacesAroundQuotes(separator != ' ' && separator != '\t')
                .ofCsvRecord(text)) {
            for (CsvRecord line : csv) {
                Cancelled.check();
                if (!visitor.test(new Row(line.getStartingLineNumber(), cells(line.getFields(), separator)))) {
                    return;
                }
            }
        }
    }

    private static List<String> cells(List<String> fields, char separator) {
        if (separator == ' ') {
            List<String> words = new ArrayList<>(fields);
            words.removeIf(String::isEmpty);
            return !words.isEmpty() && words.get(0).equals("#") ? words.subList(1, words.size()) : words;
        }
        // An empty line never gets here, so this is "", a cell that was written as empty.
        return fields.size() == 1 && fields.get(0).isEmpty() ? Row.EMPTY_CELL : fields;
    }
}
