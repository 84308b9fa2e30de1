package org.alea.laws.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.api.law.Support;
import org.alea.laws.Laws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every reference is a closed form. */
class ExpectationTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Normal(3, 2)",
                "Gamma(0.01, 1)",
                "Gamma(500, 3)",
                "LogNormal(7, 5)",
                "Uniform(2, 5)",
                "Poisson(0.001)",
                "Poisson(35)",
                "Poisson(1e7)",
                "Poisson(1e12)",
                "Discrete([0, 7, 1e9, 5e11], [1, 2, 3, 1e-9])",
                "Discrete([-0.5, 0.25, 9.5], [1, 2, 1])"
            })
    void momentsAreThoseOfTheLaw(String call) {
        Law law = Laws.law(call);
        assertClose(Expectation.under(law).mean(), law.mean());
        assertClose(Expectation.under(law).variance(law.mean()), law.variance());
    }

    @Test
    void heavyTailsConvergeOrDiverge() {
        assertClose(lomax(1.001).mean(), 1 / (1.001 - 1));
        assertClose(lomax(2.5).variance(1 / 1.5), 2.5 / (1.5 * 1.5 * 0.5));
        assertClose(lomax(0.5).of(x -> Math.min(x, 99)), 18);
        assertThat(lomax(1).mean()).isEqualTo(INFINITY);
        assertThat(lomax(0.3).mean()).isEqualTo(INFINITY);
        assertThat(lomax(2).variance(1)).isEqualTo(INFINITY);
        assertThat(under("LogNormal(0, 1)").of(Math::exp)).isEqualTo(INFINITY);
        assertThat(under("Poisson(2)").of(x -> 1 / x)).isEqualTo(INFINITY);
        assertThat(under("Uniform(0, 1)").of(x -> 1 / (1 - x))).isEqualTo(INFINITY);
    }

    @Test
    void intervalsMayBeFarOutOrNarrow() {
        Law normal = Laws.law("Normal()");
        assertClose(Expectation.under(normal).of(x -> x, 30, INFINITY), normal.density(30));
        assertClose(Expectation.under(normal).of(x -> x, -21, -20), normal.density(21) - normal.density(20));
        assertClose(Expectation.under(normal).of(x -> 1, 0, 1e-12), 1e-12 * normal.density(0));
        assertClose(under("Poisson(2)").of(x -> x, 1, 3), 8 * Math.exp(-2));
        assertClose(under("Exponential(1)").of(x -> Math.max(x - 50, 0)), Math.exp(-50));
    }

    @Test
    void aMixedLawCountsItsAtomAtTheUpperEndOnly() {
        Law law = new Tailed(Support.Kind.MIXED, x -> Math.exp(-x) / 4, p -> Math.max(0, -Math.log(4 * p)));
        assertClose(Expectation.under(law).of(x -> x + 1), 1.25);
        assertClose(Expectation.under(law).of(x -> x + 1, 0, INFINITY), 0.5);
        assertClose(Expectation.under(law).of(x -> x + 1, -1, 0), 0.75);
    }

    @Test
    void whatCannotBeKnownIsRefused() {
        assertThatThrownBy(() -> under("Normal(5, 1)").of(Math::log)).isInstanceOf(NoFormula.class);
        assertThatThrownBy(() -> under("Normal(1, 1)").of(x -> 1 / (x * x))).isInstanceOf(NoFormula.class);
        assertThatThrownBy(() -> lomax(1).of(x -> x / Math.pow(Math.log(2 + x), 2)))
                .isInstanceOf(NoFormula.class);
    }

    @Test
    void atomsAreListedInOrder() {
        assertThat(AtomWalk.of(Laws.law("Discrete([9.5, -1, 1e9, 3], [1, 2, 1, 0])"), 0)
                        .toArray())
                .containsExactly(-1, 9.5, 1e9);
        assertThat(AtomWalk.between(Laws.law("Poisson(3)"), 1.5, 4).toArray()).containsExactly(2, 3, 4);
    }

    private static Expectation under(String call) {
        return Expectation.under(Laws.law(call));
    }

    private static Expectation lomax(double shape) {
        return Expectation.under(new Tailed(
                Support.Kind.CONTINUOUS, x -> Math.pow(1 + x, -shape), p -> Math.expm1(-Math.log(p) / shape)));
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(2e-9));
    }

    private record Tailed(Support.Kind spread, DoubleUnaryOperator tail, DoubleUnaryOperator inverse) implements Law {
        @Override
        public Support support() {
            return new Support(spread, 0, INFINITY);
        }

        @Override
        public double survival(double x) {
            return x < 0 ? 1 : tail.applyAsDouble(x);
        }

        @Override
        public double cdf(double x) {
            return 1 - survival(x);
        }

        @Override
        public double quantile(double p) {
            return inverseSurvival(1 - p);
        }

        @Override
        public double inverseSurvival(double p) {
            return inverse.applyAsDouble(p);
        }
    }
}
