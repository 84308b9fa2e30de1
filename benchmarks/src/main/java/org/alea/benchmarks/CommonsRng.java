package org.alea.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The loops that an expert would write on Commons RNG. Each workload has its own JVM, so the sampler and the payoff are
 * inlined as if written in place.
 */
@State(Scope.Thread)
@Fork(value = 1, jvmArgsPrepend = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls prepare.
public class CommonsRng {
    private static final int BLOCK = 1024;
    private static final double DISCOUNT = Math.exp(-0.05);

    @Param
    public Workload workload;

    /** The library's fastest engines under its ziggurat; try others with {@code -p engine=NAME}. */
    @Param({"XO_RO_SHI_RO_128_PP", "SFC_64"})
    public RandomSource engine;

    private final double[] buffer = new double[BLOCK];
    private ContinuousSampler sampler;
    private DoubleUnaryOperator payoff;
    private double sum;
    private double squares;

    @Setup
    public void prepare() {
        sampler = ZigguratSampler.NormalizedGaussian.of(engine.create(1L));
        payoff = switch (workload) {
            case NORMAL -> z -> z;
            case LOG_NORMAL -> z -> Math.exp(7 + z);
            case OPTION -> z -> DISCOUNT * Math.max(100 * Math.exp(0.03 + 0.2 * z) - 100, 0);
        };
    }

    @Benchmark
    public void fused() {
        for (int done = 0; done < Workload.VALUES; done += BLOCK) {
            fusedBlock(sampler, payoff);
        }
        finish();
    }

    @Benchmark
    public void passes() {
        for (int done = 0; done < Workload.VALUES; done += BLOCK) {
            draw(sampler, buffer);
            transform(payoff, buffer);
            add(buffer);
        }
        finish();
    }

    private void fusedBlock(ContinuousSampler sampler, DoubleUnaryOperator payoff) {
        double blockSum = 0;
        double blockSquares = 0;
        for (int i = 0; i < BLOCK; i++) {
            double x = payoff.applyAsDouble(sampler.sample());
            blockSum += x;
            blockSquares += x * x;
        }
        sum += blockSum;
        squares += blockSquares;
    }

    private static void draw(ContinuousSampler sampler, double[] x) {
        for (int i = 0; i < BLOCK; i++) {
            x[i] = sampler.sample();
        }
    }

    private static void transform(DoubleUnaryOperator payoff, double[] x) {
        for (int i = 0; i < BLOCK; i++) {
            x[i] = payoff.applyAsDouble(x[i]);
        }
    }

    /** Four at a time, so that each addition need not wait for the last. */
    private void add(double[] x) {
        double blockSum = 0;
        double blockSquares = 0;
        for (int i = 0; i < BLOCK; i += 4) {
            blockSum += (x[i] + x[i + 1]) + (x[i + 2] + x[i + 3]);
            blockSquares += (x[i] * x[i] + x[i + 1] * x[i + 1]) + (x[i + 2] * x[i + 2] + x[i + 3] * x[i + 3]);
        }
        sum += blockSum;
        squares += blockSquares;
    }

    private void finish() {
        double mean = sum / Workload.VALUES;
        workload.check(mean, (squares - sum * mean) / (Workload.VALUES - 1));
        sum = 0;
        squares = 0;
    }
}
