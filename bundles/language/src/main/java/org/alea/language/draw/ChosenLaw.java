package org.alea.language.draw;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.alea.api.law.RowSampler;
import org.alea.api.value.BlockFunction;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.language.program.Column;
import org.alea.language.syntax.Span;
import org.alea.language.term.Dependent;

/** One of several laws, picked in each replication by a column that holds its position from 0. */
public record ChosenLaw(Column position, List<Value> options, Span span) implements RandomLaw {

    @Override
    public Shape shape() {
        return Laws.commonShape(options);
    }

    @Override
    public void collect(Set<Column> columns) {
        columns.add(position);
        columns.addAll(Dependent.columns(options));
    }

    @Override
    public Value at(ToDoubleFunction<Column> row) {
        return Laws.single(Dependent.fix(options.get(checked(row.applyAsDouble(position))), row));
    }

    @Override
    public RowSampler sampler(RowSamplers samplers) {
        double[] positions = samplers.buffers().of(position);
        List<RowSampler> each = options.stream().map(samplers::of).toList();
        Scratch scratch = new Scratch(shape().size());
        int[] chosenRows = new int[BlockFunction.MAX_ROWS];
        int[] places = new int[BlockFunction.MAX_ROWS];
        return (rows, out, count) -> {
            for (int option = 0; option < each.size(); option++) {
                int chosen = 0;
                for (int i = 0; i < count; i++) {
                    chosenRows[chosen] = rows[i];
                    places[chosen] = i;
                    chosen += checked(positions[rows[i]]) == option ? 1 : 0;
                }
                if (chosen > 0) {
                    double[][] draws = scratch.columns(chosen);
                    each.get(option).fill(chosenRows, draws, chosen);
                    for (int element = 0; element < draws.length; element++) {
                        for (int i = 0; i < chosen; i++) {
                            out[element][places[i]] = draws[element][i];
                        }
                    }
                }
            }
        };
    }

    private int checked(double value) {
        if (Double.isNaN(value)) {
            throw span.mistake("the test that picks a law is NaN in one replication");
        }
        return (int) value;
    }
}
