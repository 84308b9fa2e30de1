package org.alea.data;

/** Which column of a file a user asked for. */
sealed interface ColumnChoice {
    /** By its heading. */
    record Named(String name) implements ColumnChoice {}

    /** By its place, counted from 1. */
    record Numbered(int number) implements ColumnChoice {}

    /** The one column that holds numbers. */
    record OnlyNumeric() implements ColumnChoice {}
}
