package org.alea.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.alea.api.Warning;
import org.alea.api.law.Law;
import org.alea.contracts.GoodnessOfFit;
import org.alea.contracts.GoodnessOfFit.Cell;
import org.alea.contracts.GoodnessOfFit.ChiSquared;
import org.alea.contracts.GoodnessOfFit.Findings;
import org.alea.contracts.GoodnessOfFit.Hypothesis;
import org.alea.contracts.GoodnessOfFit.Outcome;
import org.alea.contracts.GoodnessOfFit.Resampling;
import org.alea.testing.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoodnessOfFitTest {
    private static final GoodnessOfFit TESTS = Workbench.COMPONENTS.service(GoodnessOfFit.class);
    private static final double[] SIX = {0.11, 0.25, 0.4, 0.62, 0.93, 1.5};
    private static final double NONE = Double.NEGATIVE_INFINITY;

    /** From SciPy's kstest and cramervonmises. */
    @Test
    void aGivenLawAgreesWithSciPy() {
        Findings found = given(SIX, "Exponential(2)");
        assertThat(Objects.requireNonNull(found.ks()).statistic()).isCloseTo(0.226802673621, within(1e-11));
        assertThat(p(found)[0]).isCloseTo(0.856335300742, within(1e-10));
        assertThat(p(found)[1]).isCloseTo(0.64358486856, within(1e-7));
        assertThat(found.omitted()).containsOnlyKeys("chiSquared");
        assertThat(found.warnings()).isEmpty();
    }

    /** Of 200 uniform p-values, the mean has a standard error of 0.02, and the count up to 0.1 one of 4.2. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Gamma(2, 3); Gamma(2, 3); 0",
                "Poisson(4); Poisson(4); 0",
                "LogNormal(1, 2); LogNormal; 19",
                "Poisson(4); Poisson; 19"
            })
    void pValuesAreUniformUnderTheRightLaw(String truth, String law, int samples) {
        double[][] p = new double[200][];
        Arrays.setAll(p, seed -> p(test(draws(truth, 60, seed), law, NONE, samples, 1000 + seed, 1)));
        for (int test = 0; test < p[0].length; test++) {
            int column = test;
            double[] values = Arrays.stream(p).mapToDouble(row -> row[column]).toArray();
            assertThat(Arrays.stream(values).sum() / 200).isCloseTo(samples == 0 ? 0.5 : 0.525, within(0.07));
            assertThat(Arrays.stream(values).filter(x -> x <= 0.1).count()).isBetween(7L, 35L);
        }
    }

    @Test
    void aWrongLawIsRejected() {
        double[] values = draws("LogNormal(0, 1.5)", 500, 1);
        assertThat(Arrays.stream(p(given(values, "Exponential(0.5)"))))
                .hasSize(4)
                .allMatch(p -> p < 1e-3);
        assertThat(p(test(values, "Exponential", NONE, 99, 1, 2))).containsOnly(0.01);
    }

    @Test
    void threadsDoNotChangeTheAnswer() {
        double[] values = draws("Gamma(2, 3)", 80, 2);
        assertThat(test(values, "Gamma", NONE, 99, 7, 3)).isEqualTo(test(values, "Gamma", NONE, 99, 7, 1));
    }

    /** The exponential law has no memory, so a deductible must act as a shift of the data. */
    @Test
    void aDeductibleConditionsTheLaw() {
        double[] shifted = Arrays.stream(SIX).map(x -> x + 3).toArray();
        assertThat(p(test(shifted, "Exponential(2)", 3, 0, 1, 1)))
                .containsExactly(p(given(SIX, "Exponential(2)")), within(1e-9));
        assertThat(p(test(shifted, "Exponential", 3, 499, 1, 2)))
                .containsExactly(p(test(SIX, "Exponential", NONE, 499, 1, 2)), within(0.1));
        assertThatThrownBy(() -> test(SIX, "Exponential", 1, 0, 1, 1)).hasMessageContaining("0.11 is below");
    }

    @Test
    void cellsThatExpectExactlyFiveAreNotPooled() {
        double[] rolls = new double[30];
        Arrays.setAll(rolls, i -> i < 6 ? 6 : 1 + i % 6);
        ChiSquared found = Objects.requireNonNull(
                given(rolls, "Discrete([1, 2, 3, 4, 5, 6])").chiSquared());
        assertThat(found.cells()).extracting(Cell::observed).containsExactly(4L, 4L, 4L, 4L, 4L, 10L);
        assertThat(found.statistic()).isCloseTo(6, within(1e-9));
        assertThat(found.p()).isCloseTo(0.3062189184, within(1e-9));
    }

    @Test
    void aMixtureHasCellsOfEqualProbability() {
        String law = "Mixture([0.7, 0.3], [Normal(-3, 1), Exponential(0.1)])";
        assertThat(Objects.requireNonNull(given(draws(law, 40, 1), law).chiSquared())
                        .cells())
                .hasSize(8)
                .allMatch(cell -> Math.abs(cell.expected() - 5) < 1e-6);
    }

    @Test
    void anImpossibleValueIsNamed() {
        Findings found = given(new double[] {-1.5, 2, 3}, "Exponential(1)");
        assertThat(p(found)).containsExactly(0, 0, 0);
        assertThat(found.warnings()).anyMatch(warning -> warning.message().contains("-1.5"));
        assertThat(given(new double[] {1, 2.5}, "Poisson(2)").warnings())
                .anyMatch(warning -> warning.message().contains("2.5"));
    }

    @Test
    void pastedEstimatesAndTiesWarn() {
        assertThat(given(SIX, "Exponential(1.5748)").warnings())
                .extracting(Warning::code)
                .containsExactly("fitted-parameters");
        assertThat(given(draws("Poisson(9)", 50, 1), "Normal(10, 3)").warnings())
                .extracting(Warning::code)
                .containsExactly("ties");
    }

    private static double[] draws(String law, int n, int seed) {
        double[] values = new double[n];
        ((Law) Workbench.value(law)).sampler(Sources.seeded(seed)).fill(values, n);
        return values;
    }

    private static Findings given(double[] values, String law) {
        return test(values, law, NONE, 0, 1, 1);
    }

    private static Findings test(double[] values, String law, double deductible, int samples, int seed, int threads) {
        OptionalInt count = samples == 0 ? OptionalInt.empty() : OptionalInt.of(samples);
        return TESTS.test(
                values,
                new Hypothesis(law, System.getProperty("user.dir"), deductible),
                new Resampling(count, BigInteger.valueOf(seed), "Xoshiro", threads),
                progress -> {});
    }

    /** The p-values of the tests that were made. */
    private static double[] p(Findings found) {
        return Stream.concat(
                        Stream.of(found.ks(), found.cramerVonMises(), found.andersonDarling())
                                .filter(Objects::nonNull)
                                .map(Outcome::p),
                        Stream.ofNullable(found.chiSquared()).map(ChiSquared::p))
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}
