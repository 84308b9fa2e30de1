package org.alea.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.alea.api.Mistake;
import org.alea.api.law.Law;
import org.alea.api.law.Sampler;
import org.alea.testing.Sources;
import org.alea.testing.law.Fit;
import org.alea.testing.law.LawContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The laws on whole numbers: their recipes on a tape, their jumps, and the edges of their parameters. */
class CountsTest {

    /** Each tape is used up exactly: one uniform fewer would not do. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Bernoulli(0.25)        | threshold     | 0.25 0.26 0.1           | 1 0 1
            Bernoulli(0.25)        | inversion     | 0.75 0.76               | 0 1
            Binomial(3, 0.5)       | bernoulli-sum | 0.5 0.6 0.1 0.9 0.8 0.7 | 2 0
            DiscreteUniform(1, 6)  | floor         | 0 0.5 0.49 1            | 1 4 3 6
            DiscreteUniform(0, 99) | floor         | 0.29 0.57 0.579         | 29 57 57
            Geometric(0.1)         | logarithm     | 0.95 0.5 0.81           | 1 7 3
            Geometric0(0.5)        | logarithm     | 0.6 0.125               | 0 3
            Geometric(0.3)         | trials        | 0.9 0.31 0.3 0.2        | 3 1
            Geometric0(0.3)        | trials        | 0.9 0.31 0.3 0.2        | 2 0
            Poisson(2)             | product       | 0.9 0.5 0.2 0.1         | 2 0
            Poisson(1000)          | product       | 1e-200 1e-200 1e-34 0.1 | 3
            Poisson(2)             | arrivals      | 0.5 0.5 0.5 0.1         | 2 0
            """)
    void recipesMatchACalculationOnPaper(String call, String method, String tape, String values) {
        Law law = (Law) Laws.call(call).create(method);
        double[] uniforms = numbers(tape);
        double[] expected = numbers(values);
        assertThat(Fit.draws(law.sampler(Sources.tape(uniforms)), expected.length, expected.length))
                .containsExactly(expected);
        Sampler starved = law.sampler(Sources.tape(Arrays.copyOf(uniforms, uniforms.length - 1)));
        assertThatThrownBy(() -> Fit.draws(starved, expected.length, 1)).isInstanceOf(Mistake.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Bernoulli(0)",
                "Bernoulli(1)",
                "Bernoulli(1e-300)",
                "Binomial(0, 0.3)",
                "Binomial(5, 0)",
                "Binomial(5, 1)",
                "Binomial(9e15, 0.5)",
                "Binomial(1e15, 1e-300)",
                "Binomial(1e15, 0.9999999999999999)",
                "Geometric(1)",
                "Geometric0(1)",
                "Geometric(1e-300)",
                "NegativeBinomial(0, 0.5)",
                "NegativeBinomial(3, 1)",
                "NegativeBinomial(3, mu=0)",
                "NegativeBinomial(1e-300, 0.5)",
                "NegativeBinomial(1e-8, mu=1e15)",
                "NegativeBinomial(2, 1e-200)",
                "NegativeBinomial(1e200, mu=3)",
                "NegativeBinomial(1e15, 0.5)",
                "Hypergeometric(0, 0, 0)",
                "Hypergeometric(5, 0, 3)",
                "Hypergeometric(5, 4, 9)",
                "Hypergeometric(1, 1, 1)",
                "Hypergeometric(4e15, 4e15, 4e15)",
                "Hypergeometric(1, 9e15, 1)",
                "DiscreteUniform(-3, -3)",
                "DiscreteUniform(9007199254740990, 9007199254740992)",
                "BetaBinomial(0, 1, 1)",
                "BetaBinomial(10, 1e-300, 1e-300)",
                "BetaBinomial(1e15, 1e-300, 1e300)",
                "BetaBinomial(1e15, 1e300, 1e300)",
                "BetaBinomial(9e15, 1, 1)",
                "BetaBinomial(1e9, 0.001, 0.001)",
                "Logarithmic(0)",
                "Logarithmic(1e-300)",
                "Logarithmic(0.9999999999999999)",
                "Zipf(1, 2)",
                "Zipf(9007199254740992, 0)",
                "Zipf(1e15, 1e300)",
                "Zipf(1e15, 1.000000000001)",
                "Wilcoxon(1, 1)",
                "Wilcoxon(2, 9000)",
                "PoissonInverseGaussian(1e-100, 1e100)",
                "PoissonInverseGaussian(1e-100, 1e-100)",
                "PoissonInverseGaussian(1e15, 1e100)",
                "PoissonInverseGaussian(1e6, 1e-10)",
                "PoissonInverseGaussian(1e9, 1e9)",
                "PoissonInverseGaussian(1e15, 1)"
            })
    void nothingHangsOrGivesNaN(String call) {
        Law law = Laws.law(call);
        LawContract.assertSoundEverywhere(law);
        LawContract.assertQuantilesInvert(law);
        assertThat(law.variance()).isNotNegative();
        double least = law.quantile(1e-9);
        double greatest = law.inverseSurvival(1e-9);
        for (int block : new int[] {1, 1000}) {
            assertThat(Arrays.stream(Fit.draws(law.sampler(Sources.seeded(1)), 1000, block))
                            .boxed())
                    .allMatch(x -> x >= least && x <= greatest);
        }
    }

    /** The second pass comes after enough searches for the guide table to have taken over. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Binomial(25, 0.5)",
                "Binomial(1e15, 0.3)",
                "Geometric(0.01)",
                "NegativeBinomial(0.4, 0.1)",
                "Hypergeometric(4000, 6000, 500)",
                "Hypergeometric(4e9, 6e9, 3e9)",
                "DiscreteUniform(1, 9e15)",
                "BetaBinomial(300, 0.5, 0.5)",
                "Logarithmic(0.99)",
                "Zipf(1000, 1)",
                "Zipf(1e12, 0.5)",
                "Wilcoxon(20, 30)",
                "PoissonInverseGaussian(20, 30)"
            })
    void aCountIsTheQuantileOfItsOwnTails(String call) {
        Law law = Laws.law(call);
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 1; i < 100; i++) {
                double k = Math.min(law.quantile(i / 100.0), law.support().max() - 1);
                assertThat(law.quantile(law.cdf(k))).isEqualTo(k);
                assertThat(law.inverseSurvival(law.survival(k))).isEqualTo(k);
                assertThat(law.quantile(law.cdf(k) + 0.9 * law.density(k + 1))).isEqualTo(k + 1);
            }
        }
    }

    @Test
    void tiesThatAreExactOnPaperGoToTheLowerCount() {
        for (int n = 1; n < 400; n += 2) {
            for (String call : List.of(
                    "Binomial(" + n + ", 0.5)",
                    "Hypergeometric(500, 500, " + n + ")",
                    "BetaBinomial(" + n + ", 2.5, 2.5)")) {
                assertThat(Laws.law(call).quantile(0.5)).as(call).isEqualTo((n - 1) / 2.0);
            }
        }
    }

    @Test
    void alternativeParametersGiveTheSameLaw() {
        assertThat(Laws.law("NegativeBinomial(5, mu=1.25)").density(0)).isCloseTo(0.32768, within(1e-14));
        assertThat(Laws.law("NegativeBinomial(1e200, mu=3)").cdf(1)).isCloseTo(4 * Math.exp(-3), within(1e-14));
        assertThat(Laws.law("PoissonInverseGaussian(2, dispersion=4)").variance())
                .isEqualTo(34);
    }

    @Test
    void samplesTooLargeToCountCanStillBeDrawn() {
        Law law = Laws.law("Wilcoxon(500, 600)");
        assertThatThrownBy(() -> law.cdf(1000)).isInstanceOf(Mistake.class).hasMessageContaining("samples of 400");
        Fit.assertMean(Fit.draws(law.sampler(Sources.seeded(1)), 2000, 1000), 150_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Poisson(1e15)                | product       | lambda must be at most
            Binomial(1e15, 0.3)          | bernoulli-sum | size must be at most
            Geometric(1e-17)             | trials        | 1 / prob must be at most
            Hypergeometric(3, 4, 8)      | table         | draws must be at most white + black, which is 7
            DiscreteUniform(2, 1)        | floor         | min is 2 and max is 1
            Logarithmic(1)               | table         | less than 1
            NegativeBinomial(1e9, 1e-299)| table         | must be at most 1e300
            """)
    void whatCannotBeServedIsRefusedBeforeTheRun(String call, String method, String message) {
        assertThatThrownBy(() -> Laws.call(call).create(method))
                .isInstanceOf(Mistake.class)
                .hasMessageContaining(message);
    }

    private static double[] numbers(String text) {
        return Pattern.compile(" +")
                .splitAsStream(text)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
