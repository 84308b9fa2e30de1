package org.alea.runner.run;

import java.util.List;
import java.util.function.Function;
import org.alea.api.Mistake;
import org.alea.api.engine.Source;
import org.alea.api.estimator.Chunk;
import org.alea.api.estimator.Estimate;
import org.alea.api.estimator.Estimation;
import org.alea.api.estimator.EstimatorProvider;
import org.alea.api.estimator.Experiment;
import org.alea.api.estimator.Model;
import org.alea.api.estimator.Report;
import org.alea.contracts.Call;
import org.alea.contracts.Language;
import org.alea.contracts.Plan;
import org.alea.contracts.Run;
import org.alea.contracts.Simulation;

/**
 * A simulation, defined apart from who carries it out: have the nodes that cover its chunks summarised anywhere, add
 * them to a {@link #fold} in order, and {@link #finish}.
 *
 * @param <S> the estimator's summary
 */
public final class Study<S> {
    private final Plan plan;
    private final Replications replications;
    private final Call<EstimatorProvider> estimator;
    private final Estimation<S> estimation;

    private Study(Plan plan, Replications replications, Call<EstimatorProvider> estimator, Estimation<S> estimation) {
        this.plan = plan;
        this.replications = replications;
        this.estimator = estimator;
        this.estimation = estimation;
    }

    /** Checks a plan and binds it to the providers installed now. */
    public static Study<?> of(Plan plan, Language language) {
        requireProbability("the level", plan.level(), "0.95");
        plan.quantiles().forEach(p -> requireProbability("a quantile's probability", p, "0.995"));
        Replications replications = new Replications(plan.draws(), language);
        Call<EstimatorProvider> call = language.call(
                EstimatorProvider.class,
                "estimator",
                plan.estimator(),
                plan.draws().model().folder());
        // A mix of versions is refused before the work, as well as after it.
        replications.provenance(call.providers());
        Experiment experiment = new Request(replications, plan.level(), plan.quantiles());
        Estimation<?> estimation = call.make((provider, arguments) -> provider.prepare(arguments, experiment));
        return new Study<>(plan, replications, call, estimation);
    }

    public Replications replications() {
        return replications;
    }

    /** A new summariser of nodes, for one thread. It stops at the first chunk that fails. */
    public Function<Node, Outcome<S>> summariser() {
        ChunkReader reader = replications.reader();
        Function<Chunk, S> summariser = estimation.summariser();
        return node -> {
            Fold<Outcome<S>> fold = new Fold<>(node.first(), this::merge);
            long end = Math.min(node.end(), replications.chunks());
            for (long index = node.first(); index < end; index++) {
                fold.add(new Node(index, 0), reader.read(index, summariser));
            }
            return fold.total();
        };
    }

    /** The state of the run before its first chunk. */
    public Fold<Outcome<S>> fold() {
        return new Fold<>(0, this::merge);
    }

    /** The estimates from the chunks folded so far: none before the first. */
    public List<Estimate> soFar(Fold<Outcome<S>> fold) {
        return fold.next() == 0
                ? List.of()
                : estimation.report(fold.total().value()).outputs();
    }

    public Simulation finish(Fold<Outcome<S>> fold, double seconds) {
        Outcome<S> total = fold.total();
        Report report = estimation.report(total.value());
        Run run = replications.finished(seconds, total.tries(), report.warnings(), estimator.providers());
        return new Simulation(run, plan.estimator(), plan.level(), report);
    }

    private Outcome<S> merge(Outcome<S> earlier, Outcome<S> later) {
        return new Outcome<>(
                estimation.merge(earlier.value(), later.value()),
                earlier.tries().plus(later.tries()));
    }

    private static void requireProbability(String what, double p, String example) {
        if (!(p > 0 && p < 1)) {
            throw new Mistake(what + " must be strictly between 0 and 1, such as " + example + ", but is "
                    + Double.toString(p).replaceFirst("\\.0$", ""));
        }
    }

    private record Request(Replications replications, double level, List<Double> quantiles) implements Experiment {

        @Override
        public Model model() {
            return replications.model();
        }

        @Override
        public long n() {
            return replications.n();
        }

        @Override
        public int chunkSize() {
            return replications.chunkSize();
        }

        @Override
        public Source pilot() {
            return replications.substream(0);
        }
    }
}
