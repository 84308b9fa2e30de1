package org.alea.estimators.designs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.alea.api.Warning;
import org.alea.api.estimator.Estimate;
import org.alea.api.estimator.EstimatorProvider;
import org.alea.api.estimator.Report;
import org.alea.estimators.designs.Schedule.Group;
import org.alea.testing.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The true values are integrals in closed form. */
class DesignsTest {
    private static final ToDoubleFunction<double[]> PRODUCT = u -> u[0] * u[1] * u[2];

    static List<EstimatorProvider> designs() {
        return List.of(new Antithetic(), new Stratified(), new LatinHypercube(), new Sobol());
    }

    @ParameterizedTest
    @MethodSource("designs")
    void makesExactlyNEvaluationsInsideTheCube(EstimatorProvider design) {
        for (int blockSize : new int[] {1, 2, 64}) {
            for (int n : new int[] {1, 2, 3, 63, 65, 1024, 1025, 5001}) {
                List<Double> seen = new ArrayList<>();
                Estimate estimate =
                        new CubeTrial(2, u -> seen.add(u[1]) ? u[0] * u[0] : 0, n, blockSize, 1).estimate(design);
                assertThat(seen).hasSize(n).doesNotHaveDuplicates().allMatch(u -> u > 0 && u < 1);
                assertThat(estimate.high()).isGreaterThan(estimate.low());
            }
        }
    }

    /** Over 300 seeds, a coverage of 95% has a standard error of 1.3%. */
    @ParameterizedTest
    @MethodSource("designs")
    void coversWithGroupsOfManySizes(EstimatorProvider design) {
        for (int blockSize : new int[] {2, 16}) {
            assertThat(coverage(design, 3, PRODUCT, 1.0 / 8, 2901, blockSize)).isBetween(0.91, 0.99);
        }
    }

    @ParameterizedTest
    @MethodSource("designs")
    void groupsThatAgreeClaimNoExactness(EstimatorProvider design) {
        assertThat(coverage(design, 1, u -> u[0] < 0.5002 ? 1 : 0, 0.5002, 4096, 256))
                .isGreaterThan(0.95);
        Report linear = new CubeTrial(1, u -> u[0], 4097, 256, 1).report(design, false);
        assertThat(linear.warnings()).isEmpty();
        assertThat(linear.outputs().get(0).high() - linear.outputs().get(0).low())
                .isBetween(1e-6, 4e-3);
    }

    @ParameterizedTest
    @MethodSource("designs")
    void chunksCanBeMadeApartAndStored(EstimatorProvider design) {
        CubeTrial trial = new CubeTrial(3, PRODUCT, 20_001, 32, 1);
        assertThat(trial.report(design, true).outputs())
                .isEqualTo(trial.report(design, false).outputs());
    }

    @ParameterizedTest
    @MethodSource("designs")
    void keepsItsDigitsAtAnyScale(EstimatorProvider design) {
        Estimate unit = new CubeTrial(3, PRODUCT, 20_000, 256, 1).estimate(design);
        assertThat(unit.variance()).isCloseTo(1.0 / 27 - 1.0 / 64, withinPercentage(5));
        for (double scale : new double[] {1e-200, 1e200}) {
            Estimate scaled = new CubeTrial(3, u -> scale * PRODUCT.applyAsDouble(u), 20_000, 256, 1).estimate(design);
            assertThat(scaled.stdError() / scale).isCloseTo(unit.stdError(), withinPercentage(1e-6));
        }
    }

    @ParameterizedTest
    @MethodSource("designs")
    void warnsAsAPlainRunDoes(EstimatorProvider design) {
        Report undefined = new CubeTrial(1, u -> Math.sqrt(u[0] - 0.01), 5000, 64, 1).report(design, false);
        assertThat(undefined.warnings()).extracting(Warning::code).containsExactly("non-finite");
        assertThat(undefined.outputs().get(0).mean()).isNaN();
        Report never = new CubeTrial(1, u -> u[0] < 1e-12 ? 1 : 0, 5000, 64, 1).report(design, false);
        assertThat(never.warnings()).extracting(Warning::code).containsExactly("no-hits");
        assertThat(never.outputs().get(0).high()).isBetween(3.6 / 5000, 7.5 / 5000);
    }

    @Test
    void hypercubesAndNetsEvenOutAThousandDimensions() {
        double plainError = Math.sqrt(1000 / 12.0 / 4096);
        for (EstimatorProvider design : List.of(new LatinHypercube(), new Sobol())) {
            Estimate sum = new CubeTrial(1000, u -> Arrays.stream(u).sum(), 4096, 256, 1).estimate(design);
            assertThat(sum.stdError()).isCloseTo(plainError / 64, withinPercentage(30));
            assertThat(sum.mean()).isCloseTo(500, within(4 * sum.stdError()));
        }
    }

    @Test
    void sobolsErrorKeepsFallingFasterThanTheRoot() {
        ToDoubleFunction<double[]> smooth = u -> u[0] * u[1];
        double early =
                new CubeTrial(2, smooth, 1 << 18, 1024, 1).estimate(new Sobol()).stdError();
        Estimate late = new CubeTrial(2, smooth, 1 << 22, 1024, 1).estimate(new Sobol());
        assertThat(early / late.stdError()).isGreaterThan(30);
        assertThat(late.mean()).isCloseTo(0.25, within(4 * late.stdError()));
    }

    /** Sobol's first two dimensions put one of 2^m points in each dyadic box of volume 2^-m, however far along. */
    @Test
    void scramblingKeepsTheNet() {
        for (long start : new long[] {0, 1024, (1L << 30) - 1024, 1L << 40}) {
            double[][] u = new double[2][1024];
            new ScrambledNet(2, Sources.seeded(1)).place(new Group(5, start, 1024), 0, 1024, u, 0, Sources.seeded(2));
            for (int columns = 1; columns <= 1024; columns *= 2) {
                assertThat(boxesHit(u, columns, 1024 / columns)).isEqualTo(1024);
            }
        }
    }

    @Test
    void aGridHasOnePointInEachCell() {
        double[][] u = new double[2][256];
        new Grid(2).place(new Group(0, 0, 256), 0, 256, u, 0, Sources.seeded(1));
        assertThat(boxesHit(u, 16, 16)).isEqualTo(256);
    }

    private static long boxesHit(double[][] u, int columns, int rows) {
        return IntStream.range(0, u[0].length)
                .map(i -> (int) (u[0][i] * columns) * rows + (int) (u[1][i] * rows))
                .distinct()
                .count();
    }

    private static double coverage(
            EstimatorProvider design, int dimensions, ToDoubleFunction<double[]> f, double truth, int n, int block) {
        return IntStream.range(0, 300)
                        .mapToObj(seed -> new CubeTrial(dimensions, f, n, block, seed).estimate(design))
                        .filter(estimate -> estimate.low() <= truth && truth <= estimate.high())
                        .count()
                / 300.0;
    }
}
