package org.alea.estimators.designs;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.alea.api.Arguments;
import org.alea.api.engine.Source;
import org.alea.api.estimator.Chunk;
import org.alea.api.estimator.Estimate;
import org.alea.api.estimator.Estimation;
import org.alea.api.estimator.EstimatorProvider;
import org.alea.api.estimator.Evaluator;
import org.alea.api.estimator.Experiment;
import org.alea.api.estimator.Model;
import org.alea.api.estimator.Report;
import org.alea.api.estimator.SteeredModel;
import org.alea.testing.FakeModel;
import org.alea.testing.Sources;

/** The integral of a function over the unit cube, run without a runner. */
record CubeTrial(int dimensions, ToDoubleFunction<double[]> function, long n, int blockSize, long seed)
        implements Experiment {

    Estimate estimate(EstimatorProvider estimator) {
        return report(estimator, false).outputs().get(0);
    }

    /** With {@code apart}, each chunk has a new summariser, and each summary is stored and restored. */
    Report report(EstimatorProvider estimator, boolean apart) {
        return report(estimator.prepare(new Arguments(Map.of(), ""), this), apart);
    }

    private <S> Report report(Estimation<S> estimation, boolean apart) {
        Function<Chunk, S> summariser = estimation.summariser();
        S total = summariser.apply(chunk(0));
        for (long index = 1; index * chunkSize() < n; index++) {
            total = estimation.merge(total, (apart ? estimation.summariser() : summariser).apply(chunk(index)));
            total = apart ? estimation.restore(estimation.store(total)) : total;
        }
        return estimation.report(total);
    }

    private Chunk chunk(long index) {
        int size = (int) Math.min(chunkSize(), n - index * chunkSize());
        return new Stretch(index, size, Sources.seeded(seed * 100_003 + index));
    }

    @Override
    public Model model() {
        return new Integrand(this);
    }

    @Override
    public int chunkSize() {
        return 16 * blockSize;
    }

    @Override
    public double level() {
        return 0.95;
    }

    @Override
    public List<Double> quantiles() {
        return List.of();
    }

    @Override
    public Source pilot() {
        return chunk(0).source();
    }

    private double[][] evaluate(double[][] uniforms, int count, Source source) {
        double[] point = new double[dimensions];
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            int row = i;
            Arrays.setAll(point, d -> d < uniforms.length ? uniforms[d][row] : source.uniform());
            values[row] = function.applyAsDouble(point);
        }
        return new double[][] {values};
    }

    private record Stretch(long index, int size, Source source) implements Chunk {}

    private record Integrand(CubeTrial trial) implements FakeModel {

        @Override
        public List<String> outputs() {
            return List.of("result");
        }

        @Override
        public int blockSize() {
            return trial.blockSize;
        }

        @Override
        public Evaluator evaluator() {
            return (source, count, sink) -> sink.accept(trial.evaluate(new double[0][], count, source), count);
        }

        @Override
        public SteeredModel steered() {
            return new Steered(trial);
        }
    }

    private record Steered(CubeTrial trial) implements SteeredModel {

        @Override
        public int dimensions() {
            return trial.dimensions;
        }

        @Override
        public List<String> unsteered() {
            return List.of();
        }

        @Override
        public SteeredEvaluator evaluator() {
            return trial::evaluate;
        }
    }
}
