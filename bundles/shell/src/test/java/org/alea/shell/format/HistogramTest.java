package org.alea.shell.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistogramTest {
    private static final int N = 1000;

    @Test
    void aConstantHasNoPicture() {
        assertThat(new Histogram(new double[] {0.0, -0.0, Double.NaN}).bars()).isEmpty();
    }

    @Test
    void wholeNumbersGetABarEachAndGapsShow() {
        assertThat(new Histogram(new double[] {1, 1, 3}).bars())
                .containsExactly(new Histogram.Bar("1", 2), new Histogram.Bar("2", 0), new Histogram.Bar("3", 1));
    }

    @Test
    void binsOfWholeNumbersHoldEquallyMany() {
        List<Histogram.Bar> bars = bars(u -> Math.floor(100 * u));
        assertThat(bars).hasSize(10).allMatch(bar -> bar.count() == 100).startsWith(new Histogram.Bar("0 to 9", 100));
    }

    @Test
    void atomsAtTheEndsStandApart() {
        assertThat(bars(u -> Math.min(Math.max(100 * u - 30, 0), 40)))
                .startsWith(new Histogram.Bar("0", 300), new Histogram.Bar("over 0 to 5", 50))
                .endsWith(new Histogram.Bar("35 to 40", 50), new Histogram.Bar("40", 300));
    }

    @Test
    void aHeavyTailDoesNotFlattenTheBody() {
        List<Histogram.Bar> bars = bars(u -> 1 / u);
        assertThat(bars).allMatch(bar -> bar.count() < 0.7 * N);
        assertThat(bars.get(bars.size() - 1).label()).endsWith("or more");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-320, 1e-9, 1, 1e15, 1.7e308})
    void everyValueIsCountedOnceAtAnyScale(double scale) {
        for (List<Histogram.Bar> bars : List.of(bars(u -> scale * (2 * u - 1)), bars(u -> scale * (1 - 1e-14 * u)))) {
            assertThat(bars).hasSizeLessThan(20);
            assertThat(
                            bars.isEmpty()
                                    ? N
                                    : bars.stream()
                                            .mapToInt(Histogram.Bar::count)
                                            .sum())
                    .isEqualTo(N);
        }
    }

    private static List<Histogram.Bar> bars(java.util.function.DoubleUnaryOperator quantile) {
        return new Histogram(IntStream.range(0, N)
                        .mapToDouble(i -> (i + 0.5) / N)
                        .map(quantile)
                        .toArray())
                .bars();
    }
}
