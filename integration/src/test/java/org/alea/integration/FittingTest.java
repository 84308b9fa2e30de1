package org.alea.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.alea.api.law.Law;
import org.alea.api.value.Numbers;
import org.alea.api.value.Scalar;
import org.alea.contracts.Fitter;
import org.alea.contracts.Fitter.Fit;
import org.alea.contracts.Fitter.Method;
import org.alea.contracts.Language;
import org.alea.contracts.ModelText;
import org.alea.testing.Components;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FittingTest {
    private static final Components COMPONENTS = new Components(new FaultyLaw(FaultyLaw.Fault.NONE));
    private static final Fitter FITTER = COMPONENTS.service(Fitter.class);
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final double[] LOSSES = {0.7, 1.2, 1.2, 1.9, 2.4, 3.1, 3.8, 5.5, 8.9, 14.2, 21.0, 47.5};

    /** Roots of the score and their information, by mpmath at 30 digits. SciPy's gamma.fit agrees. */
    @ParameterizedTest
    @CsvSource({
        "Gamma, -Infinity, Infinity, shape, 0.769902120605, 0.270219401082, -38.4399785553",
        "Weibull, -Infinity, Infinity, shape, 0.806243915906, 0.171200533787, -38.161459649",
        "LogNormal, 0.5, 20, meanlog, 1.04137071362, 0.934924212399, -28.5785527845"
    })
    void matchesOutsideValues(
            String law, double low, double high, String name, double value, double error, double logLikelihood) {
        Fit fit = fit(law, LOSSES, low, high, Method.MLE);
        assertThat(fit.parameters().get(name)).isCloseTo(value, within(1e-7));
        assertThat(fit.stdErrors().get(name)).isCloseTo(error, within(1e-4));
        assertThat(fit.logLikelihood()).isCloseTo(logLikelihood, within(1e-9));
    }

    /** A right estimate is more than 4.5 standard errors out once in 150,000 tries. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Gamma(3, 2e-6) | Gamma",
                "Gamma(3, scale=2) | Gamma(scale=2)",
                "Weibull(1.5, 3e-6) | Weibull",
                "Logistic(1e6, 0.5) | Logistic",
                "Beta(2, 5) | Beta",
                "GeneralizedExtremeValue(5e6, 1e6, -0.2) | GeneralizedExtremeValue",
                "NegativeBinomial(3, 0.4) | NegativeBinomial",
                "Faulty(2) | Faulty"
            })
    void recoversTheLawThatWasDrawnFrom(String truth, String family) {
        Law law = (Law) COMPONENTS
                .service(Language.class)
                .evaluate(ModelText.typed(truth))
                .value();
        Fit fit = fit(family, new Random(1).doubles(400).map(law::quantile).toArray(), -NONE, NONE, Method.MLE);
        assertThat(fit.converged()).isTrue();
        assertThat(fit.stdErrors()).isNotEmpty();
        FITTER.family(truth, "/")
                .fit(new double[] {law.quantile(0.5)}, null)
                .parameters()
                .forEach((name, value) -> {
                    double error = Objects.requireNonNull(fit.stdErrors().getOrDefault(name, 0.0));
                    assertThat(fit.parameters().get(name)).isCloseTo(value, within(4.5 * error));
                });
    }

    @Test
    void matchesMomentsWithDivisorN() {
        Fit fit = fit("Gamma", new double[] {1, 2, 6}, -NONE, NONE, Method.MOMENTS);
        assertThat(fit.parameters().get("shape")).isCloseTo(27.0 / 14, withinPercentage(1e-5));
        assertThatThrownBy(() -> fit("Pareto", new double[] {1, 2, 6}, -NONE, NONE, Method.MOMENTS))
                .hasMessageContaining("no solution");
    }

    @Test
    void saysWhereThereIsNoPeakOrNoLaw() {
        Fit ridge = fit("Pareto", new double[] {1, 2, 3, 4}, -NONE, NONE, Method.MLE);
        assertThat(ridge.converged()).isFalse();
        assertThatThrownBy(() -> fit("LogNormal", new double[] {-1, 2, 3}, -NONE, NONE, Method.MLE))
                .hasMessageContainingAll("LogNormal", "-1");
    }

    @Test
    void givesNoStandardErrorAtACorner() {
        Law law = (Law) Workbench.value("Triangular(1, 3, 9)");
        double[] values = new Random(1).doubles(500).map(law::quantile).toArray();
        Fit fit = fit("Triangular", values, -NONE, NONE, Method.MLE);
        assertThat(fit.converged()).isTrue();
        assertThat(fit.stdErrors()).containsEntry("mode", null);
    }

    private static Fit fit(String law, double[] values, double deductible, double limit, Method by) {
        Fitter.Losses data = new Fitter.Losses(Numbers.vector(values), Scalar.of(deductible), Scalar.of(limit));
        return FITTER.rank(List.of(law), "/", data, by).fits().get(0);
    }
}
