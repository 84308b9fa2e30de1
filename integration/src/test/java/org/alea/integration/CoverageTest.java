package org.alea.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.alea.api.estimator.Estimate;
import org.alea.contracts.Draws;
import org.alea.contracts.ModelText;
import org.alea.contracts.Plan;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How often each estimator's interval holds the truth, and that the manual's table says so. */
class CoverageTest {
    private static final String CALL = "Z ~ Normal(0, 1); exp(-0.05) * max(100 * exp(0.03 + 0.2 * Z) - 100, 0)";

    /** By Black and Scholes's formula. */
    private static final double PRICE = 10.4505835722;

    private static final int SEEDS = 600;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Plain",
                "Antithetic",
                "Stratified",
                "LatinHypercube",
                "Sobol",
                "Control(Z, 0)",
                "Importance(Z, Normal(1, 1))"
            })
    void intervalsHoldTheCallsPrice(String estimator) throws IOException {
        StringBuilder row = new StringBuilder("| `" + estimator + "` |");
        for (long n : new long[] {1_000, 10_000}) {
            List<Estimate> runs = IntStream.rangeClosed(1, SEEDS)
                    .mapToObj(seed -> run(estimator, n, seed))
                    .toList();
            long held = runs.stream()
                    .filter(run -> run.low() <= PRICE && PRICE <= run.high())
                    .count();
            double percent = 100.0 * held / SEEDS;
            assertThat(percent).as("%s at n = %d", estimator, n).isBetween(91.0, 98.0);
            double squares = runs.stream()
                    .mapToDouble(run -> (run.mean() - PRICE) * (run.mean() - PRICE))
                    .sum();
            row.append(String.format(Locale.ROOT, " %.1f%% | %.2g |", percent, Math.sqrt(squares / SEEDS)));
        }
        assertThat(Files.readAllLines(Path.of("../docs/estimators.md")).contains(row.toString()))
                .as("docs/estimators.md has the row %s", row)
                .isTrue();
    }

    private static Estimate run(String estimator, long n, int seed) {
        Draws draws = new Draws(ModelText.typed(CALL), n, BigInteger.valueOf(seed), "Xoshiro");
        return Workbench.RUNNER
                .simulate(new Plan(draws, estimator, 0.95, List.of()), 1, progress -> {})
                .report()
                .outputs()
                .get(0);
    }
}
