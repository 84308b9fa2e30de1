package org.alea.laws.family;

import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Sampler;
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.BlockFunction;

/** Lets code that is written for random parameters serve a fixed law too, for which every row is alike. */
public final class SameRows {
    /** A list of rows for a sampler that ignores them. Never written to. */
    @SuppressWarnings("MutablePublicArray")
    public static final int[] ANY = new int[BlockFunction.MAX_ROWS];

    private SameRows() {}

    public static RowSampler of(Law law, Source source) {
        Sampler sampler = law.sampler(source);
        return (rows, out, count) -> sampler.fill(out[0], count);
    }

    public static Sampler sampler(RowSampler draws) {
        double[][] column = new double[1][];
        return (out, count) -> {
            column[0] = out;
            draws.fill(ANY, column, count);
        };
    }

    public static RowSampler of(VectorLaw law, Source source) {
        VectorSampler sampler = law.sampler(source);
        return (rows, out, count) -> sampler.fill(out, count);
    }
}
