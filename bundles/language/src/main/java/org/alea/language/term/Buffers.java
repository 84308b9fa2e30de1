package org.alea.language.term;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.alea.language.program.Column;

/** Where an instruction finds the columns that it reads. */
public final class Buffers {
    private final Map<Column, double[]> byColumn = new HashMap<>();

    public Buffers(List<Column> columns, double[][] buffers) {
        for (int i = 0; i < buffers.length; i++) {
            byColumn.put(columns.get(i), buffers[i]);
        }
    }

    public double[] of(Column column) {
        return Objects.requireNonNull(byColumn.get(column));
    }

    public ToDoubleFunction<Column> row(int row) {
        return column -> of(column)[row];
    }
}
