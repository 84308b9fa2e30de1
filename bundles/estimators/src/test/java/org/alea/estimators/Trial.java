package org.alea.estimators;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.alea.api.Arguments;
import org.alea.api.engine.Source;
import org.alea.api.estimator.Chunk;
import org.alea.api.estimator.Estimate;
import org.alea.api.estimator.Estimation;
import org.alea.api.estimator.Evaluator;
import org.alea.api.estimator.Experiment;
import org.alea.api.estimator.Model;
import org.alea.api.estimator.Report;
import org.alea.contracts.GuardedSource;
import org.alea.testing.FakeModel;
import org.alea.testing.Sources;

/** An experiment on given values, each output showing them all, that runs Plain without a runner. */
record Trial(double[] values, int outputs, int rowsAtOnce, List<Double> quantiles) implements Experiment {
    private static final int BLOCK = 1024;

    static Trial of(double[] values, Double... quantiles) {
        return new Trial(values, 1, BLOCK, List.of(quantiles));
    }

    static double[] draw(int n, long seed, ToDoubleFunction<Source> law) {
        Source source = Sources.seeded(seed);
        return IntStream.range(0, n).mapToDouble(i -> law.applyAsDouble(source)).toArray();
    }

    static double normal(Source source) {
        return Math.sqrt(-2 * StrictMath.log(source.uniform())) * StrictMath.cos(2 * Math.PI * source.uniform());
    }

    Estimation<?> estimation() {
        return new Plain().prepare(new Arguments(Map.of(), ""), this);
    }

    Report report() {
        return report(estimation());
    }

    Estimate estimate() {
        return report().outputs().get(0);
    }

    <S> Report report(Estimation<S> estimation) {
        return estimation.report(summary(estimation, 0, chunks()));
    }

    int chunks() {
        return (values.length + chunkSize() - 1) / chunkSize();
    }

    /** The chunks from {@code first} to before {@code end}, merged in two halves. */
    <S> S summary(Estimation<S> estimation, int first, int end) {
        return summary(estimation, estimation.summariser(), first, end);
    }

    private <S> S summary(Estimation<S> estimation, Function<Chunk, S> summariser, int first, int end) {
        if (end - first == 1) {
            int start = first * chunkSize();
            return summariser.apply(new Stretch(first, Math.min(chunkSize(), values.length - start), from(start)));
        }
        int middle = (first + end) / 2;
        return estimation.merge(
                summary(estimation, summariser, first, middle), summary(estimation, summariser, middle, end));
    }

    @Override
    public Model model() {
        return new Playback(
                this, IntStream.rangeClosed(1, outputs).mapToObj(i -> "X" + i).toList());
    }

    @Override
    public long n() {
        return values.length;
    }

    @Override
    public int chunkSize() {
        return 16 * BLOCK;
    }

    @Override
    public double level() {
        return 0.95;
    }

    @Override
    public Source pilot() {
        return from(0);
    }

    /** A source whose one uniform, in units of 2^-31 and counted from 1, tells the model where to start. */
    private static Source from(int start) {
        return new GuardedSource(() -> (start + 1) * 0x1p-31, false);
    }

    private record Stretch(long index, int size, Source source) implements Chunk {}

    private record Playback(Trial trial, List<String> outputs) implements FakeModel {

        @Override
        public int blockSize() {
            return BLOCK;
        }

        @Override
        public Evaluator evaluator() {
            double[][] columns = new double[trial.outputs][];
            Arrays.fill(columns, new double[BLOCK]);
            return (source, count, sink) -> {
                int start = (int) (source.uniform() * 0x1p31) - 1;
                for (int done = 0; done < count; done += trial.rowsAtOnce) {
                    int rows = Math.min(trial.rowsAtOnce, count - done);
                    System.arraycopy(trial.values, start + done, columns[0], 0, rows);
                    sink.accept(columns, rows);
                }
            };
        }
    }
}
