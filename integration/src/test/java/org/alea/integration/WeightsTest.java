package org.alea.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import org.alea.api.Mistake;
import org.alea.api.Warning;
import org.alea.api.estimator.Estimate;
import org.alea.api.estimator.Report;
import org.alea.contracts.Draws;
import org.alea.contracts.ModelText;
import org.alea.contracts.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Control and Importance. True values are closed forms, with normal and gamma tails from SciPy. */
class WeightsTest {
    private static final int N = 40_000;

    /** Within 4.5 standard errors, which must be as small as the technique promises. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            U ~ Uniform(0, 1); exp(U)            | Control(U, 1/2)                    | 1.718281828459045 | 3.3e-4
            U ~ Uniform(0, 1); exp(U)            | Control([U, U^2], [1/2, 1/3])      | 1.718281828459045 | 3e-5
            h = 1/2; U ~ Uniform(0, 1); exp(U)   | Control(U, h, 2 * U, 1, 3, 3)      | 1.718281828459045 | 3.3e-4
            U ~ Uniform(0, 1); 2 * U + 1         | Control(U, 1/2)                    | 2                 | 1e-9
            U ~ Uniform(0, 1); 1e-200 * exp(U)   | Control(1e9 + U, 1e9 + 1/2)        | 1.718281828459045e-200 | 3.3e-204
            Z ~ Normal(0, 1); Z > 5              | Importance(Z, Normal(5, 1))        | 2.86651571879e-7  | 4e-9
            Z ~ Normal(0, 1); Z > 30             | Importance(Z, Normal(30, 1))       | 4.906713927e-198  | 2e-199
            X ~ Normal(); Y ~ Normal(); X + Y > 6 | Importance([X, Y], [Normal(3), Normal(3)]) | 1.10452485e-5 | 2e-7
            Z ~ Iid(4, Normal()); sum(Z) > 10    | Importance(Z, Normal(2.5, 1))      | 2.86651571879e-7  | 4e-9
            Z ~ MultiNormal([0, 0], [[1, 0], [0, 1]]); sum(Z) > 6 | Importance(Z, Normal(3)) | 1.10452485e-5 | 2e-7
            M ~ Normal(); X ~ Normal(M, 1); X - M > 5 | Importance(X, Normal(M + 5, 1)) | 2.86651571879e-7 | 4e-9
            N ~ Poisson(2); s = 0; for i in 1..N { X ~ Exponential(1); s = s + X }; s | Importance(X, Exponential(0.8)) | 2 | 0.01
            X ~ Uniform(0, 1); K ~ Poisson(X); K + log(X) | Importance(X, Normal(0.5, 0.5)) | -0.5        | 0.01
            K ~ Poisson(1); K >= 10              | Importance(K, Poisson(10))         | 1.11425478e-7     | 2e-9
            Z ~ Normal(0, 1); given Z > 5; Z     | Importance(Z, Normal(5, 1))        | 5.186503967       | 2e-3
            """)
    void findsTheMeanQuietly(String model, String estimator, double truth, double mostError) {
        Report report = run(model, estimator, N, 1, 2, List.of());
        Estimate found = report.outputs().get(0);
        assertEquals(truth, found.mean(), 4.5 * found.stdError());
        assertTrue(found.stdError() > 0 && found.stdError() < mostError, found::toString);
        assertEquals(List.of(), report.warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            U ~ Uniform(0, 1); exp(U) | Control(U, 0.52)                | wrong-control
            U ~ Uniform(0, 1); exp(U) | Control(U, 1/2, U^2, 0.337)     | wrong-control
            U ~ Uniform(0, 1); exp(U) | Control(log(U - 1/2), 0)        | non-finite
            Z ~ Normal(0, 1); Z^2     | Importance(Z, Normal(0, 0.4))   | uneven-weights
            Z ~ Normal(0, 1); Z > 5   | Importance(Z, Normal(10, 1))    | uneven-weights
            B ~ Bernoulli(0.5); 1 + B | Importance(B, Bernoulli(1e-9))  | uneven-weights
            Z ~ Normal(0, 1); Z > 5   | Importance(Z, Normal(-1, 1))    | no-hits
            """)
    void warns(String model, String estimator, String code) {
        assertEquals(
                List.of(code),
                run(model, estimator, N, 1, 2, List.of()).warnings().stream()
                        .map(Warning::code)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            U ~ Uniform(0, 1)      | Control(U, U)                  | must be fixed
            U ~ Uniform(0, 1)      | Control(U, 1/2, U^2)           | no known mean
            Z ~ Normal(0, 1)       | Importance(Z, Uniform(-9, 9))  | support
            Z ~ Exponential(1)     | Importance(Z, Poisson(3))      | support
            Z ~ Poisson(1)         | Importance(Z, Normal(3, 1))    | support
            Z ~ DiscreteUniform(1, 3) | Importance(Z, Discrete([1, 3], [0.5, 0.5])) | support
            Z ~ Uniform(0, 3)      | Importance(Z, Mixture([0.5, 0.5], [Uniform(0, 1), Uniform(1.1, 3)])) | support
            M ~ Exponential(1); Z ~ Uniform(0, M) | Importance(Z, Uniform(0, 5)) | support
            Z ~ MultiNormal([0, 0], [[1, 0], [0, 1]]) | Importance(Z, Uniform(-9, 9)) | support
            Loss ~ Exponential(1)  | Importance(Los, Exponential(2)) | did you mean Loss
            """)
    void refuses(String model, String estimator, String words) {
        Mistake mistake = assertThrows(Mistake.class, () -> run(model, estimator, N, 1, 2, List.of()));
        assertTrue(String.valueOf(mistake.getMessage()).contains(words), mistake::getMessage);
    }

    /** Of 200 right 95% intervals, fewer than 178 cover in about 1 of 5,000 tries. */
    @Test
    void intervalsOfAFarQuantileAndOfASmallRegressionCover() {
        double quantile = -Math.log(1e-6);
        int quantiles = 0;
        int means = 0;
        for (int seed = 1; seed <= 200; seed++) {
            Estimate.Quantile q = run(
                            "X ~ Exponential(1)", "Importance(X, Exponential(1/14))", 2000, seed, 1, List.of(0.999999))
                    .outputs()
                    .get(0)
                    .quantiles()
                    .get(0);
            assertTrue(q.high() - q.low() < 1.5, q::toString);
            assertEquals(quantile + 1, q.tvar(), 0.5);
            quantiles += q.low() <= quantile && quantile <= q.high() ? 1 : 0;
            Estimate mean = run("X ~ Iid(4, Normal()); sum(X)", "Control([X[1], X[2], X[3]], 0)", 6, seed, 1, List.of())
                    .outputs()
                    .get(0);
            means += mean.low() <= 0 && 0 <= mean.high() ? 1 : 0;
        }
        assertTrue(quantiles >= 178 && means >= 178 && means < 200, quantiles + " and " + means);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Control(Z, 0)", "Importance(Z, Normal(1, 2))"})
    void givesOneAnswerOnAnyThreadsAndAnHonestOneFromOneReplication(String estimator) {
        String model = "Z ~ Normal(0, 1); output exp(Z), Z > 1";
        List<Double> wanted = List.of(0.1, 0.99);
        assertEquals(
                run(model, estimator, 70_000, 1, 1, wanted).outputs(),
                run(model, estimator, 70_000, 1, 3, wanted).outputs());
        assertEquals(
                Double.POSITIVE_INFINITY,
                run(model, estimator, 1, 1, 1, wanted).outputs().get(0).high());
    }

    private static Report run(String model, String estimator, long n, int seed, int threads, List<Double> quantiles) {
        Draws draws = new Draws(ModelText.typed(model), n, BigInteger.valueOf(seed), "Xoshiro");
        return Workbench.RUNNER
                .simulate(new Plan(draws, estimator, 0.95, quantiles), threads, progress -> {})
                .report();
    }
}
