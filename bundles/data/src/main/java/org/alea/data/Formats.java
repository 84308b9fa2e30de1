package org.alea.data;

import java.nio.file.Path;
import org.alea.api.Mistake;
import org.alea.contracts.Dialect;
import org.alea.data.workbook.Workbook;
import org.jspecify.annotations.Nullable;

/** Tells a workbook from text by its first bytes, whatever its name. */
final class Formats {
    private Formats() {}

    /** The chosen sheet of a regular file that is a workbook; null for any other file. */
    static @Nullable Workbook workbook(Path file, Dialect dialect) {
        if (Workbook.recognises(file)) {
            return Workbook.open(file, dialect.sheet());
        }
        if (!dialect.sheet().isEmpty()) {
            throw new Mistake(file + " is not a workbook, so it has no sheets");
        }
        return null;
    }
}
