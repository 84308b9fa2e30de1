package org.alea.shell.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alea.api.Mistake;
import org.alea.api.engine.Generator;
import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.alea.contracts.Chart;
import org.alea.contracts.EngineLab;
import org.alea.contracts.Series;
import org.junit.jupiter.api.Test;

/** Samples here are a law's exact quantiles, so that what a chart must hold follows from the law's formulas. */
class PlotsTest {
    private static final int N = 10_000;

    private static Variable quantiles(DoubleUnaryOperator quantile) {
        return Variable.of(
                "X",
                IntStream.range(0, N)
                        .mapToDouble(i -> quantile.applyAsDouble((i + 0.5) / N))
                        .toArray());
    }

    private static Chart histogram(DoubleUnaryOperator quantile) {
        return HistogramPlot.of(quantiles(quantile), Optional.empty(), Scaling.AUTOMATIC);
    }

    private static double area(Series bars) {
        return IntStream.range(0, bars.x().shape().size())
                .mapToDouble(
                        i -> bars.y().get(i) * (bars.extent().get(i) - bars.x().get(i)))
                .sum();
    }

    private static Generator lcg(long multiplier, long modulus) {
        long[] state = {1};
        return () -> {
            state[0] = state[0] * multiplier % modulus;
            return (double) state[0] / (double) modulus;
        };
    }

    @Test
    void aHeavyTailGetsALogAxisAndTheDensityOnThatScale() {
        Law pareto = new Law() {
            @Override
            public Support support() {
                return Support.continuous(1, Double.POSITIVE_INFINITY);
            }

            @Override
            public double density(double x) {
                return 1 / (x * x);
            }
        };
        Chart chart = HistogramPlot.of(
                quantiles(p -> 1 / (1 - p)), Optional.of(new Benchmark("law", pareto)), Scaling.AUTOMATIC);
        Series bars = chart.series().get(0);
        double edge = bars.extent().get(0);
        assertThat(chart.x().scale()).isEqualTo(Chart.Scale.LOG);
        assertThat(bars.y().get(0)).isCloseTo((1 - 1 / edge) / Math.log10(edge), within(0.01));
        assertThat(chart.series().get(1).y().get(0)).isCloseTo(Math.log(10), within(1e-9));
        assertThat(histogram(p -> -Math.log(p)).x().scale()).isEqualTo(Chart.Scale.LINEAR);
    }

    @Test
    void cauchyTailsAreCutAndTheirShareIsStated() {
        Chart chart = histogram(p -> Math.tan(Math.PI * (p - 0.5)));
        assertThat(chart.subtitle()).matches("not shown: 2(\\.\\d)?% below .*, 2(\\.\\d)?% above .*");
        assertThat(area(chart.series().get(0))).isBetween(0.95, 0.965);
    }

    @Test
    void evenValuesOnALatticeMakeNoComb() {
        for (double step : new double[] {1, 0.1, 250}) {
            double[] heights = histogram(p -> step * Math.floor(1000 * p))
                    .series()
                    .get(0)
                    .y()
                    .toArray();
            assertThat(Arrays.stream(heights).boxed())
                    .allSatisfy(y -> assertThat(y * step).isCloseTo(0.001, within(1e-9)));
        }
    }

    @Test
    void aDieAndAConstantShowTheirProbabilities() {
        assertThat(histogram(p -> Math.floor(5 * p)).series().get(0).y().toArray())
                .containsExactly(0.2, 0.2, 0.2, 0.2, 0.2);
        assertThat(histogram(p -> 7.5).series().get(0).y().toArray()).containsExactly(1);
    }

    @Test
    void anAtomHasItsOwnBarWithItsShareAsArea() {
        List<Series> series = histogram(p -> Math.max(0, p - 0.3)).series();
        assertThat(area(series.get(0))).isCloseTo(0.7, within(1e-9));
        assertThat(area(series.get(1))).isCloseTo(0.3, within(1e-9));
        assertThat(series.get(1).label()).startsWith("exactly 0: 30%");
    }

    @Test
    void theCdfStepsAtEachValue() {
        Series steps = CdfPlot.of(
                        Variable.of("X", new double[] {2, 1, 2, Double.NaN, 4}), Optional.empty(), Scaling.AUTOMATIC)
                .series()
                .get(0);
        assertThat(steps.x().toArray()).contains(1, 2, 4);
        assertThat(steps.y().toArray()).containsExactly(0, 0.25, 0.75, 1, 1);
    }

    @Test
    void convergenceEndsAtTheMeanWithFewReadings() {
        ConvergencePlot plot = new ConvergencePlot();
        plot.add(IntStream.range(0, N).mapToDouble(i -> i % 2).toArray(), N);
        Series band =
                plot.chart("X", Optional.empty(), Optional.empty()).series().get(0);
        int last = band.x().shape().size() - 1;
        assertThat(last).isLessThan(400);
        assertThat(band.x().get(last)).isEqualTo(N);
        assertThat(band.extent().get(last)).isCloseTo(0.5 + 1.96 * 0.005, within(1e-5));
    }

    @Test
    void randuFallsOnFifteenLinesAndMinstdDoesNot() {
        List<BigInteger> normal = Stream.of(9, -6, 1).map(BigInteger::valueOf).toList();
        Optional<EngineLab.Planes> planes =
                Optional.of(new EngineLab.Planes(normal, 0.092, BigInteger.valueOf(15), 0, BigInteger.ONE, ""));
        assertThat(lines(TriplesPlot.of("Randu", lcg(65539, 1L << 31), 5000, planes)))
                .isEqualTo(15);
        assertThat(lines(TriplesPlot.of("Minstd", lcg(16807, Integer.MAX_VALUE), 5000, planes)))
                .isGreaterThan(4000);
    }

    private static long lines(Chart chart) {
        return Arrays.stream(chart.series().get(1).x().toArray())
                .mapToLong(x -> Math.round(x * 1e6))
                .distinct()
                .count();
    }

    @Test
    void aShortPeriodGivesItsPairsOnce() {
        assertThat(PairsPlot.of("Lcg", lcg(3, 31), 500, 1).subtitle()).isEqualTo("30 distinct points");
    }

    @Test
    void anUnknownKindListsTheKinds() {
        assertThatThrownBy(() -> PlotKind.named("pie"))
                .isInstanceOf(Mistake.class)
                .hasMessageContaining("histogram, cdf, qq");
    }
}
