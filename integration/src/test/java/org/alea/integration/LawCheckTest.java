package org.alea.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.engine.Engine;
import org.alea.api.engine.EngineProvider;
import org.alea.api.law.LawProvider;
import org.alea.contracts.Installed;
import org.alea.contracts.LawChecker;
import org.alea.contracts.LawChecker.Finding;
import org.alea.contracts.LawChecker.Verdict;
import org.alea.testing.Components;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The checker passes right laws, and catches each wrong one with the check that names its fault. */
class LawCheckTest {
    private static final String TWELVE = "Normal(0, 1, method=\"sum-of-twelve\")";

    static Stream<String> families() {
        return Workbench.COMPONENTS.all(LawProvider.class).stream().map(Installed::name);
    }

    @ParameterizedTest
    @MethodSource("families")
    @ValueSource(
            strings = {
                "Beta(1e-4, 1e-4)",
                "Gamma(0.001)",
                "Normal(3, 0)",
                "Beta(0.5, 0.5)",
                "Mixture([0.3, 0.7], [0, Gamma(2)])"
            })
    void builtInLawsPass(String law) {
        Verdict verdict = check(Workbench.COMPONENTS, law, 4000);
        assertThat(verdict.checks())
                .isNotEmpty()
                .filteredOn(each -> !each.passed())
                .isEmpty();
    }

    @Test
    void anApproximateMethodFailsOnlyWhenNamed() {
        assertThat(failures(check(Workbench.COMPONENTS, TWELVE, 2_000_000))).containsKey("sampler sum-of-twelve");
        Verdict plain = check(Workbench.COMPONENTS, "Normal", 4000);
        assertThat(plain.approximations()).extracting(Finding::name).containsExactly("sampler sum-of-twelve");
        assertThat(plain.checks()).extracting(Finding::name).contains("sampler polar", "random parameters");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SCALE         | sampler           | 4000000 | where the cdf expects
            CLIPPED       | sampler           | 500000  | 0 of 500,000 draws lie above
            SINGLE        | sampler           | 20000   | single draws
            THROWS        | sampler           | 4000    | IllegalStateException: out of order (FaultyLaw.java:
            NEGATIVE      | support           | 20000   | outside the support of 0 to inf
            UNWRITTEN     | support           | 4000    | never written
            OWN_RANDOM    | same seed         | 4000    | for one seed
            SHARED_STATE  | same seed         | 4000    | for one seed
            ANTITHETIC    | independence      | 20000   | draws 1 apart have a rank correlation of -1
            FIRST_ROW     | random parameters | 100000  | with random rate
            DENSITY       | density           | 4000    | but the density integrates to
            LOG_DENSITY   | logDensity        | 4000    | but the logarithm of the density is
            SURVIVAL      | survival          | 4000    | but 1 - cdf is
            DEFECTIVE     | cdf               | 4000    | does not reach 1
            QUANTILE_TAIL | quantile          | 4000    | quantile(1e-10) is
            UPPER_TAIL    | upper quantile    | 4000    | inverseSurvival(1e-15) is
            MEAN          | mean              | 4000    | given as 2, but integration gives 0.5
            VARIANCE      | variance          | 4000    | given as 0.5, but integration gives 0.25
            OFF_BY_ONE    | density           | 4000    | but the mass is
            CREATE        | create            | 4000    | ArithmeticException
            """)
    void aWrongLawFailsTheRightCheck(FaultyLaw.Fault fault, String check, long n, String words) {
        Verdict verdict = check(new Components(new FaultyLaw(fault)), "Faulty(2)", n);
        assertThat(verdict.passed()).isFalse();
        assertThat(failures(verdict)).containsKey(check);
        assertThat(failures(verdict).get(check)).contains(words);
    }

    @Test
    void aBareNameWithNoExampleGetsValuesFromTheRanges() {
        Verdict verdict = check(new Components(new FaultyLaw(FaultyLaw.Fault.NONE)), "Faulty", 50_000);
        assertThat(verdict.laws()).containsExactly("Faulty(rate=2)", "Faulty(rate=0.5)", "Faulty(rate=7)");
        assertThat(failures(verdict)).isEmpty();
    }

    @Test
    void aLawWithNoCdfHasItsMomentsComparedWithDraws() {
        Verdict verdict = check(
                new Components(new FaultyLaw(FaultyLaw.Fault.VARIANCE)), "Compound(Poisson(1), Faulty(2))", 200_000);
        assertThat(failures(verdict).values()).anyMatch(detail -> detail.contains("the variance is given as 0.75"));
    }

    @Test
    void textThatGivesNoLawIsAMistake() {
        assertThatThrownBy(() -> check(Workbench.COMPONENTS, "1 + 1", 4000)).hasMessageContaining("only a law");
        assertThatThrownBy(() -> check(Workbench.COMPONENTS, "Gamma(-1)", 4000)).isInstanceOf(Mistake.class);
    }

    @Test
    void anInterruptEndsTheCheck() {
        Components components = new Components(new FaultyLaw(FaultyLaw.Fault.INTERRUPTED));
        try {
            assertThatThrownBy(() -> check(components, "Faulty(2)", 1_000_000_000))
                    .isInstanceOf(Cancelled.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    private static Map<String, String> failures(Verdict verdict) {
        return verdict.checks().stream()
                .filter(each -> !each.passed())
                .collect(Collectors.toMap(Finding::name, Finding::detail));
    }

    private static Verdict check(Components components, String law, long n) {
        String folder = System.getProperty("user.dir");
        Engine engine = Workbench.LANGUAGE
                .call(EngineProvider.class, "engine", "Xoshiro", folder)
                .make(EngineProvider::create);
        return components
                .service(LawChecker.class)
                .check(new LawChecker.Request(law, folder, engine, BigInteger.ONE, OptionalLong.of(n)));
    }
}
