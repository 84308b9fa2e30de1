package org.alea.laws.family;

import java.util.Arrays;
import org.alea.api.Arguments;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.value.Numbers;

/** A parameter's values for the rows of a block. The arrays that it returns are its own: read them, do not write. */
public final class Column {
    private final RowSampler values;
    private final boolean fixed;
    private final double[][] elements;
    private int capacity;

    /** Reads a parameter that takes numbers, or draws from one that takes a law. */
    public Column(Arguments arguments, Rows rows, String parameter) {
        values = rows.values(parameter);
        fixed = arguments.value(parameter) instanceof Numbers;
        elements = new double[arguments.shape(parameter).size()][];
    }

    /** The values of a parameter that is one number. */
    public double[] read(int[] rows, int count) {
        return readAll(rows, count)[0];
    }

    /** The values as {@code [element][row]}. */
    public double[][] readAll(int[] rows, int count) {
        boolean grows = count > capacity || capacity == 0;
        if (grows) {
            capacity = count;
            Arrays.setAll(elements, element -> new double[count]);
        }
        if (grows || !fixed) {
            values.fill(rows, elements, count);
        }
        return elements;
    }
}
