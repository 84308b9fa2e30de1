package org.alea.estimators.designs;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.alea.api.engine.Source;
import org.alea.api.estimator.BlockSink;
import org.alea.api.estimator.Chunk;
import org.alea.api.estimator.SteeredModel.SteeredEvaluator;
import org.alea.api.law.Sampler;
import org.alea.estimators.moments.MomentTally;
import org.alea.estimators.moments.Moments;

/**
 * Antithetic pairs, remembered as the moments of each output's pair means. The last evaluation of an odd n has no
 * partner and is left out of the mean, to which it could add more error than all the pairs together.
 */
record Pairs(Cube cube) implements Design<List<Moments>> {
    /** Pair means this close, as a share of the output's range, differ only by the error of a numerical inverse. */
    private static final double ALIKE = 1e-8;

    @Override
    public Sampler<List<Moments>> sampler() {
        return new Mirror(cube);
    }

    @Override
    public List<Moments> merge(List<Moments> earlier, List<Moments> later) {
        return IntStream.range(0, cube.outputs())
                .mapToObj(output -> earlier.get(output).then(later.get(output)))
                .toList();
    }

    @Override
    public void store(List<Moments> groups, DoubleConsumer out) {
        groups.forEach(moments -> moments.store(out));
    }

    @Override
    public List<Moments> restore(DoubleBuffer in) {
        List<Moments> groups = new ArrayList<>();
        for (int output = 0; output < cube.outputs(); output++) {
            groups.add(Moments.restore(in));
        }
        return groups;
    }

    @Override
    public int tied() {
        return 2;
    }

    @Override
    public boolean hasGroups(List<Moments> groups) {
        return !groups.isEmpty() && groups.get(0).count() > 0;
    }

    @Override
    public ErrorBar errorBar(List<Moments> groups, int output, Moments values, Confidence confidence) {
        Moments pairs = groups.get(output);
        double spread = pairs.max() - pairs.min();
        boolean alike = spread <= ALIKE * (values.max() - values.min()) + ErrorBar.rounding(values.min(), values.max());
        boolean fewDissent = values.binary() && pairs.m2() <= ErrorBar.FEW * spread * spread;
        return new ErrorBar(pairs.mean(), pairs.stdError(), confidence.student(pairs.count()), alike || fewDissent);
    }

    /** Evaluates a block, and then its mirror image. */
    private static final class Mirror implements Sampler<List<Moments>> {
        private final int blockSize;
        private final SteeredEvaluator evaluator;
        private final double[][] uniforms;
        private final double[][] means;
        private final MomentTally[] tallies;

        Mirror(Cube cube) {
            blockSize = cube.blockSize();
            evaluator = cube.model().evaluator();
            uniforms = new double[cube.dimensions()][blockSize];
            means = new double[cube.outputs()][blockSize];
            tallies = new MomentTally[cube.outputs()];
            Arrays.setAll(tallies, output -> new MomentTally());
        }

        @Override
        public List<Moments> run(Chunk chunk, BlockSink sink) {
            for (int left = chunk.size() / 2; left > 0; left -= blockSize) {
                pairs(Math.min(left, blockSize), chunk.source(), sink);
            }
            if (chunk.size() % 2 == 1) {
                sink.accept(fresh(1, chunk.source()), 1);
            }
            return Arrays.stream(tallies).map(MomentTally::take).toList();
        }

        private void pairs(int count, Source source, BlockSink sink) {
            double[][] first = fresh(count, source);
            sink.accept(first, count);
            for (int output = 0; output < means.length; output++) {
                System.arraycopy(first[output], 0, means[output], 0, count);
            }
            for (double[] column : uniforms) {
                for (int row = 0; row < count; row++) {
                    column[row] = Cube.inside(1 - column[row]);
                }
            }
            double[][] second = evaluator.evaluate(uniforms, count, source);
            sink.accept(second, count);
            for (int output = 0; output < means.length; output++) {
                double[] mean = means[output];
                double[] mirrored = second[output];
                for (int row = 0; row < count; row++) {
                    mean[row] = 0.5 * mean[row] + 0.5 * mirrored[row];
                }
                tallies[output].add(mean, count);
            }
        }

        private double[][] fresh(int count, Source source) {
            for (double[] column : uniforms) {
                source.uniforms(column, count);
            }
            return evaluator.evaluate(uniforms, count, source);
        }
    }
}
