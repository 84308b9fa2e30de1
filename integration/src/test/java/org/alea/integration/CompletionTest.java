package org.alea.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Provider;
import org.alea.api.Range;
import org.alea.api.estimator.Estimate;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.Support;
import org.alea.api.value.Scalar;
import org.alea.contracts.Draws;
import org.alea.contracts.Language;
import org.alea.contracts.LawNumerics;
import org.alea.contracts.LawPart;
import org.alea.contracts.ModelText;
import org.alea.contracts.Plan;
import org.alea.contracts.Runner;
import org.alea.testing.Components;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Plug-in laws that give little, against the built-in laws that have the same closed forms. */
class CompletionTest {
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final Support POSITIVE = Support.continuous(0, INF);
    private static final Support COUNTS = Support.whole(0, INF);
    private static final Map<String, DoubleFunction<Law>> FAMILIES = Map.of(
            "Wait", builtIn("Exponential"),
            "Count", builtIn("Poisson"),
            "Heavy", a -> (Law) Workbench.value("Pareto1(" + a + ", 1)"));
    private static final Components COMPONENTS = new Components(plugins());
    private static final Language LANGUAGE = COMPONENTS.service(Language.class);

    static Stream<String> ways() {
        return Stream.of("Density", "LogDensity", "Cdf", "Survival", "Quantile", "InverseSurvival");
    }

    @ParameterizedTest
    @MethodSource("ways")
    void oneFunctionGivesTheOthers(String way) {
        for (String[] pair : new String[][] {{"Wait", "Exponential(2)"}, {"Count", "Poisson(2)"}}) {
            Law law = law(pair[0] + way + "(a=2)");
            Law known = law(pair[1]);
            for (double x : new double[] {-INF, -1, 0.25, 1, 3, INF}) {
                assertThat(law.cdf(x)).isCloseTo(known.cdf(x), within(1e-10));
                assertThat(law.survival(x)).isCloseTo(known.survival(x), within(1e-10));
                assertThat(law.density(x)).isCloseTo(known.density(x), within(1e-7));
            }
            for (double p : new double[] {0, 1e-5, 0.3, 0.9, 1 - 1e-5, 1}) {
                assertThat(law.quantile(p)).isCloseTo(known.quantile(p), within(1e-9));
                assertThat(law.inverseSurvival(p)).isCloseTo(known.inverseSurvival(p), within(1e-9));
            }
            assertThat(law.mean()).isCloseTo(known.mean(), within(1e-7));
            assertThat(law.variance()).isCloseTo(known.variance(), within(1e-6));
        }
    }

    /** Exact inversion of the same uniforms is the reference, draw by draw. */
    @ParameterizedTest
    @MethodSource("ways")
    void drawsInvertTheCdfWithFixedAndRandomParameters(String way) {
        for (String model : List.of("%s(2%s)", "A ~ Uniform(1, 3); %s(A%s)", "%s(Uniform(1, 3)%s)")) {
            String inversion = ", method=\"inversion\"";
            sameDraws(model.formatted("Wait" + way, ""), model.formatted("Exponential", inversion));
            sameDraws(model.formatted("Wait" + way, inversion), model.formatted("Exponential", inversion));
            sameDraws(model.formatted("Count" + way, ""), model.formatted("Poisson", inversion));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FromCdf(x -> 1 - exp(-A * x), 0, inf) | -log1p(-u) / A
            FromCdf(x -> exp(x - A) / (1 + exp(x - A))) | A + log(u / (1 - u))
            FromCdf(x -> 1 - 0.5 * exp(-A * x), 0, inf) | max(0, -log(2 * (1 - u)) / A)
            FromCdf(x -> 1 - exp(-A * floor(x)), 0, inf) | ceil(-log1p(-u) / A)
            FromDensity(x -> exp(-A * x), 0, inf) | -log1p(-u) / A
            FromDensity(x -> x^(A / 4 - 1), 0, 1) | u^(4 / A)
            FromDensity(x -> (1 - x)^(A / 4 - 1), 0, 1) | 1 - (1 - u)^(4 / A)
            FromDensity(x -> x^(-1 - A), 1, inf) | (1 - u)^(-1 / A)
            FromDensity(x -> exp(-abs(x) * 9) + exp(-abs(x - 300 * A) * 9)) | if(u < 0.5, 0, 300 * A) + quantile(Laplace(0, 1 / 9), if(u == 0.5, 1e-300, 2 * u - floor(2 * u)))
            """)
    void formulasWithRandomValuesAreInverted(String law, String quantile) {
        sameDraws("A ~ Uniform(1, 3); " + law, "A ~ Uniform(1, 3); FromQuantile(u -> " + quantile + ")");
    }

    @ParameterizedTest
    @MethodSource("ways")
    void momentsThatDivergeAreInfinite(String way) {
        assertThat(law("Heavy" + way + "(1.5)").mean()).isCloseTo(3, within(1e-5));
        assertThat(law("Heavy" + way + "(1.5)").variance()).isEqualTo(INF);
        assertThat(law("Heavy" + way + "(0.9)").mean()).isEqualTo(INF);
    }

    /** The masses 1 / (k (k + 1)) leave 1 / (k + 1) beyond k. */
    @Test
    void massesWithALongTailOrAFarModeAreSummed() {
        Law law = law("Telescope(1)");
        assertThat(law.survival(1e9 - 1)).isCloseTo(1e-9, within(1e-17));
        assertThat(law.quantile(0.5)).isEqualTo(1);
        assertThat(law.mean()).isEqualTo(INF);
        assertThat(law("CountLogDensity(1e6)").cdf(1e6))
                .isCloseTo(law("Poisson(1e6)").cdf(1e6), within(1e-10));
        sameDraws("A ~ Uniform(); Telescope(1 + 0 * A)", "A ~ Uniform(); FromQuantile(u -> ceil(u / (1 - u)))");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Truncated(%s(2), 0.5, inf) | 1 | 0.5 | true
            Mixture([0.5, 0.5], [%s(2), 0]) | 0.25 | 0.4330127 | true
            Compound(Poisson(3), %s(2)) | 1.5 | 1.2247449 | true
            Compound(CountDensity(3), %s(2)) | 1.5 | 1.2247449 | true
            Transformed(%s(2), x -> 3 * x) | 1.5 | 1.5 | true
            X ~ Iid(4, %s(2)); sum(X) | 2 | 1 | true
            Truncated(%s(2), 3, inf) | 3.5 | 0.5 | false
            X ~ Joint([%s(2), Normal()], ClaytonCopula(2)); X[1] | 0.5 | 0.5 | false
            """)
    void theyNestInOtherLaws(String model, double mean, double sd, boolean drawsSuffice) {
        for (String way : List.of("WaitDensity", "WaitCdf", "WaitQuantile", "WaitSampler")) {
            if (drawsSuffice || !way.equals("WaitSampler")) {
                assertThat(Workbench.agrees(estimate(model.formatted(way), 20_000, 2), 20_000, mean, sd))
                        .as(way)
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Nothing(1) | nothing to work from
            cdf(WaitSampler(1), 1) | no exact cdf
            mean(WaitSampler(1)) | no exact mean
            ScaledDensity(0.9) | must integrate to 1
            ScaledDensity(Uniform(1.1, 2)) | must integrate to 1
            Telescope(0.9) | must sum to 1
            Telescope(Uniform(0.8, 0.9)) | must sum to 1
            ScaledCdf(0.9) | from 0 to 1
            ScaledCdf(Uniform(0.8, 0.9)) | from 0 to 1
            A ~ Uniform(0.8, 0.9); FromCdf(x -> A * (1 - exp(-x)), 0, inf) | from 0 to 1
            A ~ Uniform(); FromDensity(x -> A * sin(x), 0, 6) | negative
            """)
    void whatIsMissingOrWrongIsSaid(String model, String reason) {
        assertThatThrownBy(() -> estimate(model, 5, 1))
                .isInstanceOf(Mistake.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aFixedFormulaIsRefusedBeforeTheRun() {
        assertThatThrownBy(() -> Workbench.compile("Iid(2, FromCdf(x -> x / 2, 0, 1))"))
                .hasMessageContaining("from 0 to 1");
    }

    @Test
    void theThreadCountChangesNothing() {
        String model = "A ~ Uniform(1, 3); X ~ WaitCdf(A); Y ~ WaitCdf(2); X + Y";
        assertThat(estimate(model, 70_000, 3).mean())
                .isEqualTo(estimate(model, 70_000, 1).mean());
    }

    @Test
    void builtInLawsAreLeftAloneAndOthersCanBeUnwrapped() {
        Law normal = law("Normal()");
        assertThat(COMPONENTS.service(LawNumerics.class).complete(normal)).isSameAs(normal);
        assertThat(LawPart.givenBy(law("WaitCdf(1, method=\"inversion\")"))).containsExactly(LawPart.CDF);
    }

    private static void sameDraws(String model, String reference) {
        Estimate found = estimate(model, 300, 1);
        Estimate expected = estimate(reference, 300, 1);
        assertThat(found.mean()).as(model).isCloseTo(expected.mean(), withinPercentage(1e-5));
        assertThat(found.variance()).as(model).isCloseTo(expected.variance(), withinPercentage(1e-4));
    }

    private static Estimate estimate(String model, long n, int threads) {
        Plan plan = new Plan(new Draws(ModelText.typed(model), n, BigInteger.ONE, "Xoshiro"), "Plain", 0.95, List.of());
        return COMPONENTS
                .service(Runner.class)
                .simulate(plan, threads, progress -> {})
                .report()
                .outputs()
                .get(0);
    }

    private static Law law(String call) {
        return (Law) LANGUAGE.evaluate(ModelText.typed(call)).value();
    }

    private static DoubleFunction<Law> builtIn(String name) {
        LawProvider family =
                Workbench.COMPONENTS.find(LawProvider.class, name).orElseThrow().provider();
        Description description = family.description();
        return a -> (Law) family.create(new Arguments(
                Map.of(description.parameters().get(0).name(), Scalar.of(a)),
                description.methods().get(0).name()));
    }

    private static Provider[] plugins() {
        List<Provider> all = new ArrayList<>();
        FAMILIES.forEach((name, family) -> Stream.concat(ways(), Stream.of("Sampler"))
                .forEach(way -> all.add(new Plugin(name + way, a -> PartialLaw.giving(way, family.apply(a))))));
        all.add(new Plugin("Nothing", a -> new PartialLaw(COUNTS)));
        all.add(new Plugin("ScaledDensity", a -> PartialLaw.ofDensity(POSITIVE, x -> a * Math.exp(-x))));
        all.add(new Plugin("ScaledCdf", a -> PartialLaw.ofCdf(Support.continuous(0, 1), x -> a * x)));
        all.add(new Plugin("Telescope", a -> PartialLaw.ofDensity(Support.whole(1, INF), k -> a / k / (k + 1))));
        return all.toArray(Provider[]::new);
    }

    private record Plugin(String name, DoubleFunction<Law> family) implements LawProvider {
        @Override
        public Description description() {
            return Description.of(name, "A law that gives little", Parameter.number("a", Range.POSITIVE, "any"));
        }

        @Override
        public Law create(Arguments arguments) {
            return family.apply(arguments.number("a"));
        }
    }
}
