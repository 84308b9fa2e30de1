package org.alea.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.alea.api.Mistake;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.value.Formula;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Laws from a formula, against closed forms. */
class FormulaLawsTest {
    private static final double[] UNIFORMS = IntStream.range(-2000, 22_000)
            .mapToDouble(i ->
                    i < 0 ? Math.exp(i / 70.0) : i < 20_000 ? (i + 0.37) / 20_000 : 1 - Math.exp((19_999 - i) / 70.0))
            .toArray();

    /** Each draw's uniform lies within 1e-10 of the true cdf's step at that double and its neighbour. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FromDensity(x -> 1e-250 * exp(-x^2 / 2)) | cdf(Normal(), x)
            FromDensity(x -> 1e300 * exp(-abs(x - 0.3))) | if(x < 0.3, exp(x - 0.3) / 2, 1 - exp(0.3 - x) / 2)
            FromDensity(x -> exp(-(x - 1234567)^2 / 2)) | cdf(Normal(1234567, 1), x)
            FromDensity(x -> exp(-((x - 1000) / 1e-3)^2 / 2)) | cdf(Normal(1000, 1e-3), x)
            FromDensity(x -> exp(-x^2 / 2) + exp(-(x - 54321)^2 / 2)) | (cdf(Normal(), x) + cdf(Normal(54321, 1), x)) / 2
            FromDensity(x -> x^-0.9, 0, 1) | x^0.1
            FromDensity(x -> 1 / sqrt(x * (1 - x)), 0, 1) | if(x < 0.5, asin(sqrt(x)), acos(sqrt(1 - x))) * 2 / pi
            FromDensity(x -> abs(x - 0.3)^-0.9, -0.7, 1.3) | 0.5 + if(x < 0.3, -0.5, 0.5) * abs(x - 0.3)^0.1
            FromDensity(x -> 1 / (1 + x^2)) | 0.5 + atan(x) / pi
            FromDensity(x -> x^-1.2, 1, inf) | 1 - x^-0.2
            FromDensity(x -> x^50 * exp(-x), 0, inf) | cdf(Gamma(51, 1), x)
            FromDensity(x -> if(x < 1 or x >= 2, 1, 0), 0, 3) | if(x <= 1, x / 2, if(x < 2, -1, (x - 1) / 2))
            FromCdf(x -> exp(x) / (1 + exp(x))) | 1 / (1 + exp(-x))
            FromCdf(x -> 1 - 0.7 * exp(-x), 0, inf) | if(x < 0, 0, 1 - 0.7 * exp(-x))
            FromCdf(x -> 1 - 0.5^floor(x), 0, inf) | 1 - 0.5^floor(x)
            FromQuantile(u -> sqrt(u)) | x^2
            """)
    void drawsInvertTheCdf(String call, String closedForm) {
        Law law = (Law) Workbench.value(call);
        Formula cdf = (Formula) Workbench.value("x -> " + closedForm);
        double[] draws = new double[1000];
        for (int from = 0; from < UNIFORMS.length; from += draws.length) {
            double[] u = Arrays.copyOfRange(UNIFORMS, from, from + draws.length);
            law.sampler(playing(u)).fill(draws, draws.length);
            for (int i = 0; i < u.length; i++) {
                double below = cdf.apply(Math.nextDown(draws[i]));
                double above = Math.max(cdf.apply(draws[i]), Math.min(1, cdf.apply(Math.nextUp(draws[i]))));
                assertThat(u[i] < below - 1e-10 || u[i] > above + 1e-10 || Double.isNaN(draws[i]))
                        .as("u = %s gives %s, where the cdf is %s to %s", u[i], draws[i], below, above)
                        .isFalse();
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sf(FromDensity(x -> exp(-x^2 / 2)), 20) | sf(Normal(), 20) | 1e-10
            quantile(FromDensity(x -> exp(-x^2 / 2)), 1e-100) | quantile(Normal(), 1e-100) | 1e-10
            sf(FromDensity(x -> (1 - x)^3, 0, 1), 1 - 2^-20) | 2^-80 | 1e-9
            mean(FromDensity(x -> x^-2.2, 1, inf)) | 6 | 1e-10
            sd(FromDensity(x -> 1 / sqrt(x * (1 - x)), 0, 1)) | sqrt(1 / 8) | 1e-10
            1 / mean(FromDensity(x -> x^-2, 1, inf)) | 0 | 0
            1 / sd(FromDensity(x -> (2 + x^2)^-1.5)) | 0 | 0
            sd(FromCdf(x -> 1 - exp(-2 * x), 0, inf)) | 0.5 | 1e-7
            pdf(FromCdf(x -> 1 - exp(-2 * x), 0, inf), 1) | 2 * exp(-2) | 1e-8
            mean(FromCdf(x -> 1 - 0.5^floor(x), 0, inf)) | 2 | 1e-7
            1 / mean(FromCdf(x -> x / (1 + x), 0, inf)) | 0 | 0
            mean(FromQuantile(u -> (1 - u)^-0.4)) | 1 / 0.6 | 1e-7
            mean(FromQuantile(u -> floor(6 * u) + 1)) | 3.5 | 1e-9
            pdf(FromQuantile(u -> sqrt(u)), 0.3) | 0.6 | 1e-8
            mean(Rejection(x -> exp(-x^2 / 2), proposal=Exponential(1), c=1.7)) | sqrt(2 / pi) | 1e-10
            """)
    void functionsAreExact(String figure, String closedForm, double tolerance) {
        double expected = Workbench.numbers(closedForm)[0];
        assertThat(Workbench.numbers(figure)[0]).isCloseTo(expected, within(tolerance * Math.abs(expected)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FromDensity(x -> sin(x), 0, 6) | negative
            FromDensity(x -> sqrt(x), -1, 1) | NaN
            FromDensity(x -> 1 / x, 0, 1) | not integrable
            FromDensity(x -> 1 / abs(x - 0.3), 0, 1) | not integrable
            FromDensity(x -> x / (1 + x^2), 0, inf) | not integrable
            FromDensity(x -> 1) | not integrable
            FromDensity(x -> 0) | no mass
            FromCdf(x -> exp(-x), 0, inf) | decreasing
            FromCdf(x -> x / 2, 0, 1) | from 0 to 1
            FromCdf(x -> 1 - exp(-x)) | from 0 to 1
            FromQuantile(u -> -log(u)) | decreasing
            a ~ Uniform(1, 2); FromQuantile(u -> -a * u) | decreasing
            Rejection(x -> 2 * x, 0, 1, 1.99) | envelope
            Rejection(x -> if(abs(x - 0.502) < 0.001, 2, 1), 0, 1, 1) | envelope
            Rejection(x -> 1, 0, 1) | height
            """)
    void whatIsNoLawIsRefused(String model, String reason) {
        assertThatThrownBy(() -> Workbench.simulate(model, 10_000))
                .isInstanceOf(Mistake.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Rejection(x -> 12 * x^2 * (1 - x), 0, 1, 16/9) | 0.6 | 0.2
            Rejection(x -> 12 * x^2 * (1 - x), Triangular(0, 0.8, 1), 1.2) | 0.6 | 0.2
            a ~ Uniform(); X ~ FromQuantile(u -> a + u); X - a | 0.5 | 0.288675
            a ~ Uniform(); X ~ Rejection(x -> x - a, a, a + 1, 1); X - a | 0.666667 | 0.235702
            """)
    void drawsHaveTheirMoments(String model, double mean, double sd) {
        assertThat(Workbench.agrees(Workbench.estimate(model, 10_000), 10_000, mean, sd))
                .isTrue();
    }

    private static Source playing(double[] uniforms) {
        return (Source) Proxy.newProxyInstance(
                Source.class.getClassLoader(), new Class<?>[] {Source.class}, (source, method, arguments) -> {
                    System.arraycopy(uniforms, 0, arguments[0], 0, uniforms.length);
                    return null;
                });
    }
}
