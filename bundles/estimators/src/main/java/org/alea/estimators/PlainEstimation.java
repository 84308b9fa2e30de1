package org.alea.estimators;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.alea.api.Warning;
import org.alea.api.estimator.BlockSink;
import org.alea.api.estimator.Chunk;
import org.alea.api.estimator.Estimate;
import org.alea.api.estimator.Estimation;
import org.alea.api.estimator.Evaluator;
import org.alea.api.estimator.Experiment;
import org.alea.api.estimator.Report;
import org.alea.api.value.Numbers;
import org.alea.estimators.moments.MomentTally;
import org.alea.estimators.moments.Moments;
import org.alea.estimators.quantiles.Quantiles;
import org.alea.estimators.quantiles.Stored;

/** A run of {@link Plain}: how its chunks are summarised, merged and stored. */
final class PlainEstimation implements Estimation<PlainEstimation.Summary> {
    /** How many outputs have their first chunk's values kept for a picture. */
    private static final int PICTURED = 8;

    private final Experiment experiment;
    private final int outputs;
    private final Quantiles quantiles;

    PlainEstimation(Experiment experiment) {
        this.experiment = experiment;
        this.outputs = experiment.model().outputs().size();
        this.quantiles = new Quantiles(experiment);
    }

    @Override
    public Function<Chunk, Summary> summariser() {
        return new Summariser();
    }

    @Override
    public Summary merge(Summary earlier, Summary later) {
        List<Moments> moments = new ArrayList<>(outputs);
        for (int output = 0; output < outputs; output++) {
            moments.add(earlier.moments.get(output).then(later.moments.get(output)));
        }
        return new Summary(moments, quantiles.merge(earlier.sketch, later.sketch), earlier.firstValues);
    }

    @Override
    public Report report(Summary summary) {
        Quantiles.Findings findings = quantiles.report(summary.sketch, summary.moments);
        Means means = new Means(experiment, summary.moments);
        List<Estimate> estimates = new ArrayList<>(outputs);
        for (int output = 0; output < outputs; output++) {
            estimates.add(means.estimate(output, findings.byOutput().get(output)));
        }
        List<Warning> warnings = new ArrayList<>(means.warnings());
        warnings.addAll(findings.warnings());
        return new Report(
                estimates,
                warnings,
                summary.firstValues.stream().map(Numbers::vector).toList());
    }

    @Override
    public double[] store(Summary summary) {
        DoubleStream.Builder out = DoubleStream.builder();
        summary.moments.forEach(moments -> moments.store(out));
        summary.sketch.store(out);
        summary.firstValues.forEach(values -> Stored.put(values, out));
        return out.build().toArray();
    }

    @Override
    public Summary restore(double[] stored) {
        DoubleBuffer in = DoubleBuffer.wrap(stored);
        List<Moments> moments = new ArrayList<>(outputs);
        for (int output = 0; output < outputs; output++) {
            moments.add(Moments.restore(in));
        }
        Quantiles.Sketch sketch = Quantiles.Sketch.restore(in);
        List<double[]> firstValues = new ArrayList<>();
        while (in.hasRemaining()) {
            firstValues.add(Stored.array(in));
        }
        return new Summary(moments, sketch, firstValues);
    }

    /** A stretch of chunks. Only one that starts the run has first values. */
    record Summary(List<Moments> moments, Quantiles.Sketch sketch, List<double[]> firstValues) {}

    private final class Summariser implements Function<Chunk, Summary>, BlockSink {
        private final Quantiles.Tally tally = quantiles.tally();
        private final Evaluator evaluator = experiment.model().evaluator();
        private final MomentTally[] moments = new MomentTally[outputs];
        private double[][] firstValues = {};
        private int rows;

        Summariser() {
            for (int output = 0; output < outputs; output++) {
                moments[output] = new MomentTally();
            }
        }

        @Override
        public Summary apply(Chunk chunk) {
            firstValues = new double[chunk.index() == 0 ? Math.min(outputs, PICTURED) : 0][chunk.size()];
            rows = 0;
            evaluator.run(chunk.source(), chunk.size(), this);
            List<Moments> taken = new ArrayList<>(outputs);
            for (MomentTally each : moments) {
                taken.add(each.take());
            }
            return new Summary(taken, tally.take(), List.of(firstValues));
        }

        @Override
        public void accept(double[][] columns, int count) {
            for (int output = 0; output < outputs; output++) {
                moments[output].add(columns[output], count);
            }
            tally.accept(columns, count);
            for (int output = 0; output < firstValues.length; output++) {
                System.arraycopy(columns[output], 0, firstValues[output], rows, count);
            }
            rows += count;
        }
    }
}
