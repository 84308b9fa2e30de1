package org.alea.estimators.importance;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.alea.api.Warning;
import org.alea.api.estimator.Chunk;
import org.alea.api.estimator.Estimate;
import org.alea.api.estimator.Estimation;
import org.alea.api.estimator.Evaluator;
import org.alea.api.estimator.Experiment;
import org.alea.api.estimator.Model;
import org.alea.api.estimator.Report;
import org.alea.estimators.intervals.CriticalValues;
import org.alea.estimators.moments.Moments;
import org.alea.estimators.watch.Watch;
import org.alea.estimators.watch.Watched;
import org.jspecify.annotations.Nullable;

/**
 * A run of {@link Importance}: the mean of weight times output. With {@code given}, the chance of the condition is
 * not known, so the estimate is the ratio of that mean to the mean weight, with its error by the delta method.
 */
final class ImportanceEstimation implements Estimation<ImportanceEstimation.Summary> {
    private final Experiment experiment;
    private final Model proposing;
    private final int outputs;
    private final boolean ratio;
    private @Nullable List<Grid> grids;

    ImportanceEstimation(Experiment experiment, Model proposing) {
        Grid.checkSize(experiment);
        this.experiment = experiment;
        this.proposing = proposing;
        this.outputs = experiment.model().outputs().size();
        this.ratio = proposing.isConditioned();
    }

    @Override
    public Function<Chunk, Summary> summariser() {
        Evaluator evaluator = proposing.evaluator();
        WeightedTally tally = new WeightedTally(outputs, proposing.blockSize(), ratio, grids());
        Watch watch = new Watch(outputs);
        return chunk -> {
            watch.start(chunk);
            evaluator.run(
                    chunk.source(), chunk.size(), (columns, count) -> watch.accept(tally.add(columns, count), count));
            return new Summary(watch.take(), tally.takeWeights(), tally.takeOutputs(), tally.takeHistograms());
        };
    }

    @Override
    public Summary merge(Summary earlier, Summary later) {
        return new Summary(
                earlier.products.then(later.products),
                earlier.weights.then(later.weights),
                each(i -> earlier.outputs.get(i).then(later.outputs.get(i))),
                each(i -> earlier.histograms.get(i).then(later.histograms.get(i))));
    }

    @Override
    public Report report(Summary summary) {
        long n = summary.products.moments().get(0).count();
        double critical =
                n < 2 ? Double.POSITIVE_INFINITY : CriticalValues.student((1 - experiment.level()) / 2, n - 1);
        List<Estimate> estimates = each(i -> estimate(summary, i, n, critical));
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("effectiveSampleSize", summary.weights.effective());
        figures.put(
                "effectiveTerms",
                summary.outputs.stream()
                        .mapToDouble(output -> output.terms().effective())
                        .min()
                        .orElseThrow());
        return new Report(estimates, warnings(summary, n), List.of(), figures);
    }

    private Estimate estimate(Summary summary, int output, long n, double critical) {
        Weighted of = summary.outputs.get(output);
        Moments product = summary.products.moments().get(output);
        double mean = product.mean();
        double stdError = product.stdError();
        double spread = of.byWeight().deviation() / Math.sqrt((double) n);
        if (ratio) {
            double weight = summary.weights.sum();
            mean = of.min() == of.max() ? of.min() : mean / (weight / n);
            stdError = of.bySquare().about(mean) / weight * Math.sqrt(n / (n - 1.0));
            spread = of.byWeight().deviation() / of.byWeight().mass();
        }
        // What was never seen may have any weight, so no count of replications bounds it.
        boolean unbounded = n < 2 || of.terms().sum() == 0;
        double half = unbounded ? Double.POSITIVE_INFINITY : critical * stdError;
        if (ratio && !unbounded && of.min() == of.max()) {
            // An event that always happened may still fail, about as often as the rule of three allows.
            half = Math.abs(mean) * -StrictMath.log((1 - experiment.level()) / 2) / summary.weights.effective();
        }
        boolean seen = !(of.min() > of.max());
        WeightedQuantiles sample =
                new WeightedQuantiles(summary.histograms.get(output), grids().get(output), n, ratio, critical);
        boolean undefined = Double.isNaN(of.min()) || !Double.isFinite(summary.weights.sum());
        return new Estimate(
                experiment.model().outputs().get(output),
                mean,
                stdError,
                mean - half,
                mean + half,
                spread * spread * (n / (n - 1.0)),
                seen ? of.min() : Double.NaN,
                seen ? of.max() : Double.NaN,
                experiment.quantiles().stream()
                        .map(p -> undefined ? WeightedQuantiles.undefined(p) : sample.at(p))
                        .toList());
    }

    private List<Warning> warnings(Summary summary, long n) {
        List<String> names = experiment.model().outputs();
        Optional<Warning> uneven = new Unevenness(n, summary.weights, ratio).warning(names, summary.outputs);
        List<Warning> warnings = new ArrayList<>(summary.products.warnings(experiment));
        warnings.removeIf(warning -> warning.code().equals("no-hits")
                || (uneven.isPresent() && warning.code().equals("heavy-tail")));
        IntStream.range(0, outputs)
                .filter(i -> summary.outputs.get(i).terms().sum() == 0)
                .findFirst()
                .ifPresent(
                        i -> warnings.add(
                                new Warning(
                                        "no-hits",
                                        names.get(i) + " times its weight was 0 in all " + n
                                                + " replications, which bounds nothing; try a proposal under which it is often not 0")));
        uneven.ifPresent(warnings::add);
        return warnings;
    }

    @Override
    public double[] store(Summary summary) {
        DoubleStream.Builder out = DoubleStream.builder();
        summary.products.store(out);
        summary.weights.store(out);
        summary.outputs.forEach(output -> output.store(out));
        summary.histograms.forEach(histogram -> histogram.store(out));
        return out.build().toArray();
    }

    @Override
    public Summary restore(double[] stored) {
        DoubleBuffer in = DoubleBuffer.wrap(stored);
        return new Summary(
                Watched.restore(in),
                Terms.restore(in),
                each(i -> Weighted.restore(in)),
                each(i -> Histogram.restore(in)));
    }

    /** The first call runs the pilot, so that its time and its errors are the run's. */
    private synchronized List<Grid> grids() {
        if (grids == null) {
            grids = Grid.of(experiment, proposing);
        }
        return grids;
    }

    private <T> List<T> each(IntFunction<T> ofOutput) {
        return IntStream.range(0, outputs).mapToObj(ofOutput).toList();
    }

    record Summary(Watched products, Terms weights, List<Weighted> outputs, List<Histogram> histograms) {}
}
