package org.alea.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.alea.api.Mistake;
import org.alea.api.Warning;
import org.alea.api.estimator.Estimate;
import org.alea.contracts.Dependence;
import org.alea.contracts.Dependence.Correlations;
import org.alea.contracts.Dependence.Influence;
import org.alea.contracts.Dependence.Ranking;
import org.alea.contracts.Draws;
import org.alea.contracts.ModelText;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Reference values are worked out from each model's variance decomposition. Indices must be within 4.5 of their errors. */
class SensitivityTest {
    private static final Dependence DEPENDENCE = Workbench.COMPONENTS.service(Dependence.class);
    private static final int N = 40_000;

    @Test
    void findsTheIndicesOfIshigamisFunctionFarFromZero() {
        Ranking ranking = rank("A ~ Uniform(-pi, pi); B ~ Uniform(-pi, pi); C ~ Uniform(-pi, pi)\n"
                + "1e12 + sin(A) + 7 * sin(B)^2 + 0.1 * C^4 * sin(A)");
        double a = Math.pow(1 + Math.pow(Math.PI, 4) / 50, 2) / 2;
        double b = 49.0 / 8;
        double ac = Math.pow(Math.PI, 8) * 8 / 22500;
        double all = a + b + ac;
        assertThat(ranking.inputs()).extracting(Influence::name).containsExactly("A", "B", "C");
        expect(ranking, "A", a / all, (a + ac) / all);
        expect(ranking, "B", b / all, b / all);
        expect(ranking, "C", 0.0, ac / all);
        assertThat(ranking.run().warnings()).isEmpty();
    }

    @Test
    void groupsVectorsAndLoopsAndKeepsUnusedDraws() {
        Ranking ranking = rank("U ~ Normal(); V ~ Iid(3, Normal()); s = 0; for k in 1..5 { W ~ Normal(); s = s + W }\n"
                + "K ~ Compound(Poisson(2), Constant(1)); 1e200 * (sum(V) + s + K)");
        expect(ranking, "W", 0.5, 0.5);
        expect(ranking, "V", 0.3, 0.3);
        expect(ranking, "K", 0.2, 0.2);
        assertThat(input(ranking, "U").total()).isZero();
        assertThat(input(ranking, "V").rankCorrelation()).isNull();
        assertThat(input(ranking, "W").rankCorrelation()).isNull();
    }

    @Test
    void takesTheUniformBehindADependentDrawAsItsInput() {
        Ranking ranking = rank("M ~ Normal(0, 2); X ~ Normal(M, 1); X");
        expect(ranking, "M", 0.8, 0.8);
        expect(ranking, "X", 0.2, 0.2);
        assertThat(input(ranking, "X").rankCorrelation()).isEqualTo(1);
        assertThat(input(ranking, "M").rankCorrelation())
                .isCloseTo(6 / Math.PI * Math.asin(Math.sqrt(0.8) / 2), within(0.01));
        assertThat(ranking.run().warnings()).extracting(Warning::code).containsExactly("dependent-inputs");
    }

    @Test
    void givesOnlyTheIndicesThatHaveAMeaningWhereADrawCannotBeHeld() {
        // The variances are 3 between counts, 3 within, and 4 from Z.
        for (String sum : List.of(
                "X ~ Compound(Constant(N), Normal(1, 1)); s = X",
                "s = 0; for k in 1..N { X ~ Normal(1, 1); s = s + X }")) {
            Ranking ranking = rank("N ~ Poisson(3); Z ~ Normal(0, 2); " + sum + "; s + Z");
            expect(ranking, "N", 0.3, null);
            expect(ranking, "X", null, 0.3);
            expect(ranking, "Z", 0.4, 0.4);
            assertThat(ranking.run().warnings()).extracting(Warning::code).containsExactly("dependent-inputs");
        }
    }

    @Test
    void givesRankCorrelationsOfTheKeptRowsUnderACondition() {
        Ranking ranking = rank("X ~ Uniform(); Y ~ Uniform(); given X + Y < 1; -X");
        assertThat(input(ranking, "X").rankCorrelation()).isEqualTo(-1);
        // On the triangle, 12 E[(1 - X)^2 (1 - Y)^2] - 3 = -7/15.
        assertThat(input(ranking, "Y").rankCorrelation()).isCloseTo(7.0 / 15, within(0.02));
        expect(ranking, "X", null, null);
        assertThat(ranking.run().warnings()).extracting(Warning::code).containsExactly("dependent-inputs");
    }

    @Test
    void sharesRanksBetweenTies() {
        assertThat(input(rank("U ~ Uniform(); U > 0.5"), "U").rankCorrelation())
                .isCloseTo(Math.sqrt(0.75), within(0.001));
    }

    @Test
    void standardErrorsMatchTheSpreadOverSeeds() {
        int seeds = 200;
        double first = 0;
        double total = 0;
        for (int seed = 0; seed < seeds; seed++) {
            Draws draws = new Draws(
                    ModelText.typed("X ~ Normal(0, 2); Y ~ Normal(); X + Y"),
                    1000,
                    BigInteger.valueOf(seed),
                    "Xoshiro");
            Influence x = input(DEPENDENCE.sensitivity(draws, null, 1, now -> {}), "X");
            first += Math.pow(score(x.firstOrder(), x.firstOrderStdError(), 0.8), 2) / seeds;
            total += Math.pow(score(x.total(), x.totalStdError(), 0.8), 2) / seeds;
        }
        assertThat(first).isBetween(0.7, 1.4);
        assertThat(total).isBetween(0.7, 1.4);
    }

    @Test
    void aSeedMeansOneAnswerOnAnyNumberOfThreads() {
        Draws draws = draws(
                "T ~ Gamma(5, 4); X ~ Normal(T, 1); S ~ Compound(Poisson(T), Exponential(1)); output T, R = S + X");
        assertThat(DEPENDENCE.sensitivity(draws, "R", 3, now -> {}).inputs())
                .isEqualTo(DEPENDENCE.sensitivity(draws, "R", 1, now -> {}).inputs());
        assertThat(DEPENDENCE.correlations(draws, 3, now -> {}))
                .isEqualTo(DEPENDENCE.correlations(draws, 1, now -> {}));
    }

    @Test
    void refusesOrWarnsWhereThereIsNoVarianceToShare() {
        assertThatThrownBy(() -> rank("Normal()")).isInstanceOf(Mistake.class).hasMessageContaining("no named draw");
        assertThatThrownBy(() -> rank("X ~ Normal(); 3"))
                .isInstanceOf(Mistake.class)
                .hasMessageContaining("the same in all");
        assertThatThrownBy(() -> rank("X ~ Normal(); log(X)"))
                .isInstanceOf(Mistake.class)
                .hasMessageContaining("NaN");
        assertThat(rank("X ~ Cauchy(0, 1); Y ~ Normal(); X + Y").run().warnings())
                .extracting(Warning::code)
                .containsExactly("heavy-tail");
    }

    @Test
    void correlatesOutputsFarFromZeroAndExplainsAConstant() {
        Correlations found = DEPENDENCE.correlations(
                draws("X ~ Normal(); Y ~ Normal(); output X, far = 1e12 - 3 * X + 4 * Y, fixed = 0.1"), 2, now -> {});
        assertThat(found.matrix().get(0).get(0)).isEqualTo(1);
        assertThat(found.matrix().get(0).get(1))
                .isCloseTo(-0.6, within(0.015))
                .isEqualTo(found.matrix().get(1).get(0));
        assertThat(found.matrix().get(2)).allMatch(each -> each.isNaN());
        assertThat(found.warnings())
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("of fixed are NaN");
        assertThatThrownBy(() -> DEPENDENCE.checkCorrelations(ModelText.typed("Normal()")))
                .hasMessageContaining("from 2 to 100");
    }

    @Test
    void correlationsComeFromTheReplicationsOfPlain() {
        String model = "X ~ Exponential(1); Y ~ Normal(X, 1); output X, Y, S = X + Y";
        double[] variances = Workbench.simulate(model, N).report().outputs().stream()
                .mapToDouble(Estimate::variance)
                .toArray();
        double implied = (variances[2] - variances[0] - variances[1]) / (2 * Math.sqrt(variances[0] * variances[1]));
        assertThat(DEPENDENCE
                        .correlations(draws(model), 2, now -> {})
                        .matrix()
                        .get(0)
                        .get(1))
                .isCloseTo(implied, within(1e-12));
    }

    private static Draws draws(String model) {
        return new Draws(ModelText.typed(model), N, BigInteger.ONE, "Xoshiro");
    }

    private static Ranking rank(String model) {
        return DEPENDENCE.sensitivity(draws(model), null, 2, now -> {});
    }

    private static Influence input(Ranking ranking, String name) {
        return ranking.inputs().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static void expect(Ranking ranking, String name, @Nullable Double firstOrder, @Nullable Double total) {
        Influence input = input(ranking, name);
        expect(input.firstOrder(), input.firstOrderStdError(), firstOrder);
        expect(input.total(), input.totalStdError(), total);
    }

    private static void expect(@Nullable Double found, @Nullable Double error, @Nullable Double truth) {
        if (truth == null) {
            assertThat(found).isNull();
        } else {
            assertThat(error).isLessThan(0.01);
            assertThat(score(found, error, truth)).isBetween(-4.5, 4.5);
        }
    }

    private static double score(@Nullable Double found, @Nullable Double error, double truth) {
        return (Objects.requireNonNull(found) - truth) / Objects.requireNonNull(error);
    }
}
