package org.alea.data;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.alea.api.Cancelled;
import org.alea.contracts.UserFiles;

/** Streams numbers as CSV, each in the fewest digits that read back exactly, with the same bytes on every JDK. */
final class CsvOutput implements UserFiles.Table {
    /** Above the longest number, -1.2345678901234567e-308, and its separator. */
    private static final int LONGEST_CELL = 32;

    private final Path file;
    private final int width;
    private final Destination destination;
    private final byte[] buffer;
    private int used;

    CsvOutput(Path file, List<String> header) throws IOException {
        this.file = file;
        width = header.size();
        byte[] names = header.stream()
                .map(CsvOutput::heading)
                .collect(Collectors.joining(",", "", "\n"))
                .getBytes(StandardCharsets.UTF_8);
        buffer = Arrays.copyOf(names, Math.max(names.length, 1 << 16));
        used = names.length;
        destination = Destination.open(file);
    }

    /** A spreadsheet runs a cell that starts like a formula, even in quotes; a leading apostrophe keeps it text. */
    private static String heading(String name) {
        String text = name.matches("(?s)([\\t\\r]|\\s*[=+\\-@]).*") ? "'" + name : name;
        return text.matches("[^\",;'\\s]+") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    @Override
    public void accept(double[][] columns, int count) {
        for (int row = 0; row < count; row++) {
            for (int column = 0; column < width; column++) {
                if (used > buffer.length - LONGEST_CELL) {
                    drain();
                }
                put(columns[column][row]);
                buffer[used++] = (byte) (column == width - 1 ? '\n' : ',');
            }
        }
    }

    private void put(double value) {
        if (Math.abs(value) <= 0x1p53 && Double.compare(value, (double) (long) value) == 0) {
            used = NumberOutput.outputLong((long) value, buffer, used);
        } else if (Double.isInfinite(value)) {
            put(value > 0 ? "inf" : "-inf");
        } else {
            put(NumberOutput.toString(value, /* useFastWriter= */ true));
        }
    }

    /** Copies Java's form of a number, with 1.0E-5 as 1e-5 and -0.0 as -0. */
    private void put(String number) {
        int end = used;
        for (int i = 0; i < number.length(); i++) {
            char character = number.charAt(i);
            if (character == 'E') {
                end = withoutPointZero(end);
                character = 'e';
            }
            buffer[end++] = (byte) character;
        }
        used = withoutPointZero(end);
    }

    private int withoutPointZero(int end) {
        return buffer[end - 2] == '.' && buffer[end - 1] == '0' ? end - 2 : end;
    }

    private void drain() {
        Cancelled.check();
        try {
            destination.stream().write(buffer, 0, used);
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
        used = 0;
    }

    @Override
    public void commit() {
        drain();
        try {
            destination.commit();
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
    }

    @Override
    public void close() {
        try {
            destination.close();
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
    }
}
