package org.alea.estimators.intervals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference values are those of Commons Statistics. */
class IntervalsTest {

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 0.05, 0.025, 0.005, 1e-6})
    void criticalValues(double tail) {
        assertThat(CriticalValues.normal(tail))
                .isCloseTo(NormalDistribution.of(0, 1).inverseSurvivalProbability(tail), withinPercentage(1e-11));
        for (long df : new long[] {1, 2, 3, 4, 9, 30, 998, 999, 1000, 100_000}) {
            assertThat(CriticalValues.student(tail, df))
                    .isCloseTo(TDistribution.of(df).inverseSurvivalProbability(tail), withinPercentage(1e-7));
        }
    }

    @Test
    void fewHitsGetTheExactBounds() {
        for (long n : new long[] {20, 1000, 1_000_000}) {
            for (int hits : new int[] {1, 4, 10}) {
                Interval interval = new Proportions(0.95).interval(hits, n);
                double low = BetaDistribution.of(hits, n - hits + 1).inverseCumulativeProbability(0.025);
                double high = BetaDistribution.of(hits + 1, n - hits).inverseSurvivalProbability(0.025);
                assertThat(interval.low()).isCloseTo(low, withinPercentage(1e-6));
                assertThat(interval.high()).isCloseTo(high, withinPercentage(1e-6));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 10, 25, 50, 200, 1000})
    void aProportionIsCoveredWhateverItIs(int n) {
        Proportions proportions = new Proportions(0.95);
        Interval[] intervals = new Interval[n + 1];
        for (int hits = 0; hits <= n; hits++) {
            intervals[hits] = proportions.interval(hits, n);
        }
        for (double p = 0.0005; p < 1; p += 0.001) {
            BinomialDistribution law = BinomialDistribution.of(n, p);
            double coverage = 0;
            for (int hits = 0; hits <= n; hits++) {
                coverage += intervals[hits].low() <= p && p <= intervals[hits].high() ? law.probability(hits) : 0;
            }
            assertThat(coverage).as("at p = %s", p).isGreaterThan(0.93);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-7, 0.01, 0.3, 0.5, 0.995, 0.999999})
    void ranksAreBinomialQuantiles(double p) {
        for (int n : new int[] {1, 7, 100, 16_384, 1_000_000, 2_000_000_000}) {
            for (double tail : new double[] {0.025, 1e-9}) {
                BinomialDistribution law = BinomialDistribution.of(n, p);
                Ranks ranks = Ranks.of(n, p, tail);
                long slack = n * p * (1 - p) > 1e6 ? 1 : 0;
                assertThat(ranks.low()).isCloseTo(law.inverseCumulativeProbability(tail), within(slack));
                assertThat(ranks.high()).isCloseTo(law.inverseSurvivalProbability(tail) + 1L, within(slack));
            }
        }
    }

    @Test
    void ranksReachTheLongestRun() {
        Ranks ranks = Ranks.of(1_000_000_000_000_000L, 0.5, 0.025);
        assertThat(ranks.value()).isEqualTo(500_000_000_000_000L);
        assertThat((double) (ranks.high() - ranks.value()))
                .isCloseTo(1.959963984540054 * Math.sqrt(2.5e14), within(2.0));
    }
}
