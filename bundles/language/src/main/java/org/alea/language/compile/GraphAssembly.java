package org.alea.language.compile;

import java.util.ArrayList;
import java.util.List;
import org.alea.api.Warning;
import org.alea.api.value.BlockFunction;
import org.alea.api.value.Value;
import org.alea.language.program.Column;
import org.alea.language.program.Operation;
import org.alea.language.syntax.Assembly;
import org.alea.language.term.RandomNumbers;

/** Adds the kernels of derived expressions to the graph, or runs them at once where all that they read is fixed. */
record GraphAssembly(Compilation compilation) implements Assembly {

    @Override
    public Value compute(BlockFunction kernel, List<Value> inputs) {
        List<Column> results = new ArrayList<>();
        for (Column element : RandomNumbers.columns(inputs.get(0))) {
            List<Column> in = new ArrayList<>(List.of(element));
            inputs.subList(1, inputs.size()).forEach(other -> in.addAll(RandomNumbers.columns(other)));
            results.add(
                    in.stream().allMatch(Column::isConstant)
                            ? folded(kernel, in)
                            : compilation
                                    .graph
                                    .compute(Operation.total(kernel), in, 1)
                                    .get(0));
        }
        return RandomNumbers.of(RandomNumbers.shape(inputs.get(0)), results);
    }

    @Override
    public void warn(Warning warning) {
        compilation.warnings.add(warning);
    }

    private static Column folded(BlockFunction kernel, List<Column> in) {
        double[][] out = new double[1][1];
        kernel.apply(in.stream().map(each -> new double[] {each.value()}).toArray(double[][]::new), out, 1);
        return Column.of(out[0][0]);
    }
}
