package org.alea.language.draw;

import java.util.Arrays;
import java.util.List;
import org.alea.api.Parameter;
import org.alea.api.engine.Source;
import org.alea.api.law.Distribution;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.value.Items;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.language.program.Frame;
import org.alea.language.program.Machine;
import org.alea.language.program.Program;
import org.alea.language.term.Dependent;
import org.alea.language.term.Ranges;
import org.alea.language.term.UserFormula;
import org.jspecify.annotations.Nullable;

/** A call's arguments, row by row. */
record ArgumentRows(LawCall call, RowSamplers samplers) implements Rows {

    @Override
    public Source source() {
        return samplers.source();
    }

    @Override
    public RowSampler values(String name) {
        Value argument = call.argument(name);
        Parameter parameter = call.parameters().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        RowSampler values = samplers.of(argument);
        if (argument instanceof Numbers || !Ranges.isChecked(parameter)) {
            return values;
        }
        int size = Laws.shape(argument).size();
        return (rows, out, count) -> {
            values.fill(rows, out, count);
            for (int element = 0; element < size; element++) {
                Ranges.check(parameter, out[element], count);
            }
        };
    }

    @Override
    public Distribution law(String name, int row) {
        return Laws.single(Dependent.fix(call.argument(name), samplers.buffers().row(row)));
    }

    @Override
    public List<RowSampler> each(String name) {
        return ((Items) call.argument(name)).values().stream().map(samplers::of).toList();
    }

    @Override
    public RowSampler apply(String name, RowSampler argument, Shape shape) {
        Program program = ((UserFormula) call.argument(name)).compile(shape).program();
        RowSampler captured = samplers.read(program.captured());
        return new RowSampler() {
            private @Nullable Frame frame;
            private double[][] own = new double[0][];
            private double[][] outer = new double[0][];
            private int capacity;

            @Override
            public void fill(int[] rows, double[][] out, int count) {
                if (frame == null || capacity < count) {
                    capacity = Integer.highestOneBit(2 * Math.max(count, 1) - 1);
                    frame = program.open(new Machine(capacity));
                    own = Arrays.copyOf(frame.inputs(), shape.size());
                    outer = Arrays.copyOfRange(frame.inputs(), shape.size(), frame.inputs().length);
                }
                argument.fill(rows, own, count);
                captured.fill(rows, outer, count);
                frame.run(count);
                for (int i = 0; i < frame.results().length; i++) {
                    System.arraycopy(frame.results()[i], 0, out[i], 0, count);
                }
            }
        };
    }
}
