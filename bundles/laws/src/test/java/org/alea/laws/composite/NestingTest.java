package org.alea.laws.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.alea.api.Mistake;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.api.law.Support;
import org.alea.api.law.VectorLaw;
import org.alea.laws.Laws;
import org.alea.testing.Sources;
import org.alea.testing.law.Fit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mixtures and restrictions where they have atoms, gaps, heavy tails, vectors or no cdf. */
class NestingTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Test
    void aMixturesQuantileIsExactAtAtomsAndGaps() {
        Law gap = Laws.law("Mixture([0.1, 0.2, 0.7], [Uniform(0, 1), Uniform(2, 3), Uniform(5, 6)])");
        assertThat(new double[] {
                    gap.quantile(0.1), gap.quantile(0.3), gap.inverseSurvival(0.7), gap.inverseSurvival(0.9)
                })
                .containsExactly(1, 3, 3, 1);
        Law mixed = Laws.law("Mixture([1, 1], [Constant(2), Uniform(0, 4)])");
        assertThat(DoubleStream.of(0.125, 0.25, 0.5, 0.75, 0.875)
                        .map(mixed::quantile)
                        .toArray())
                .containsExactly(new double[] {1, 2, 2, 2, 3}, within(1e-15));
        assertThat(new double[] {mixed.mass(2), mixed.density(2), mixed.mass(1), mixed.density(1)})
                .containsExactly(0.5, 0.5, 0, 0.125);
        assertThat(Laws.law("Mixture([1, 1], [Normal(0, 1), Normal(40, 1)])").quantile(0.5))
                .isCloseTo(20, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Mixture([1, 2], [Poisson(1), Poisson(4)])",
                "ZeroModified(Poisson(3), 0.3)",
                "Truncated(Poisson(9), 0, 30)"
            })
    void aCountIsTheQuantileOfItsOwnTails(String call) {
        Law law = Laws.law(call);
        for (int k = 0; k < 20; k++) {
            assertThat(law.quantile(law.cdf(k))).isEqualTo(k);
            assertThat(law.inverseSurvival(law.survival(k))).isEqualTo(k);
        }
    }

    @Test
    void theSupportIsTold() {
        Map.of(
                        "Mixture([1, 1], [Constant(7), Poisson(2)])", Support.whole(0, INFINITY),
                        "Mixture([1, 1], [Constant(0.5), Normal(2, 0)])", new Support(Support.Kind.ATOMS, 0.5, 2),
                        "ZeroModified(Exponential(), 0.5)", new Support(Support.Kind.MIXED, 0, INFINITY),
                        "Truncated(ZeroModified(Exponential(), 0.5), 1)", Support.continuous(1, INFINITY),
                        "Truncated(Discrete([0.5, 1, 4, 9]), 0.7, 8)", Support.whole(1, 4),
                        "Truncated(Poisson(2), 3, 3)", Support.whole(3, 3),
                        "ZeroModified(Discrete([-3, 0, 2]), 0)", Support.whole(-3, 2))
                .forEach((call, support) ->
                        assertThat(Laws.law(call).support()).as(call).isEqualTo(support));
    }

    @Test
    void aHeavyTailThatSurvivesKeepsItsInfiniteMoments() {
        assertThat(Laws.law("Truncated(Pareto(0.8, 5), 100)").mean()).isInfinite();
        for (double min : new double[] {99, 1e200}) {
            Law law = Laws.law("Truncated(Pareto(1.5, 1), " + min + ")");
            assertThat(law.mean()).isCloseTo(min + 2 * (min + 1), withinPercentage(1e-7));
            assertThat(law.variance()).isInfinite();
        }
        assertThat(Laws.law("Mixture([1, 1e-9], [Normal(), Pareto(1, 1)])").variance())
                .isInfinite();
    }

    @Test
    void aLawWithNoCdfIsRestrictedByRejection() {
        String sum = "Compound(Poisson(0.5), Exponential())";
        Law positive = Laws.law("ZeroModified(" + sum + ", 0)");
        assertThat(positive.mean()).isCloseTo(0.5 / -Math.expm1(-0.5), within(1e-14));
        Fit.assertFits(draws(positive, 1000), positive);
        Law twoAmounts = Laws.law("Truncated(Compound(Constant(2), Exponential()), 3, 6)");
        Fit.assertFits(draws(twoAmounts, 1000), Laws.law("Truncated(Gamma(2), 3, 6)"));
        Fit.assertFits(draws(twoAmounts, 1), Laws.law("Truncated(Gamma(2), 3, 6)"));
        assertThatThrownBy(twoAmounts::mean).isInstanceOf(NoFormula.class);
        assertThatThrownBy(() -> draws(Laws.law("Truncated(Compound(Constant(1), Normal()), 9)"), 1000))
                .hasMessageContaining("draws in a row");
    }

    @Test
    void aTruncatedMixtureIsASeverity() {
        Law law = Laws.law("Compound(ZeroModified(Poisson(2), 0.2), "
                + "Truncated(Mixture([1, 2, 1], [Constant(3), LogNormal(1, 1), Pareto(0.5, 4)]), 1, 50))");
        Fit.assertFits(draws(law, 1000), law);
    }

    @Test
    void vectorsAreMixedWhole() {
        VectorLaw law = (VectorLaw) Laws.call("Mixture([1, 3], [Iid(2, Uniform(0, 1)), Iid(2, Uniform(4, 5))])")
                .create();
        assertThat(law.mean().toArray()).containsExactly(3.5, 3.5);
        assertThat(law.variance().get(1)).isCloseTo(3 + 1.0 / 12, within(1e-14));
        assertThat(law.logDensity(new double[] {4.5, 4.2})).isCloseTo(Math.log(0.75), within(1e-14));
        double[][] out = new double[2][1000];
        law.sampler(Sources.seeded(1)).fill(out, 1000);
        assertThat(IntStream.range(0, 1000)).allMatch(i -> Math.abs(out[0][i] - out[1][i]) < 1);
        Fit.assertMean(out[1], 3.5);
    }

    @Test
    void compositionTakesOneUniformAndThenTheComponents() {
        Law law = Laws.law("Mixture([1, 3], [Constant(7), Uniform(0, 10)])");
        Source tape = Sources.tape(0.25, 0.26, 0.5);
        assertThat(Fit.draws(law.sampler(tape), 2, 1)).containsExactly(7, 5);
    }

    @Test
    void argumentsThatDoNotFitAreNamed() {
        Map.of(
                        "Truncated(Normal(), 2, 1)", "min must be at most max",
                        "Truncated(Normal(), 1, 1)", "no probability from min = 1 to max = 1",
                        "Truncated(Poisson(2), 1.2, 1.8)", "no probability",
                        "Truncated(Discrete([1, 5]), 2, 4)", "no probability",
                        "Truncated(Normal(), 1e5)", "too little to work with",
                        "Truncated(Iid(2, Normal()), 0)", "a law of single numbers",
                        "ZeroModified(Poisson(0), 0.5)", "is always 0",
                        "Mixture([1], [Normal(), Normal()])", "weights must be a vector of 2",
                        "Mixture([0, 0], [Normal(), Normal()])", "positive, finite sum",
                        "Mixture([1, 1], [Normal(), Iid(2, Normal())])", "one shape")
                .forEach((call, message) -> assertThatThrownBy(() -> Laws.law(call))
                        .as(call)
                        .isInstanceOf(Mistake.class)
                        .hasMessageContaining(message));
    }

    private static double[] draws(Law law, int block) {
        return Fit.draws(law.sampler(Sources.seeded(1)), 20_000, block);
    }
}
