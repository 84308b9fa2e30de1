package org.alea.laws.continuous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.alea.api.Arguments;
import org.alea.api.Mistake;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.RowSampler;
import org.alea.api.value.Shape;
import org.alea.api.value.Varying;
import org.alea.contracts.GuardedSource;
import org.alea.contracts.Trace;
import org.alea.laws.Laws;
import org.alea.laws.special.NormalQuantiles;
import org.alea.testing.Sources;
import org.alea.testing.law.AlternatingRows;
import org.alea.testing.law.Fit;
import org.alea.testing.law.LawCall;
import org.alea.testing.law.LawContract;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Recipes on a tape, refusals, traces and extreme parameters. */
class ContinuousTest {

    /** The values are each recipe's formula worked in Python, with SciPy's normal quantile. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Exponential(2)|logarithm|0.3|0.60198640216297",
                "Erlang(3, 2)|product|0.5 0.2 0.9|1.2039728043259",
                "Normal()|box-muller|0.3 0.6|-1.2553966949247 -0.91209908838018",
                "Normal()|polar|0.99 0.99 0.7 0.2|0.63436289900566 -0.9515443485085",
                "Normal(1, 2)|sum-of-twelve|0.25 0.25 0.25 0.25 0.25 0.25 0.25 0.25 0.25 0.25 0.25 0.25|-5",
                "Normal()|laplace-rejection|0.01 0.5 0.8 0.9|0.91629073187415",
                "Normal()|r-inversion|0.25 0.5|-0.6744897384731",
                "Gamma(5, 4)|cheng-feast|0.9 0.1 0.5 0.4|1.5520833333333",
                "Gamma(5, 4)|exponential-rejection|0.9 0.5 0.4 0.5|1.1453634148427",
                "Gamma(0.5)|ahrens-dieter|0.5 0.9 0.95 0.5 0.5 0.5|2.1337374694957 0.35042831549515",
                "Beta(2, 3)|box-rejection|0.9 0.5 0.4 0.9|0.4",
                "Cauchy(1, 2)|tangent|0.25|3",
                "Laplace(1, 2)|difference|0.2 0.6|3.1972245773362",
                "ChiSquared(2)|normal-squares|0.1 0.7|1.9173703128783",
                "Triangular(0, 8, 10)|min-max|0.7 0.2|6"
            })
    void aRecipeUsesItsTapeAndNoMore(String call, String method, String tape, String values) {
        Source source = Sources.tape(numbers(tape));
        double[] expected = numbers(values);
        assertThat(Fit.draws(((Law) Laws.call(call).create(method)).sampler(source), expected.length, 1))
                .containsExactly(expected, within(1e-12));
        assertThatThrownBy(source::uniform).hasMessageContaining("ran out");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Gamma(1)|cheng-feast|greater than 1",
                "Gamma(1e15)|exponential-rejection|at most 1e8",
                "Gamma(1)|ahrens-dieter|less than 1",
                "Erlang(1e15)|product|at most 1e6",
                "ChiSquared(2.5)|normal-squares|a whole number",
                "Beta(2, 0.5)|box-rejection|shape2",
                "Beta(1e15, 1e15)|box-rejection|at most 10000",
                "Triangular(0, 2, 1)|min-max|mode is 2"
            })
    void whatCannotBeServedIsRefused(String call, String method, String message) {
        assertThatThrownBy(() -> Laws.call(call).create(method))
                .isInstanceOf(Mistake.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Beta(1e-4, 1e-4)",
                "Beta(1e-300, 1e-300)",
                "Beta(1e-300, 2)",
                "Beta(3, 1e-30)",
                "Beta(1e-3, 1e15)",
                "Beta(1e15, 1e15)",
                "Beta(1e15, 2)",
                "Beta(100, 1e300)",
                "Beta(1e300, 1e300)",
                "StudentT(0.01)",
                "StudentT(1e-300)",
                "StudentT(1e12)",
                "StudentT(inf)",
                "FisherF(1e-3, 1e-3)",
                "FisherF(1e-300, 5)",
                "FisherF(3, inf)",
                "FisherF(1e12, 1e12)",
                "ChiSquared(1e-300)",
                "ChiSquared(1e20)",
                "Erlang(1e15)",
                "Weibull(1e-3)",
                "Weibull(1e-300)",
                "Weibull(1e15, 3)",
                "Rayleigh(1e-300)",
                "Cauchy(0, 1e-5)",
                "Laplace(0, 1e300)",
                "Logistic(0, 1e-300)",
                "Triangular(2, 2, 2)",
                "Triangular(0, 1e-300, 1e300)",
                "Pert(0, 0, 1e-300)"
            })
    void nothingHangsOrGivesNaN(String call) {
        Law law = Laws.law(call);
        assertAll(call, () -> LawContract.assertSoundEverywhere(law), () -> LawContract.assertQuantilesInvert(law));
        assertThat(law.mean() + law.variance())
                .as(call)
                .matches(sum -> !sum.isNaN() || call.startsWith("Cauchy") || call.startsWith("StudentT"));
        for (int block : new int[] {1, 1000}) {
            assertThat(Fit.draws(law.sampler(Sources.seeded(1)), 1000, block))
                    .as(call)
                    .doesNotContain(Double.NaN);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Gamma(5, 4)|marsaglia-tsang",
                "Gamma(0.3, 4)|marsaglia-tsang",
                "ChiSquared(3)|marsaglia-tsang",
                "Gamma(5, 4)|cheng-feast",
                "Normal(10, 2)|laplace-rejection"
            })
    void theCandidateThatATraceAcceptsIsTheValue(String call, String method) {
        List<Double> accepted = new ArrayList<>();
        Trace trace = new Trace() {
            @Override
            public void uniform(double u) {}

            @Override
            public void bits(long bits) {}

            @Override
            public void verdict(double[] candidate, boolean kept) {
                if (kept) {
                    accepted.add(candidate[0]);
                }
            }

            @Override
            public void given(boolean kept) {}
        };
        double[] draws = Fit.draws(
                ((Law) Laws.call(call).create(method)).sampler(new GuardedSource(Sources.generator(1), trace)),
                2000,
                1);
        assertThat(accepted.stream().mapToDouble(x -> x).toArray()).containsExactly(draws);
    }

    @ParameterizedTest
    @ValueSource(strings = {"box-muller", "polar"})
    void theSpareNormalServesTheNextRow(String method) {
        LawCall even = Laws.call("Normal(0, 1)");
        RowSampler sampler = even.provider()
                .rowSampler(
                        new Arguments(
                                Map.of("mean", new Varying(Shape.SCALAR), "sd", new Varying(Shape.SCALAR)), method),
                        new AlternatingRows(even, Laws.call("Normal(10, 2)"), Sources.tape(0.3, 0.6)))
                .orElseThrow();
        double[][] out = new double[1][1];
        sampler.fill(new int[] {0}, out, 1);
        sampler.fill(new int[] {1}, out, 1);
        assertThat(out[0][0])
                .isEqualTo(10 + 2 * Fit.draws(((Law) even.create(method)).sampler(Sources.tape(0.3, 0.6)), 2, 2)[1]);
    }

    @Test
    void theNormalQuantileAgreesWithCommonsAndWithItsBlockForm() {
        double[] p = IntStream.range(0, 1000)
                .mapToDouble(i -> i < 500 ? i / 499.0 : StrictMath.pow(0.25, i - 499))
                .toArray();
        double[] block = p.clone();
        new NormalQuantiles().invert(block, block.length);
        for (int i = 0; i < p.length; i++) {
            double expected = -Math.sqrt(2) * InverseErfc.value(2 * p[i]);
            assertThat(block[i])
                    .isEqualTo(NormalQuantiles.of(p[i]))
                    .isCloseTo(expected, within(Double.isFinite(expected) ? 2e-15 * Math.abs(expected) : 0));
        }
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }
}
