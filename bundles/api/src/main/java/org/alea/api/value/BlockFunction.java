package org.alea.api.value;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A function applied to a block of rows at once. A block is a set of columns, one for each element of a value:
 * {@code in[element][row]}. An instance may keep scratch space, and is used by one thread.
 */
@ConsumerType
@FunctionalInterface
public interface BlockFunction {
    /** No block has more rows. Columns may be shorter than this, and are never shorter than the count given. */
    int MAX_ROWS = 1024;

    /** Fills the first {@code count} rows of {@code out}, whose columns are not those of {@code in}, from {@code in}. */
    void apply(double[][] in, double[][] out, int count);
}
