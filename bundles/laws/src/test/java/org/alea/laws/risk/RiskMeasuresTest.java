package org.alea.laws.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.contracts.Approximable;
import org.alea.laws.Laws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reference values are closed forms, evaluated with SciPy; a Poisson sum of exponentials is a series of gamma laws. */
class RiskMeasuresTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Normal(0, 1)        | tvar | 0.99           | 2.665214220345808 | 1e-11
            Normal(0, 1)        | tvar | 0.999999999999 | 7.171405502623232 | 1e-11
            Normal(0, 1)        | lev  | 0              | -0.398942280401433 | 1e-11
            Normal(0, 1)        | lev  | -50            | -50               | 0
            Pareto(1.01, 1)     | lev  | 1e300          | 99.9              | 1e-11
            Pareto(0.5, 1)      | lev  | 99             | 18                | 1e-11
            Pareto(0.5, 1)      | tvar | 0.5            | Infinity          | 0
            Pareto1(1.25, 1)    | tvar | 0.99999        | 50000             | 1e-10
            Uniform(2, 4)       | tvar | 0              | 3                 | 0
            Uniform(2, 4)       | tvar | 1              | 4                 | 0
            Exponential(2)      | lev  | Infinity       | 0.5               | 0
            Discrete([0, 10, 100], [90, 9, 1]) | tvar | 0.95 | 28           | 1e-13
            """)
    void aLawHasItsRiskMeasures(String law, String figure, double at, double expected, double tolerance) {
        check(law, figure, at, expected, tolerance);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Poisson(2), Exponential(1)       | cdf      | 0     | 0.1353352832366127    | 1e-15
            Poisson(2), Exponential(1)       | cdf      | 2     | 0.6035009606119934    | 1e-7
            Poisson(2), Exponential(1)       | quantile | 0.995 | 9.715967294196508     | 1e-7
            Poisson(2), Exponential(1)       | tvar     | 0.995 | 11.235062154684927    | 1e-7
            Poisson(1e6), Exponential(1)     | quantile | 0.995 | 1003645.5897284679    | 1e-6
            Geometric0(0.2), Exponential(1)  | sf       | 60    | 4.915369882662568e-6  | 1e-6
            Geometric0(0.2), Exponential(1)  | pdf      | 3     | 0.08780986177504423   | 1e-6
            Geometric0(0.2), Exponential(1)  | lev      | 4     | 2.2026841435311137    | 1e-7
            Geometric(0.2), Exponential(1)   | sf       | 10    | 0.1353352832366127    | 1e-7
            NegativeBinomial(2, 0.5), Bernoulli(0.5) | pdf | 1  | 0.2962962962962963    | 1e-12
            Poisson(5000), Bernoulli(0.3)    | cdf      | 1500  | 0.5068665119847636    | 1e-12
            Poisson(5000), Bernoulli(0.3)    | quantile | 0.995 | 1601                  | 0
            Binomial(10, 0.5), Discrete([0, 0.1], [1, 1]) | cdf | 0.3   | 0.7758750915527344    | 1e-13
            Binomial(10, 0.5), Discrete([0, 0.1], [1, 1]) | quantile | 0.75 | 0.3               | 0
            DiscreteUniform(1, 2), Exponential(1) | sf  | 2     | 0.2706705664732254    | 1e-7
            Constant(4), Normal(1, 2)        | quantile | 0.995 | 14.303317214195602    | 1e-7
            Constant(4), InverseGamma(0.5, 1) | sf      | 1600  | 0.1124629160182849    | 1e-6
            Poisson(1), Mixture([1, 1], [Constant(40), Uniform(0, 40)]) | cdf | 40 | 0.7600694336126227 | 1e-5
            Poisson(1), Mixture([1, 1], [Constant(40), Uniform(0, 40)]) | quantile | 0.7 | 40 | 0
            """)
    void aCompoundSumHasItsFunctions(String parts, String figure, double at, double expected, double tolerance) {
        check("Compound(" + parts + ")", figure, at, expected, tolerance);
    }

    @Test
    void aMixtureOfSumsHasThemToo() {
        String exponential = "Mixture([1, 1], [Compound(Geometric(0.5), Exponential(2)), Exponential(1)])";
        check(exponential, "quantile", 0.99, Math.log(100), 1e-6);
        check(exponential, "tvar", 0.99, 1 + Math.log(100), 1e-5);
    }

    @Test
    void whatNoGridResolvesIsRefused() {
        Law light = Approximable.forFigures(Laws.law("Compound(Geometric0(0.2), Exponential(1))"));
        assertThatThrownBy(() -> light.survival(200)).isInstanceOf(NoFormula.class);
        assertThatThrownBy(() -> light.inverseSurvival(1e-20)).isInstanceOf(NoFormula.class);
    }

    @Test
    void samplersAreOfferedNoApproximateQuantile() {
        assertThatThrownBy(
                        () -> Laws.law("Compound(Poisson(2), Exponential(1))").quantile(0.5))
                .isInstanceOf(NoFormula.class);
    }

    private static void check(String call, String figure, double at, double expected, double tolerance) {
        Law law = Laws.law(call);
        Law known = Approximable.forFigures(law);
        double found = switch (figure) {
            case "tvar" -> RiskMeasures.tailMean(law, at);
            case "lev" -> RiskMeasures.limitedMean(law, at);
            case "cdf" -> known.cdf(at);
            case "sf" -> known.survival(at);
            case "pdf" -> known.density(at);
            default -> known.quantile(at);
        };
        assertThat(found).isCloseTo(expected, within(tolerance == 0 ? 0 : tolerance * Math.abs(expected)));
    }
}
