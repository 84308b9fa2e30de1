package org.alea.functions;

import static org.alea.api.value.Numbers.vector;
import static org.alea.functions.Calls.call;
import static org.alea.functions.Calls.function;
import static org.alea.functions.Calls.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.alea.api.Range;
import org.alea.api.engine.Source;
import org.alea.api.law.NoFormula;
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LawFunctionsTest {
    private static final VectorLaw PAIR = new VectorLaw() {
        @Override
        public Shape shape() {
            return Shape.of(2);
        }

        @Override
        public VectorSampler sampler(Source source) {
            throw new AssertionError("nothing is drawn");
        }

        @Override
        public Numbers variance() {
            return vector(4, 9);
        }

        @Override
        public double logDensity(double[] point) {
            return -point[0] - 2 * point[1];
        }
    };

    /** References from mpmath. */
    @ParameterizedTest
    @CsvSource({
        "pdf, 2, 0.1353352832366127",
        "logpdf, 2, -2.0",
        "cdf, 2, 0.8646647167633873",
        "sf, 100, 3.720075976020836e-44",
        "quantile, 0.75, 1.3862943611198906",
        "isf, 1e-30, 69.07755278982137"
    })
    void asksTheLawButNeverAboutNaN(String name, double x, double expected) {
        assertThat(number(name, Calls.EXPONENTIAL, x)).isCloseTo(expected, withinPercentage(1e-13));
        assertThat(number(name, Calls.EXPONENTIAL, Double.NaN)).isNaN();
    }

    @ParameterizedTest
    @ValueSource(strings = {"quantile", "isf"})
    void declaresThatPIsAProbabilityOrNaN(String name) {
        Range range = function(name).description().parameters().get(1).range();
        assertThat(Stream.of(-0.1, 0.0, 1.0, 1.1, Double.NaN).map(range::contains))
                .containsExactly(false, true, true, false, true);
    }

    @Test
    void takesMomentsAndPoints() {
        assertThat(number("mean", Calls.EXPONENTIAL)).isEqualTo(1);
        assertThat(number("median", Calls.EXPONENTIAL)).isCloseTo(0.6931471805599453, within(1e-15));
        assertThat(call("logpdf", Calls.EXPONENTIAL, vector(0, -1))).isEqualTo(vector(0, Double.NEGATIVE_INFINITY));
        assertThat(call("variance", PAIR)).isEqualTo(vector(4, 9));
        assertThat(call("sd", PAIR)).isEqualTo(vector(2, 3));
        assertThat(number("logpdf", PAIR, vector(1, 3))).isEqualTo(-7);
        assertThat(number("pdf", PAIR, vector(0, 0))).isEqualTo(1);
        assertThatThrownBy(() -> call("pdf", PAIR, 1)).hasMessageContaining("must be a vector of 2");
        assertThatThrownBy(() -> call("sd", Calls.EXPONENTIAL)).isInstanceOf(NoFormula.class);
    }
}
