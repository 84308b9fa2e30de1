package org.alea.data.table;

import java.util.function.Predicate;

/** The rows of a text file or of a sheet. They can be read more than once, and nothing stays open in between. */
public interface Rows {

    /** Gives the rows in order from the first, until the visitor answers false. Empty rows may be left out. */
    void scan(Predicate<Row> visitor);
}
