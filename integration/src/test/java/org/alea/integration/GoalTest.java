package org.alea.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalDouble;
import org.alea.api.Warning;
import org.alea.api.estimator.Estimate;
import org.alea.contracts.Draws;
import org.alea.contracts.Goal;
import org.alea.contracts.ModelText;
import org.alea.contracts.Plan;
import org.alea.contracts.Simulation;
import org.junit.jupiter.api.Test;

/** Runs that end on a precision or a time. */
class GoalTest {
    private static final long CAP = 1_000_000_000;

    @Test
    void aPrecisionIsReachedAtTheSameNOnAnyThreads() {
        Simulation one = run("Exponential(2)", CAP, precision(0.002, true), 1);
        Estimate mean = one.report().outputs().get(0);
        assertThat(mean.high() - mean.low()).isLessThanOrEqualTo(2 * 0.002 * mean.mean());
        // The sd equals the mean, so it takes (1.96 / 0.002)^2 = 960,400.
        assertThat(one.run().n()).isBetween(950_000L, 1_210_000L);
        assertThat(one.run().warnings()).isEmpty();
        assertThat(run("Exponential(2)", CAP, precision(0.002, true), 3)
                        .report()
                        .outputs())
                .containsExactly(mean);
    }

    @Test
    void theLeastPreciseOutputDecides() {
        assertThat(run("Z ~ Normal(0, 1); output Z, 5 * Z, 7", CAP, precision(0.005, false), 2)
                        .run()
                        .n())
                .isBetween(3_800_000L, 4_810_000L);
    }

    @Test
    void theNOfAStoppedRunGivesItAgain() {
        Goal time = new Goal(OptionalDouble.empty(), false, OptionalDouble.of(0.05));
        for (Goal goal : List.of(time, precision(1, false), precision(0.001, false))) {
            Simulation stopped = run("LogNormal(0, 1)", CAP, goal, 2);
            assertThat(stopped.run().n()).isLessThan(CAP);
            assertThat(run("LogNormal(0, 1)", stopped.run().n(), Goal.NONE, 1)
                            .report()
                            .outputs())
                    .isEqualTo(stopped.report().outputs());
        }
    }

    @Test
    void theCapSaysWhatIsNeeded() {
        assertThat(shortfall(run("Normal(0, 1)", 100_000, precision(1e-4, false), 2)))
                .containsPattern("not 0.0001; that needs n of about 3.[89]e8");
        assertThat(shortfall(run("Normal(0, 1)", 100_000, precision(0.01, true), 2)))
                .contains("cannot be told from 0");
        assertThat(shortfall(run("Z ~ Normal(0, 1); Z > 9", 2_000_000, precision(0.1, true), 2)))
                .contains("n = 2000000", "never been hit");
    }

    @Test
    void noHitsAreNoReasonToStop() {
        Simulation rare = run("U ~ Uniform(0, 1); 1e6 * (U < 1e-5)", CAP, precision(2, false), 2);
        assertThat(rare.report().outputs().get(0).mean()).isBetween(6.0, 14.0);
    }

    @Test
    void aNaNStopsTheRunAtOnce() {
        Simulation spoilt = run("Z ~ Normal(0, 1); log(Z)", CAP, precision(0.01, false), 2);
        assertThat(spoilt.run().n()).isEqualTo(16_384);
        assertThat(shortfall(spoilt)).contains("no finite mean");
    }

    private static String shortfall(Simulation simulation) {
        return simulation.run().warnings().stream()
                .filter(warning -> warning.code().equals("precision-not-reached"))
                .map(Warning::message)
                .findFirst()
                .orElseThrow();
    }

    private static Goal precision(double wanted, boolean relative) {
        return new Goal(OptionalDouble.of(wanted), relative, OptionalDouble.empty());
    }

    private static Simulation run(String model, long n, Goal goal, int threads) {
        Draws draws = new Draws(ModelText.typed(model), n, BigInteger.ONE, "Xoshiro");
        return Workbench.RUNNER.simulate(new Plan(draws, "Plain", 0.95, List.of(0.99), goal), threads, progress -> {});
    }
}
