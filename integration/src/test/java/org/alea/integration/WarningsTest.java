package org.alea.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.alea.api.Warning;
import org.alea.contracts.Draws;
import org.alea.contracts.ModelText;
import org.alea.contracts.Plan;
import org.junit.jupiter.api.Test;

/** The warnings about error bars. With -Dseeds=100 it prints the rates that docs/results.md gives. */
class WarningsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 10);
    private static final String U = "U ~ Uniform(0, 1); ";
    private static final String Z = "Z ~ Normal(0, 1); ";

    @Test
    void infiniteVariancesWarn() {
        for (String model :
                List.of("Cauchy(0, 1)", "Pareto1(1.5, 1)", "StudentT(1.5)", U + "1 / U", U + "1e6 - U^-0.8")) {
            assertThat(rate(model, 10_000)).as(model).isGreaterThanOrEqualTo(0.9);
            assertThat(rate(model, 100_000)).as(model).isGreaterThanOrEqualTo(0.9);
        }
    }

    @Test
    void finiteVariancesDoNot() {
        for (String model : List.of(
                "LogNormal(7, 1)",
                Z + "max(100 * exp(0.03 + 0.2 * Z) - 100, 0)",
                "Compound(Poisson(2), LogNormal(7, 1))",
                "Pareto1(4, 1)",
                Z + "Z > 3",
                "Poisson(0.1)",
                "Geometric(0.3)",
                "Beta(0.05, 5)",
                "X ~ Pareto1(1.5, 1); min(X, 50)",
                Z + "max(Z - 2.5, 0)",
                "Compound(Poisson(0.02), LogNormal(7, 1))")) {
            assertThat(rate(model, 10_000)).as(model).isLessThanOrEqualTo(0.1);
            assertThat(rate(model, 100_000)).as(model).isLessThanOrEqualTo(0.1);
        }
    }

    @Test
    void aLongRunTellsAnIndexOfTwoFromThree() {
        assertThat(warnings(U + "1 / sqrt(U)", 5_000_000, 1, 1, "Xoshiro"))
                .hasSize(1)
                .isEqualTo(warnings(U + "1 / sqrt(U)", 5_000_000, 1, 3, "Xoshiro"));
        assertThat(warnings(U + "U^(-1/3)", 1_000_000, 1, 2, "Xoshiro")).isEmpty();
    }

    @Test
    void theMessageTellsOfTheMeanOnlyWhereItIsInDoubt() {
        assertThat(message(U + "U^-2", "Xoshiro")).contains("even its mean does");
        assertThat(message("Pareto1(1.5, 1)", "Xoshiro"))
                .containsPattern("index about 1\\.[3-6]")
                .doesNotContain("its mean");
    }

    @Test
    void nonFiniteNamesTheInputs() {
        assertThat(message("X ~ Uniform(0, 1); log(X - 0.5)", "Pcg64")).contains(", where X = 0.");
        for (String engine : List.of("Xoshiro", "MersenneTwister")) {
            assertThat(message(
                            "N ~ DiscreteUniform(1, 40000); V ~ Iid(2, Bernoulli(1)); output N, sum(V) / (N - 77)",
                            engine))
                    .contains(", where N = 77, V[1] = 1, V[2] = 1; look for");
        }
        assertThat(message("X ~ Normal(0, 1); X = log(X); X", "Xoshiro")).doesNotContain("where");
    }

    private static String message(String model, String engine) {
        return warnings(model, 400_000, 1, 2, engine).stream()
                .filter(warning -> !warning.code().equals("weak-engine"))
                .findFirst()
                .orElseThrow()
                .message();
    }

    private static double rate(String model, long n) {
        long warned = IntStream.rangeClosed(1, SEEDS)
                .filter(seed -> warnings(model, n, seed, 1, "Xoshiro").stream()
                        .anyMatch(warning -> warning.code().equals("heavy-tail")))
                .count();
        if (System.getProperty("seeds") != null) {
            System.out.println(warned + " of " + SEEDS + " warn at n = " + n + ": " + model);
        }
        return (double) warned / SEEDS;
    }

    private static List<Warning> warnings(String model, long n, int seed, int threads, String engine) {
        Draws draws = new Draws(ModelText.typed(model), n, BigInteger.valueOf(seed), engine);
        return Workbench.RUNNER
                .simulate(new Plan(draws, "Plain", 0.95, List.of()), threads, progress -> {})
                .run()
                .warnings();
    }
}
