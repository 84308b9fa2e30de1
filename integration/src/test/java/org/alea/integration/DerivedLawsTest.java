package org.alea.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.alea.api.estimator.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Transformed laws, and laws with a law in a number's place, against laws known in closed form. */
class DerivedLawsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Transformed(Normal(), x -> exp(x))       | LogNormal(0, 1) | 2
    Transformed(Uniform(), x -> -log(x))     | Exponential(1)  | 3
    Transformed(Normal(), x -> x^2)          | Gamma(0.5, 0.5) | 1e-6
    Transformed(Poisson(3), x -> x)          | Poisson(3)      | 2
    Transformed(Uniform(0, 2), x -> x > 1.5) | Discrete([0, 1], [3, 1]) | 0
    Normal(Normal(0, 4), 3)                  | Normal(0, 5)    | 7
    Normal(Normal(0, 100), 0.01)             | Normal(0, sqrt(10000.0001)) | 37
    """)
    void allFunctionsAgree(String derived, String known, String x) {
        String figures = "; [pdf(L, x), cdf(L, x), sf(L, x), quantile(L, 0.3), isf(L, 1e-9), mean(L) + 1, variance(L)]";
        double[] found = Workbench.numbers("x = " + x + "; L = " + derived + figures);
        double[] expected = Workbench.numbers("x = " + x + "; L = " + known + figures);
        for (int i = 0; i < found.length; i++) {
            assertThat(found[i]).as("figure " + i).isCloseTo(expected[i], within(1e-8 * Math.abs(expected[i])));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    pdf(Layer, 0)        | 1 - exp(-1)
    pdf(Layer, 40)       | exp(-5)
    pdf(Layer, 39)       | exp(-4.9) / 10
    mean(Layer)          | 10 * (exp(-1) - exp(-5))
    quantile(Layer, 0.999) | 40
    mean(Compound(Transformed(Poisson(3), n -> min(n, 1)), 2)) | 2 * (1 - exp(-3))
    pdf(Poisson(Gamma(5, 4)), 0) | 0.32768
    variance(Poisson(Gamma(5, 4))) | 1.5625
    quantile(Poisson(Gamma(5, 4)), 0.32769) | 1
    mean(Poisson(LogNormal(0, 1))) | exp(0.5)
    sf(Exponential(Gamma(3, 2)), 2) | 1 / 8
    sf(Uniform(0, Discrete([1, 2], [1, 1e-6])), 1.5) | 0.25e-6 / (1 + 1e-6)
    """)
    void figuresAreExact(String figure, String value) {
        double[] both = Workbench.numbers(
                "Layer = Transformed(Exponential(0.1), x -> min(max(x - 10, 0), 40)); [" + figure + ", " + value + "]");
        assertThat(both[0]).isCloseTo(both[1], withinPercentage(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Normal(), x -> sin(1000 * x)", "Normal(), x -> sqrt(x)", "Disk(), p -> p[1]"})
    void whatIsNotKnownIsNotGuessed(String arguments) {
        assertThatThrownBy(() -> Workbench.value("cdf(Transformed(" + arguments + "), 0.5)"))
                .hasMessageContaining("simulate");
    }

    @Test
    void aFormulaMayUseRandomValues() {
        Estimate estimate = Workbench.estimate("A ~ Uniform(); Transformed(Iid(2, Normal()), z -> A * sum(z))", 20_000);
        assertThat(Workbench.agrees(estimate, 20_000, 0, Math.sqrt(2.0 / 3))).isTrue();
    }
}
