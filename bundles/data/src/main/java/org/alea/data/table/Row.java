package org.alea.data.table;

import java.util.List;

/**
 * One row of a table.
 *
 * @param number as the user's editor shows it, from 1
 * @param cells from the first column on, each a {@code String} (empty for an empty cell), or a {@code Double} where
 *     the file itself says that it is a number. A date is text, such as 2025-02-03, and so is an error, such as #DIV/0!.
 */
public record Row(long number, List<?> cells) {
    /** The cells of a line that is just "": a missing value in a table of one column, and elsewhere an empty row. */
    public static final List<String> EMPTY_CELL = List.of("\"\"");
}
