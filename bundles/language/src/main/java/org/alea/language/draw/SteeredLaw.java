package org.alea.language.draw;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.alea.api.law.RowSampler;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.language.program.Column;
import org.alea.language.term.Dependent;

/** The law {@code plain}, with a sampler that reads each replication's own uniforms. */
public record SteeredLaw(Value plain, Function<RowSamplers, RowSampler> maker) implements RandomLaw {

    @Override
    public Shape shape() {
        return Laws.shape(plain);
    }

    @Override
    public void collect(Set<Column> columns) {
        columns.addAll(Dependent.columns(List.of(plain)));
    }

    @Override
    public Value at(ToDoubleFunction<Column> row) {
        return Dependent.fix(plain, row);
    }

    @Override
    public RowSampler sampler(RowSamplers samplers) {
        return maker.apply(samplers);
    }
}
