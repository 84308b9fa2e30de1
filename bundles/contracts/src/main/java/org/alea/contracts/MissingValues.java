package org.alea.contracts;

import java.util.List;
import org.alea.api.Warning;

/** The {@code missing} warning, which carries its count from a file through a model to a command. */
public final class MissingValues {
    private static final String CODE = "missing";

    private MissingValues() {}

    /** For {@code count} rows of {@code source} that have no value, starting with {@code firstRow}. */
    public static Warning warning(long count, String source, long firstRow) {
        return new Warning(
                CODE,
                count == 1
                        ? "1 missing value is left out of " + source + ", in row " + firstRow
                        : count + " missing values are left out of " + source + ", the first in row " + firstRow);
    }

    /** How many values these warnings report as missing. */
    public static long count(List<Warning> warnings) {
        return warnings.stream()
                .filter(warning -> warning.code().equals(CODE))
                .map(warning -> warning.message().split(" ", 2)[0])
                .filter(word -> word.matches("\\d{1,18}"))
                .mapToLong(Long::parseLong)
                .sum();
    }
}
