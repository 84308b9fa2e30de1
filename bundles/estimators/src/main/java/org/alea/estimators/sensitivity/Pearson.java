package org.alea.estimators.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.alea.api.Warning;
import org.alea.api.estimator.Chunk;
import org.alea.api.estimator.Evaluator;
import org.alea.api.estimator.Model;
import org.alea.contracts.Dependence;
import org.alea.contracts.Surveyor;

/** The correlations of a model's outputs. */
record Pearson(Model model) implements Surveyor.Survey<Products> {
    @Override
    public Function<Chunk, Products> summariser() {
        Evaluator evaluator = model.evaluator();
        double[][] scratch = new double[model.outputs().size()][model.blockSize()];
        return chunk -> {
            List<Products> soFar = new ArrayList<>();
            evaluator.run(chunk.source(), chunk.size(), (columns, count) -> {
                Products block = Products.of(columns, count, scratch);
                soFar.add(soFar.isEmpty() ? block : soFar.remove(0).then(block));
            });
            return soFar.get(0);
        };
    }

    @Override
    public Products merge(Products earlier, Products later) {
        return earlier.then(later);
    }

    Dependence.Correlations report(Products products) {
        List<String> names = model.outputs();
        List<List<Double>> matrix = IntStream.range(0, names.size())
                .mapToObj(i -> IntStream.range(0, names.size())
                        .mapToObj(j -> products.correlation(i, j))
                        .toList())
                .toList();
        String without = IntStream.range(0, names.size())
                .filter(i -> !products.varies(i))
                .mapToObj(names::get)
                .collect(Collectors.joining(", "));
        return new Dependence.Correlations(
                matrix,
                without.isEmpty()
                        ? List.of()
                        : List.of(
                                new Warning(
                                        "no-correlation",
                                        "the correlations of " + without + " are NaN: an output has none if it "
                                                + "never varies, is ever NaN or infinite, or has a spread outside about 1e-150 to 1e150")));
    }
}
