package org.alea.laws.transform;

import org.alea.api.engine.Source;
import org.alea.api.law.Sampler;
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.BlockFunction;
import org.alea.api.value.Formula;
import org.alea.api.value.Shape;
import org.alea.laws.vector.Columns;

/** The draws of a law, put through a formula a block at a time. */
record Mapped(VectorLaw base, Formula formula, Shape shape) implements VectorLaw {
    @Override
    public VectorSampler sampler(Source source) {
        VectorSampler draws = base.sampler(source);
        BlockFunction function = formula.onBlocks(base.shape());
        Columns scratch = new Columns(base.shape().size());
        return (out, count) -> {
            double[][] arguments = scratch.rows(count);
            draws.fill(arguments, count);
            function.apply(arguments, out, count);
        };
    }

    /** The sampler, where the formula gives one number. */
    Sampler numbers(Source source) {
        VectorSampler sampler = sampler(source);
        double[][] column = new double[1][];
        return (out, count) -> {
            column[0] = out;
            sampler.fill(column, count);
        };
    }
}
