package org.alea.functions;

import java.util.function.IntFunction;

/** A function's work on a block of rows. It may keep scratch space, and is used by one thread. */
@FunctionalInterface
interface Calculation {
    /**
     * Fills the first {@code count} rows of the result.
     *
     * @param in the random arguments' columns, to be read through an {@link Operand}
     * @param out the column of each element of the result. Finish one before asking for the next: a fixed result has one column for all its elements.
     */
    void run(double[][] in, IntFunction<double[]> out, int count);
}
