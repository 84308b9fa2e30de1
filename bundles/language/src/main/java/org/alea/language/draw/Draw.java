package org.alea.language.draw;

import java.util.List;
import org.alea.api.Mistake;
import org.alea.api.engine.Source;
import org.alea.api.law.Distribution;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.Value;
import org.alea.language.program.Column;
import org.alea.language.program.Machine;
import org.alea.language.program.Operation;
import org.alea.language.program.Step;
import org.alea.language.syntax.Span;
import org.alea.language.term.Buffers;
import org.jspecify.annotations.Nullable;

/** {@code X ~ law}. Its inputs are the {@code columns} that the law reads. */
public record Draw(Value law, List<Column> columns, Span span) implements Operation {

    @Override
    public Step open(double[][] in, double[][] out, Machine machine) {
        Buffers buffers = new Buffers(columns, in);
        return new Step() {
            private @Nullable Source source;
            private @Nullable VectorSampler sampler;

            @Override
            public int run(int count) {
                try {
                    if (sampler == null || source != machine.source()) {
                        source = machine.source();
                        sampler = law instanceof Distribution fixed
                                ? machine.sampler(fixed)
                                : new RowSamplers(buffers, source, machine.uniforms()).wholeBlocks(law);
                    }
                    sampler.fill(out, count);
                    return count;
                } catch (Mistake mistake) {
                    throw span.locate("", mistake);
                }
            }
        };
    }
}
