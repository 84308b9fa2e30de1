package org.alea.runner;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Provider;
import org.alea.api.Warning;
import org.alea.api.engine.Engine;
import org.alea.api.engine.EngineProvider;
import org.alea.api.engine.Generator;
import org.alea.api.estimator.Chunk;
import org.alea.api.estimator.Estimate;
import org.alea.api.estimator.Estimation;
import org.alea.api.estimator.EstimatorProvider;
import org.alea.api.estimator.Evaluator;
import org.alea.api.estimator.Experiment;
import org.alea.api.estimator.Report;
import org.alea.contracts.Call;
import org.alea.contracts.CompiledModel;
import org.alea.contracts.GuardedSource;
import org.alea.contracts.Installed;
import org.alea.contracts.Language;
import org.alea.contracts.ModelText;
import org.alea.contracts.Origin;
import org.alea.testing.FakeModel;

/**
 * A language with one model, two engines that count, and an estimator whose answer shows any change in the order of
 * merging. {@code Split} gives i * 2^20 + 1, + 2, ... as the bits of substream i; {@code Single} is its substream 0.
 */
record Bench(ToDoubleFunction<GuardedSource> replication) implements Language, FakeModel {
    static final int CHUNK = 64;
    static final Origin PLUGIN = new Origin("plugin", "1.0.0", false);

    static long chunkOf(long bits) {
        return bits >> 20;
    }

    @Override
    public CompiledModel compile(ModelText model) {
        return this;
    }

    @Override
    public Evaluation evaluate(ModelText model) {
        throw new AssertionError("a runner evaluates nothing");
    }

    @Override
    public <P extends Provider> Call<P> call(Class<P> kind, String noun, String text, String folder) {
        P provider = kind.cast(kind == EngineProvider.class ? new Counter(text) : new Weighing());
        Origin origin = text.equals("Single") ? PLUGIN : new Origin("alea", "1.0.0", true);
        return new Call<>(new Installed<>(provider, provider.description(), origin), new Arguments(Map.of(), ""));
    }

    @Override
    public List<Warning> warnings() {
        return List.of(new Warning("approximate", "the model's own"));
    }

    @Override
    public List<Installed<?>> providers() {
        return List.of();
    }

    @Override
    public boolean isScalar() {
        return true;
    }

    @Override
    public List<String> outputs() {
        return List.of("X");
    }

    @Override
    public int blockSize() {
        return CHUNK / 16;
    }

    @Override
    public Evaluator evaluator() {
        double[][] columns = new double[1][1];
        return (source, count, sink) -> {
            for (int row = 0; row < count; row++) {
                columns[0][0] = replication.applyAsDouble((GuardedSource) source);
                sink.accept(columns, 1);
            }
        };
    }

    private record Counter(String name) implements EngineProvider, Engine {

        @Override
        public Description description() {
            return Description.of(name, "Counts");
        }

        @Override
        public Engine create(Arguments arguments) {
            return this;
        }

        @Override
        public boolean splits() {
            return name.equals("Split");
        }

        @Override
        public Optional<String> weakness() {
            return splits() ? Optional.empty() : Optional.of("it only counts");
        }

        @Override
        public BigInteger seedFrom(long entropy) {
            return BigInteger.valueOf(77);
        }

        @Override
        public Generator start(BigInteger seed, long substream) {
            if (seed.signum() == 0) {
                throw new Mistake("the seed must not be 0");
            }
            return new Generator() {
                private long state = substream << 20;

                @Override
                public double uniform() {
                    return bits() * 0x1p-53;
                }

                @Override
                public long bits() {
                    return ++state;
                }
            };
        }
    }

    /** Reports the sum as the mean, and as the variance a figure that depends on the shape of the merges. */
    private static final class Weighing implements EstimatorProvider {

        @Override
        public Description description() {
            return Description.of("Weighing", "Shows the order of merging");
        }

        @Override
        public Estimation<double[]> prepare(Arguments arguments, Experiment experiment) {
            return new Estimation<>() {
                @Override
                public Function<Chunk, double[]> summariser() {
                    Evaluator evaluator = experiment.model().evaluator();
                    return chunk -> {
                        double[] sum = {0};
                        evaluator.run(chunk.source(), chunk.size(), (columns, count) -> sum[0] += columns[0][0]);
                        return new double[] {sum[0], sum[0] % 1_000_003};
                    };
                }

                @Override
                public double[] merge(double[] earlier, double[] later) {
                    return new double[] {earlier[0] + later[0], (31 * earlier[1] + 17 * later[1]) % 1_000_003};
                }

                @Override
                public Report report(double[] summary) {
                    return new Report(
                            List.of(new Estimate("X", summary[0], 0, 0, 0, summary[1], 0, 0, List.of())), List.of());
                }

                @Override
                public double[] store(double[] summary) {
                    return summary;
                }

                @Override
                public double[] restore(double[] stored) {
                    return stored;
                }
            };
        }
    }
}
