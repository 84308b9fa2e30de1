package org.alea.integration;

import static org.alea.integration.Workbench.agrees;
import static org.alea.integration.Workbench.compile;
import static org.alea.integration.Workbench.estimate;
import static org.alea.integration.Workbench.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.alea.api.estimator.Estimate;
import org.alea.contracts.CompiledModel;
import org.alea.contracts.ModelText;
import org.alea.testing.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Means and standard deviations are closed forms. */
class RandomModelsTest {
    private static final int N = 100_000;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X ~ Normal(); Y ~ Normal(); X - Y | 0 | sqrt(2)
            Normal | 0 | 1
            Normal(3, 2, method = "inversion") | 3 | 2
            T ~ Gamma(5, 4); Poisson(T) | 1.25 | 1.25
            T ~ Gamma(5, 4); Poisson(T, method = "inversion") | 1.25 | 1.25
            Poisson(Gamma(5, 4)) | 1.25 | 1.25
            Compound(Poisson(Gamma(5, 4)), 2) | 2.5 | 2.5
            X ~ Iid(4, Normal(Normal(), 1)); sum(X) | 0 | sqrt(8)
            M ~ Normal(); X ~ Iid(4, Normal(M, 1)); sum(X) | 0 | sqrt(20)
            M ~ Normal(); Compound(Poisson(2), Normal(M, 1)) | 0 | sqrt(8)
            N ~ Poisson(3); Compound(N, Uniform()) | 1.5 | 1
            X ~ Normal([1, 2], [3, 4]); sum(X) | 3 | 5
            U ~ Uniform(); Discrete([0, 1], [1 - U, U]) | 0.5 | 0.5
            Discrete([0, Uniform(0, 2)], [1, 1]) | 0.5 | sqrt(5 / 12)
            N ~ Poisson(3); S = 0; for k in 1..N { U ~ Uniform(); S = S + U }; S | 1.5 | 1
            N ~ Poisson(3); S = 0; for k in 1..N { M ~ Poisson(2); for j in 1..M { S = S + 1 } }; S | 6 | sqrt(18)
            N ~ Poisson(2); S = 0; for k in 1..N { Z ~ Iid(2, Normal()); S = S + Z }; S[2] | 0 | sqrt(2)
            N ~ Poisson(4); for k in 1..N { U ~ Uniform(); given U < 0.5 }; N | 2 | sqrt(2)
            X ~ Normal(); given X > 0 | sqrt(2 / pi) | sqrt(1 - 2 / pi)
            S ~ Normal(); given S > 0; Normal(0, S) | 0 | 1
            U ~ Uniform(); if(U < 0.5, Normal(-1, 1), Normal(1, 1)) | 0 | sqrt(2)
            S ~ Normal(); if(S > 0, Normal(0, S), 0) | 0 | sqrt(1 / 2)
            I ~ Discrete(1..4); if(I <= 2, Normal([2, -2][I], 1), 0) | 0 | sqrt(2.5)
            I ~ Discrete(1..2); [Normal(-1, 1), Normal(1, 1)][I] | 0 | sqrt(2)
            U ~ Uniform(-1, 1); if(U > 0, quantile(Exponential(1), U), 0) | 0.5 | sqrt(0.75)
            U ~ Iid(2, Uniform(-1, 1)); sum(if(U > 0, quantile(Exponential(1), U), 0)) | 1 | sqrt(1.5)
            M ~ Normal(); cdf(Normal(M, 1), 0) | 0.5 | sqrt(1 / 12)
            """)
    void hasTheRightMoments(String model, String mean, String sd) {
        Estimate estimate = estimate(model, N);
        assertThat(agrees(estimate, N, Workbench.numbers(mean)[0], Workbench.numbers(sd)[0]))
                .as("%s", estimate)
                .isTrue();
    }

    @Test
    void theCheckFailsOnAWrongModel() {
        assertThat(agrees(estimate("Normal(0.03, 1)", N), N, 0, 1)).isFalse();
        assertThat(agrees(estimate("Poisson(1.25)", N), N, 1.25, 1.25)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "X ~ Normal(); X - X == 0",
                "N ~ Poisson(5); S = 0; for k in 1..N { S = S + k }; S == N * (N + 1) / 2",
                "A ~ Poisson(3); B ~ Poisson(3); S = 0; for k in A..B { S = S + 1 }; S == max(B - A + 1, 0)",
                "N ~ Poisson(5); a = 0; b = 1; for k in 1..N { t = a; a = b; b = t }; a == N % 2",
                "N ~ Discrete(0..4); X ~ Iid(4, Normal()); S = 0; for k in 1..N { S = S + X[k] }; abs(S - sum(X * (1..4 <= N))) < 1e-12",
                "X ~ Normal(); S = 0; for k in 1..5000 { S = S + k * (X < inf) }; S == 12502500",
                "X ~ Normal(); S = 0; for k in 1..5000 { S = S + length(1..k % 3) * (X < inf) }; S == 5001",
                "X ~ Normal(); Y = 2 * X; given X > 0; Z ~ Normal(); given Z > X; Y == 2 * X and Z > 0",
                "I ~ Discrete(1..2); J ~ Discrete(1..3); [[1, 2, 3], [4, 5, 6]][I, J] == 3 * (I - 1) + J",
                "I ~ Discrete(1..5); I > 3 or [7, 7, 7][I] == 7",
                "X ~ Normal(); if(X > 0, log(X), 0) < inf"
            })
    void holdsInEveryReplication(String claim) {
        assertThat(estimate(claim, 3000).min()).isEqualTo(1);
    }

    @Test
    void operatorsGiveTheSameBitsOnColumnsAsOnConstants() {
        String[] operands = {"-2.5", "0", "0.5", "3", "1.1", "inf", "log(-1)"};
        for (String operator : "+ - * / % ^ < <= > >= == != and or".split(" ")) {
            for (String a : operands) {
                for (String b : operands) {
                    double expected = Workbench.numbers("(%s) %s (%s)".formatted(a, operator, b))[0];
                    String model =
                            "U ~ Uniform(); a = %s; b = %s; A = if(U < 2, a, 9); B = if(U < 2, b, 9); ".formatted(a, b)
                                    + "[A ? B, A ? b, a ? B]".replace("?", operator);
                    assertThat(rows(compile(model), Sources.seeded(1), 1).get(0))
                            .as(model)
                            .containsExactly(expected, expected, expected);
                }
            }
        }
    }

    @Test
    void aSequenceIsUsedReplicationByReplication() {
        CompiledModel model = compile("X ~ Uniform(); given X > 0.2; Y ~ Uniform(); output X, Y");
        assertThat(rows(model, Sources.tape(0.5, 0.6, 0.1, 0.7, 0.8), 2))
                .containsExactly(new double[] {0.5, 0.6}, new double[] {0.7, 0.8});
    }

    @Test
    void aLongerSampleStartsWithTheShorterOne() {
        CompiledModel model = compile("X ~ Gamma(2); given X > 1; Y ~ Poisson(X); output X, Y");
        assertThat(rows(model, Sources.seeded(3), 2500).subList(0, 7))
                .containsExactlyElementsOf(rows(model, Sources.seeded(3), 7));
    }

    @Test
    void threadsDoNotChangeTheResult() {
        ModelText model = ModelText.typed(
                "N ~ Poisson(Gamma(2)); S = 0; for k in 1..N { Z ~ Normal(); S = S + Z }; given S > 0; S");
        assertThat(Workbench.simulate(model, 70_001, 5).report())
                .isEqualTo(Workbench.simulate(model, 70_001, 1).report());
    }

    @Test
    void outputsKeepTheirNames() {
        assertThat(compile("X ~ Normal(); Z ~ Iid(2, Normal()); output X, Z, big = X > 1, 2 * X, -X")
                        .outputs())
                .containsExactly("X", "Z[1]", "Z[2]", "big", "result", "result2");
        assertThat(compile("P ~ Iid(1, Iid(2, Normal()))").outputs()).containsExactly("P[1,1]", "P[1,2]");
        assertThat(compile("Normal()").outputs()).containsExactly("result");
    }

    @Test
    void aSettingReplacesADefinitionOrADraw() {
        String text = "a = 1; X ~ Normal(); b = 2 * a; b + X";
        ModelText model = new ModelText(text, "", "/", Map.of("a", "2 + 3", "X", "7"));
        assertThat(Workbench.simulate(model, 10, 1).report().outputs().get(0).mean())
                .isEqualTo(17);
        assertThatThrownBy(() -> Workbench.LANGUAGE.compile(new ModelText(text, "", "/", Map.of("A", "1"))))
                .hasMessageContaining("does not define \"A\"; did you mean a?");
    }

    @Test
    void longVectorsShrinkTheBlock() {
        assertThat(compile("X ~ Iid(128, Normal()); sum(X)").blockSize()).isEqualTo(1024);
        assertThat(compile("X ~ Iid(10000, Normal()); sum(X)").blockSize()).isEqualTo(8);
    }
}
