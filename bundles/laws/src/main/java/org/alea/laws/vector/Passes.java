package org.alea.laws.vector;

import org.alea.api.engine.Source;
import org.alea.api.law.RowSampler;
import org.alea.api.law.VectorSampler;
import org.alea.laws.family.SameRows;

/** Makes a sampler that works a column at a time finish each draw before the next, where the order can be seen. */
public final class Passes {
    private Passes() {}

    public static RowSampler byRow(Source source, int width, RowSampler passes) {
        if (!source.isSequential()) {
            return passes;
        }
        int[] row = new int[1];
        double[][] draw = new double[width][1];
        return (rows, out, count) -> {
            for (int i = 0; i < count; i++) {
                row[0] = rows[i];
                passes.fill(row, draw, 1);
                for (int k = 0; k < width; k++) {
                    out[k][i] = draw[k][0];
                }
            }
        };
    }

    /** For a law with fixed parameters, whose passes ignore the rows. */
    public static VectorSampler of(Source source, int width, RowSampler passes) {
        RowSampler ordered = byRow(source, width, passes);
        return (out, count) -> ordered.fill(SameRows.ANY, out, count);
    }
}
