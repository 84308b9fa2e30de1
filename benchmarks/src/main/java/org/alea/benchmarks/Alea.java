package org.alea.benchmarks;

import java.math.BigInteger;
import java.util.List;
import org.alea.api.estimator.Estimate;
import org.alea.contracts.Draws;
import org.alea.contracts.ModelText;
import org.alea.contracts.Plan;
import org.alea.contracts.Runner;
import org.alea.testing.Components;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What {@code simulate --threads 1} does, from the model's text on. The warm-up lets the vector path take over. */
@State(Scope.Thread)
@Fork(
        value = 1,
        jvmArgsPrepend = {"--add-modules=jdk.incubator.vector", "-XX:+UseSerialGC"})
@Warmup(iterations = 14, time = 1)
@Measurement(iterations = 3, time = 1)
public class Alea {
    @Param
    public Workload workload = Workload.NORMAL;

    private final Runner runner = new Components().service(Runner.class);
    private long seed;

    @Benchmark
    public void simulate() {
        Draws draws =
                new Draws(ModelText.typed(workload.model()), Workload.VALUES, BigInteger.valueOf(++seed), "Xoshiro");
        Plan plan = new Plan(draws, "Plain", 0.95, List.of());
        Estimate estimate =
                runner.simulate(plan, 1, progress -> {}).report().outputs().get(0);
        workload.check(estimate.mean(), estimate.variance());
    }
}
