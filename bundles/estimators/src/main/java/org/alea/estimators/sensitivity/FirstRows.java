package org.alea.estimators.sensitivity;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.alea.api.estimator.Chunk;
import org.alea.api.estimator.Evaluator;
import org.alea.contracts.ModelInputs;
import org.alea.contracts.Surveyor;

/** Keeps every replication of a run whose length the caller has bounded, as a list of pieces {@code [column][row]}. */
record FirstRows(ModelInputs model, int columns) implements Surveyor.Survey<List<double[][]>> {
    @Override
    public Function<Chunk, List<double[][]>> summariser() {
        Evaluator evaluator = model.values();
        return chunk -> {
            double[][] piece = new double[columns][chunk.size()];
            int[] filled = {0};
            evaluator.run(chunk.source(), chunk.size(), (block, count) -> {
                for (int column = 0; column < columns; column++) {
                    System.arraycopy(block[column], 0, piece[column], filled[0], count);
                }
                filled[0] += count;
            });
            return List.<double[][]>of(piece);
        };
    }

    @Override
    public List<double[][]> merge(List<double[][]> earlier, List<double[][]> later) {
        return Stream.concat(earlier.stream(), later.stream()).toList();
    }

    static double[] column(List<double[][]> pieces, int column) {
        return pieces.stream()
                .flatMapToDouble(piece -> Arrays.stream(piece[column]))
                .toArray();
    }
}
