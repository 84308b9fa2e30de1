package org.alea.laws.losses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.laws.Laws;
import org.alea.laws.sampling.ExponentialZiggurat;
import org.alea.laws.sampling.MarsagliaTsang;
import org.alea.testing.Sources;
import org.alea.testing.law.Fit;
import org.alea.testing.law.LawContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The laws of losses at the edges of their parameters, and their recipes on a tape. */
class LossesTest {
    private static final List<String> SIZES = List.of("1e-300", "1e-5", "1", "1e7", "1e300");

    static Stream<String> extremes() {
        Stream<String> pairs = Stream.of(
                "Pareto(%s, %s)",
                "Pareto1(%s, %s)",
                "LogLogistic(%s, %s)",
                "InverseWeibull(%s, %s)",
                "InverseGamma(%s, %s)",
                "InverseGaussian(%s, %s)",
                "Burr(%s, %s, 3)",
                "Gumbel(-%s, %s)",
                "GeneralizedPareto(0, %s, %s)",
                "GeneralizedPareto(0, %s, -%s)",
                "GeneralizedExtremeValue(0, %s, %s)",
                "GeneralizedExtremeValue(0, %s, -%s)");
        return pairs.flatMap(call -> SIZES.stream().flatMap(a -> SIZES.stream().map(b -> call.formatted(a, b))));
    }

    @ParameterizedTest
    @MethodSource("extremes")
    void nothingHangsOrGivesNaN(String call) {
        Law law = Laws.law(call);
        LawContract.assertSoundEverywhere(law);
        assertThat(new double[] {law.mean(), law.variance(), law.quantile(1e-12), law.inverseSurvival(1e-12)})
                .as(call)
                .doesNotContain(Double.NaN);
        assertThat(Arrays.stream(Fit.draws(law.sampler(Sources.seeded(1)), 100, 100))
                        .boxed())
                .as(call)
                .allMatch(x -> x >= law.support().min() && x <= law.support().max());
    }

    @Test
    void theGammaMixtureIsAnExponentialAtADrawnRate() {
        Source byHand = Sources.seeded(3);
        double rate = new MarsagliaTsang(byHand).next(3) / 1000;
        Law law = (Law) Laws.call("Pareto(3, 1000)").create("gamma-mixture");
        assertThat(Fit.draws(law.sampler(Sources.seeded(3)), 1, 1)[0])
                .isCloseTo(-Math.log(byHand.uniform()) / rate, withinPercentage(1e-12));
    }

    @Test
    void theOddsTakeOneUniformEach() {
        assertThat(Fit.draws(Laws.law("LogLogistic(2, 10)").sampler(Sources.tape(0.8, 0.1)), 2, 2))
                .containsExactly(new double[] {20, 10.0 / 3}, within(1e-13));
    }

    @Test
    void aRateStandsForTheScale() {
        for (String call : List.of("Burr(2, 3, %s)", "InverseGamma(3, %s)", "InverseWeibull(3, %s)")) {
            Law byRate = Laws.law(call.formatted("rate=0.25"));
            Fit.assertFits(Fit.draws(byRate.sampler(Sources.seeded(1)), 10_000, 1000), Laws.law(call.formatted(4)));
            assertThat(byRate.mean()).isEqualTo(Laws.law(call.formatted(4)).mean());
        }
        assertThat(Laws.law("InverseGaussian(2, dispersion=4)").variance()).isEqualTo(32);
    }

    @Test
    void smallDrawsKeepTheirDigits() {
        double[] exponentials = Fit.draws(new ExponentialZiggurat(Sources.seeded(1)), 1000, 1000);
        for (double shape : new double[] {1e-13, 0.05, -0.05, 2, -2}) {
            Law law = Laws.law("GeneralizedPareto(0, 1, " + shape + ")");
            double[] draws = Fit.draws(law.sampler(Sources.seeded(1)), 1000, 1000);
            for (int i = 0; i < draws.length; i++) {
                assertThat(draws[i]).isCloseTo(Math.expm1(shape * exponentials[i]) / shape, withinPercentage(1e-12));
            }
        }
    }
}
