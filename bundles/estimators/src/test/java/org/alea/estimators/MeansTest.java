package org.alea.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alea.api.Warning;
import org.alea.api.engine.Source;
import org.alea.api.estimator.Estimate;
import org.alea.api.estimator.Evaluator;
import org.alea.api.estimator.Experiment;
import org.alea.api.estimator.Model;
import org.alea.api.estimator.Report;
import org.alea.estimators.watch.Watch;
import org.alea.estimators.watch.Watched;
import org.alea.testing.FakeModel;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeansTest {
    private static final MathContext DIGITS = new MathContext(60);

    static Stream<Named<double[]>> hardSamples() {
        double[] outlierFirst = Trial.draw(20_000, 1, Trial::normal);
        outlierFirst[0] = 1e15;
        double[] tinyAfterZeros = new double[20_000];
        tinyAfterZeros[5000] = 3e-200;
        double[] hugeLater = Trial.draw(20_000, 2, Trial::normal);
        hugeLater[3000] = 1e250;
        return Stream.of(
                Named.of("an outlier first", outlierFirst),
                Named.of("one tiny value among zeros", tinyAfterZeros),
                Named.of("one huge value", hugeLater),
                Named.of("far from 0", Trial.draw(40_000, 3, source -> 1e12 + Trial.normal(source))),
                Named.of("tiny", Trial.draw(18_000, 4, source -> 1e-200 * source.uniform())),
                Named.of("huge", Trial.draw(18_000, 5, source -> 1e200 * source.uniform())),
                Named.of("the whole range", Trial.draw(18_000, 6, source -> 1.7e308 * (1.9 * source.uniform() - 1))),
                Named.of("heavy", Trial.draw(40_000, 7, source -> StrictMath.pow(source.uniform(), -3))));
    }

    @ParameterizedTest
    @MethodSource("hardSamples")
    void agreesWithSixtyDigitSums(double[] values) {
        BigDecimal n = BigDecimal.valueOf(values.length);
        List<BigDecimal> all =
                Arrays.stream(values).mapToObj(x -> new BigDecimal(x, DIGITS)).toList();
        BigDecimal mean =
                all.stream().reduce(BigDecimal.ZERO, (a, b) -> a.add(b, DIGITS)).divide(n, DIGITS);
        BigDecimal variance = all.stream()
                .map(x -> x.subtract(mean, DIGITS).pow(2))
                .reduce(BigDecimal.ZERO, (a, b) -> a.add(b, DIGITS))
                .divide(n.subtract(BigDecimal.ONE), DIGITS);
        for (int rowsAtOnce : new int[] {1, 100, 1024}) {
            Estimate estimate = new Trial(values, 1, rowsAtOnce, List.of()).estimate();
            assertThat(estimate.mean()).isCloseTo(mean.doubleValue(), withinPercentage(1e-11));
            assertThat(estimate.stdError())
                    .isCloseTo(variance.divide(n, DIGITS).sqrt(DIGITS).doubleValue(), withinPercentage(1e-11));
            assertThat(estimate.min()).isEqualTo(Arrays.stream(values).min().orElseThrow());
            assertThat(estimate.max()).isEqualTo(Arrays.stream(values).max().orElseThrow());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.001, 1.001, 1000})
    void theMeanOfWholeNumbersIsRoundedOnce(double bound) {
        double[] values = Trial.draw(100_003, 8, source -> Math.floor(bound * source.uniform()));
        assertThat(Trial.of(values).estimate().mean())
                .isEqualTo(Arrays.stream(values).sum() / values.length);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, -1e300, 4.9e-324, 7})
    void aConstantHasNoVariance(double constant) {
        Report report = Trial.of(Trial.draw(50_000, 0, source -> constant)).report();
        assertThat(report.outputs())
                .containsExactly(new Estimate("X1", constant, 0, constant, constant, 0, constant, constant, List.of()));
        assertThat(report.warnings()).isEmpty();
    }

    @Test
    void aSmallSampleUsesStudentsLaw() {
        // scipy.stats.t.ppf(0.975, 2) is 4.302652729749462.
        Estimate estimate = Trial.of(new double[] {1, 2, 3}).estimate();
        assertThat(estimate.high()).isCloseTo(2 + 4.302652729749462 / Math.sqrt(3), within(1e-9));
    }

    @Test
    void oneReplicationBoundsNothing() {
        Estimate estimate = Trial.of(new double[] {5}).estimate();
        assertThat(new double[] {estimate.mean(), estimate.stdError(), estimate.low(), estimate.high()})
                .containsExactly(5, Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    @Test
    void anEventNeverSeenStillHasAnInterval() {
        Report report = Trial.of(new double[100_000]).report();
        assertThat(report.outputs().get(0).low()).isZero();
        assertThat(report.outputs().get(0).high()).isCloseTo(1 - Math.pow(0.025, 1e-5), withinPercentage(1e-6));
        assertThat(report.warnings()).extracting(Warning::code).containsExactly("no-hits");
    }

    @Test
    void aModelThatDrawsNothingIsNoEvent() {
        Watch zeros = new Watch(1);
        zeros.add(0, new double[100], 100);
        Watched watched = zeros.take();
        Zero experiment = new Zero(List.of("X"), List.of());
        Means means = new Means(experiment, watched.moments());
        assertThat(means.estimate(0, List.of()).high()).isZero();
        assertThat(watched.warnings(experiment)).isEmpty();
    }

    @Test
    void valuesBetweenZeroAndOneAreNoEvent() {
        Estimate estimate = Trial.of(new double[] {0, 1, 0.5, 0, 0}).estimate();
        assertThat(estimate.low()).isNegative();
    }

    @Test
    void nonFiniteValuesShowAndAreCounted() {
        double[] values = Trial.draw(50_000, 9, Source::uniform);
        values[20_000] = Double.POSITIVE_INFINITY;
        values[40_000] = Double.POSITIVE_INFINITY;
        Report report = Trial.of(values).report();
        assertThat(report.outputs().get(0).mean()).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(report.warnings()).extracting(Warning::code).containsExactly("non-finite");
        assertThat(report.warnings().get(0).message()).contains("X1", "2 of 50000", "replication 20001");
        values[45_000] = Double.NEGATIVE_INFINITY;
        assertThat(Trial.of(values).estimate().mean()).isNaN();
        values[45_000] = Double.NaN;
        Estimate estimate = Trial.of(values, 0.5).estimate();
        assertThat(estimate.mean()).isNaN();
        assertThat(estimate.quantiles().get(0).value()).isNaN();
    }

    /** With 1,000 seeds, a coverage of 95% falls outside 92.5% to 97.5% once in 3,000 tries. */
    @Test
    void intervalsCover() {
        assertThat(covered(4, 0, Trial::normal)).isBetween(925L, 975L);
        assertThat(covered(400, 0.3, source -> source.uniform() < 0.3 ? 1 : 0)).isBetween(925L, 975L);
        assertThat(covered(400, 0.002, source -> source.uniform() < 0.002 ? 1 : 0))
                .isGreaterThan(950L);
        assertThat(covered(400, 0.998, source -> source.uniform() < 0.998 ? 1 : 0))
                .isGreaterThan(950L);
        assertThat(covered(100, 0, source -> 0.1 + Trial.normal(source))).isLessThan(925L);
    }

    @Test
    void theFirstChunkOfEightOutputsIsKeptForAPicture() {
        double[] values = Trial.draw(40_000, 10, Source::uniform);
        Report report = new Trial(values, 9, 1024, List.of()).report();
        assertThat(report.firstValues()).hasSize(8);
        assertThat(report.firstValues().get(7).toArray()).isEqualTo(Arrays.copyOf(values, 16_384));
    }

    private static long covered(int n, double truth, ToDoubleFunction<Source> law) {
        return IntStream.range(0, 1000)
                .mapToObj(seed -> Trial.of(Trial.draw(n, seed, law)).estimate())
                .filter(estimate -> estimate.low() <= truth && truth <= estimate.high())
                .count();
    }

    private record Zero(List<String> outputs, List<Double> quantiles) implements Experiment, FakeModel {

        @Override
        public Model model() {
            return this;
        }

        @Override
        public Evaluator evaluator() {
            return (source, count, sink) -> sink.accept(new double[1][count], count);
        }

        @Override
        public long n() {
            return 100;
        }

        @Override
        public int chunkSize() {
            return 2048;
        }

        @Override
        public int blockSize() {
            return 128;
        }

        @Override
        public double level() {
            return 0.95;
        }

        @Override
        public Source pilot() {
            throw new AssertionError("a mean needs no pilot");
        }
    }
}
