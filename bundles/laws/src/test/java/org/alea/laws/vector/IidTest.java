package org.alea.laws.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.alea.api.Arguments;
import org.alea.api.law.VectorLaw;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.alea.api.value.Varying;
import org.alea.laws.Laws;
import org.alea.testing.Sources;
import org.alea.testing.law.AlternatingRows;
import org.alea.testing.law.Fit;
import org.alea.testing.law.LawCall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IidTest {

    @Test
    void nestedDrawsTakeATapeInOrder() {
        VectorLaw law = (VectorLaw) Laws.call("Iid(2, Iid(2, Uniform()))").create();
        double[][] out = new double[4][2];
        law.sampler(Sources.tape(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8)).fill(out, 2);
        assertThat(law.shape()).isEqualTo(Shape.of(2, 2));
        assertThat(out).isDeepEqualTo(new double[][] {{0.1, 0.5}, {0.2, 0.6}, {0.3, 0.7}, {0.4, 0.8}});
    }

    @Test
    void oneLongRowIsItsLawsDrawsInOrder() {
        double[][] out = new double[5000][1];
        ((VectorLaw) Laws.call("Iid(5000, Normal())").create())
                .sampler(Sources.seeded(1))
                .fill(out, 1);
        assertThat(Arrays.stream(out).mapToDouble(column -> column[0]).toArray())
                .containsExactly(Fit.draws(Laws.law("Normal()").sampler(Sources.seeded(1)), 5000, 1024));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 95, 1024})
    void everyElementIsAFreshDrawFromItsRowsLaw(int count) {
        LawCall even = Laws.call("Iid(25, Iid(2, Uniform(0, 1)))");
        LawCall odd = Laws.call("Iid(25, Iid(2, Uniform(1, 2)))");
        double[][] out = new double[50][count];
        new AlternatingRows(even, odd, Sources.seeded(1))
                .sampler()
                .orElseThrow()
                .fill(IntStream.rangeClosed(1, count).toArray(), out, count);
        double[] draws = Arrays.stream(out)
                .flatMapToDouble(column -> IntStream.range(0, count).mapToDouble(i -> column[i] - (i + 1) % 2))
                .toArray();
        assertThat(Arrays.stream(draws).distinct().count()).isEqualTo(draws.length);
        Fit.assertFits(draws, Laws.law("Uniform()"));
    }

    @Test
    void momentsRepeatAndLogDensitiesAdd() {
        VectorLaw law = (VectorLaw) Laws.call("Iid(3, Exponential(2))").create();
        assertThat(law.mean()).isEqualTo(Numbers.vector(0.5, 0.5, 0.5));
        assertThat(law.variance()).isEqualTo(Numbers.vector(0.25, 0.25, 0.25));
        assertThat(law.logDensity(new double[] {1, 2, 3})).isCloseTo(Math.log(8) - 12, within(1e-14));
        assertThat(law.logDensity(new double[] {1, -2, 3})).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void aRandomLengthPointsToWhatWouldWork() {
        Arguments arguments = new Arguments(Map.of("n", new Varying(Shape.SCALAR), "law", Laws.law("Normal()")), "");
        assertThatThrownBy(() -> new Iid().shape(arguments))
                .hasMessageContaining("Compound")
                .hasMessageContaining("for loop");
    }
}
