package org.alea.estimators.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.alea.contracts.Describer;
import org.alea.contracts.Describer.Figures;
import org.alea.contracts.Describer.Intervals;
import org.junit.jupiter.api.Test;

/** References are from SciPy: skew, kurtosis, and bootstrap with 200,000 resamples. */
class DescriptionsTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    private final Describer describer = new Descriptions();

    @Test
    void agreesWithScipyHoweverFarFromZero() {
        for (double shift : new double[] {0, 1e15}) {
            Figures figures = describer.describe(skewed(shift));
            assertThat(figures.mean().orElseThrow()).isCloseTo(shift + 123.7375, within(Math.ulp(shift + 123)));
            assertThat(figures.median()).hasValue(shift + 90.25);
            assertThat(figures.variance().orElseThrow()).isCloseTo(12528.483814102565, within(1e-10));
            assertThat(figures.skewness().orElseThrow()).isCloseTo(1.2540968322569093, within(1e-13));
            assertThat(figures.kurtosis().orElseThrow()).isCloseTo(0.5602214518776232, within(1e-13));
        }
        assertThat(describer.describe(skewed(0)).quantiles().get(6).value()).isCloseTo(347.75, within(1e-10));
    }

    @Test
    void leavesOutWhatASampleHasNot() {
        assertThat(of(7).variance()).isEmpty();
        assertThat(of(0.1, 0.1, 0.1).variance()).hasValue(0);
        assertThat(of(0.1, 0.1, 0.1).skewness()).isEmpty();
        assertThat(of(1, 2, INF).mean()).hasValue(INF);
        assertThat(of(1, 2, INF).median()).hasValue(2);
        assertThat(of(-INF, INF).mean()).isEmpty();
        assertThat(of(1e16, 1, -1e16).mean()).hasValue(1.0 / 3);
        assertThat(of(1e300, 2e300, 3e300).sd().orElseThrow()).isCloseTo(1e300, withinPercentage(1e-12));
    }

    @Test
    void givesALawOnlyTheMomentsThatAreFinite() {
        // 2 (1 + a) / (a - 3) sqrt((a - 2) / a) at a = 4, where the fourth moment just diverges.
        Figures figures = describer.describe(new Pareto(4));
        assertThat(figures.skewness().orElseThrow()).isCloseTo(10 * Math.sqrt(0.5), within(1e-8));
        assertThat(figures.kurtosis()).isEmpty();
        assertThat(figures.warnings().get(0).message()).endsWith("kurtosis");
    }

    /** The percentile intervals start at 90.9 and 78.5, so a missing correction fails. */
    @Test
    void bootstrapsAsScipyDoes() {
        Intervals found = bootstrap(skewed(0), 50_000);
        assertThat(found.mean().low()).isCloseTo(93.83, within(0.7));
        assertThat(found.mean().high()).isCloseTo(163.61, within(1.2));
        assertThat(found.sd().low()).isCloseTo(85.76, within(0.7));
        assertThat(found.sd().high()).isCloseTo(141.33, within(1.2));
        assertThat(found.median().stdError()).isCloseTo(19.39, within(0.3));
        assertThat(found.mean().method()).isEqualTo("BCa");
        assertThat(bootstrap(skewed(0), 200)).isEqualTo(bootstrap(skewed(0), 200));
    }

    @Test
    void fallsBackOnPercentilesAndKeepsToItsLimits() {
        assertThat(bootstrap(new double[] {1, 2, 2, 2, 2, 3}, 200).median().method())
                .isEqualTo("percentile");
        assertThatThrownBy(() -> bootstrap(new double[4000], 1_000_000)).hasMessageContaining("500000 resamples");
        assertThatThrownBy(() -> bootstrap(new double[] {1}, 200)).isInstanceOf(Mistake.class);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> bootstrap(skewed(0), 200)).isInstanceOf(Cancelled.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    private Figures of(double... sample) {
        return describer.describe(sample);
    }

    private Intervals bootstrap(double[] sample, int resamples) {
        return describer.bootstrap(sample, resamples, 0.95, new SplittableRandom(1)::nextDouble, done -> {});
    }

    private static double[] skewed(double shift) {
        return IntStream.rangeClosed(1, 40)
                .mapToDouble(i -> shift + i * i * i % 101 + Math.pow(i % 7, 4) / 4)
                .toArray();
    }

    private record Pareto(double a) implements Law {
        @Override
        public Support support() {
            return Support.continuous(1, INF);
        }

        @Override
        public double quantile(double p) {
            return inverseSurvival(1 - p);
        }

        @Override
        public double inverseSurvival(double p) {
            return Math.pow(p, -1 / a);
        }

        @Override
        public double mean() {
            return a / (a - 1);
        }

        @Override
        public double variance() {
            return a / ((a - 1) * (a - 1) * (a - 2));
        }
    }
}
