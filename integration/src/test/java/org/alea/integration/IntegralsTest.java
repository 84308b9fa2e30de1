package org.alea.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.alea.api.Mistake;
import org.alea.api.estimator.Estimate;
import org.alea.contracts.ModelText;
import org.alea.contracts.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Integrals whose values are known in closed form. */
class IntegralsTest {
    private static final int N = 100_000;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x | x=1..0 | -0.5",
                "exp(-x^2) | x=-inf..inf | 1.7724538509",
                "exp(-x^2) | x=-1000..inf | 1.7724538509",
                "exp(-x) | x=inf..0 | -1",
                "exp(x) | x=-inf..2 | 7.3890560989",
                "x^-2 | x=1000..inf | 0.001",
                "exp(1000 - x) | x=1000..inf | 1",
                "exp(-1000 - x) | x=-1000..inf | 1",
                "x * y | x=0..1 y=0..x | 0.125",
                "1 | x=0..3 y=1..x | 1.5",
                "1 / y | x=0..2 y=1..max(1,x) | 0.3862943611",
                "exp(-y) | x=0..inf y=x..inf | 1",
                "exp(-y) | x=0..2 y=0..if(x<1,0,inf) | 1",
                "b = 2; Z ~ Normal(x, 1); Z^2 | x=0..b | 4.6666666667",
                "Normal(x, 1) | x=0..2 | 2",
                "e * gamma / gamma(2) * θ | e=0..1 gamma=0..2 θ=0..1 | 0.5"
            })
    void theMeanIsTheIntegral(String integrand, String ranges, double truth) {
        Estimate estimate = integral(integrand, new Region(List.of(ranges.split(" "))));
        assertThat(estimate.stdError()).isLessThan(0.025 * Math.abs(truth));
        assertThat(estimate.mean()).isCloseTo(truth, within(4.5 * estimate.stdError()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x * y | x=0..1 | unknown name \"y\" at 1:5; give it a range",
                "x | x=0..1 x=0..2 | two ranges",
                "x * y | x=0..y y=0..1 | put the range of y first (at 1:6 in the range x=0..y)",
                "x | x=0..x | uses x itself",
                "x | x=0:1 | NAME=FROM..TO",
                "x | x=0..[1,2] | one number",
                "x | x=0..0/0 | NaN",
                "x = 2; x | x=0..1 | cannot define it",
                "given x > 0.5; x | x=0..1 | volume",
                "y = x; b = 2; y | x=0..b | too early",
                "sin | x=0..1 | the integrand must be a number"
            })
    void aMistakeNamesItsCause(String integrand, String ranges, String words) {
        assertThatThrownBy(() -> integral(integrand, new Region(List.of(ranges.split(" ")))))
                .isInstanceOf(Mistake.class)
                .hasMessageContaining(words);
    }

    @Test
    void nanCountsAsZeroOnlyInASpentTail() {
        String logistic = "exp(x) / (1 + exp(x))^2";
        List<String> line = List.of("x=-inf..inf");
        assertThat(integral(logistic, new Region(line)).mean()).isNaN();
        assertThat(integral(logistic, new Region(line, List.of(new Region.Tail(0, false, -40)), false))
                        .mean())
                .isNaN();
        Estimate spent = integral(logistic, new Region(line, List.of(new Region.Tail(0, true, 40)), false));
        assertThat(spent.mean()).isCloseTo(1, within(4.5 * spent.stdError()));
    }

    private static Estimate integral(String integrand, Region region) {
        return Workbench.simulate(ModelText.typed(integrand).over(region), N, 2)
                .report()
                .outputs()
                .get(0);
    }
}
