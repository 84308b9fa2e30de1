package org.alea.engines.battery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.alea.api.engine.Engine;
import org.alea.api.engine.Generator;
import org.alea.contracts.EngineLab;
import org.alea.engines.Made;
import org.alea.engines.Xoshiro;
import org.alea.engines.classic.Lcg;
import org.alea.engines.classic.Randu;
import org.alea.engines.mrg.Mrg32k3a;
import org.alea.engines.r.MersenneTwister;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatteryTest {
    private static final List<Battery.Trial> SMALL = Battery.trials(6);

    /** Each test's 200 p-values face Kolmogorov's test at 1 in 10,000 for each end. */
    @Test
    void pIsUniformForAGoodEngine() {
        for (Battery.Trial trial : SMALL) {
            Uniforms good = new Uniforms(Made.start(new Xoshiro(), 1));
            double[] ps = DoubleStream.generate(() -> trial.test().apply(good).p())
                    .limit(200)
                    .toArray();
            int[] next = {0};
            Score fit = Evenness.kolmogorovSmirnov(new Uniforms(() -> ps[next[0]++ % ps.length]), ps.length);
            assertThat(fit.p()).as(trial.name()).isBetween(1e-4, 1 - 1e-4);
        }
    }

    @Test
    void enginesOfThirtyTwoBitsPass() {
        for (Engine engine : List.of(new MersenneTwister(), Made.engine(new Mrg32k3a()))) {
            assertThat(Battery.run(Made.start(engine, 1)).tests()).hasSize(11).allMatch(EngineLab.Finding::passed);
        }
    }

    @Test
    void eachTestCatchesItsFault() {
        Generator good = Made.start(new Xoshiro(), 2);
        double[] last = {0.5};
        DoubleSupplier sticky =
                () -> last[0] = good.uniform() < 0.1 ? (last[0] + 1e-3 * good.uniform()) % 1 : good.uniform();
        int[] x = {1};
        DoubleSupplier xorshift = () -> {
            x[0] ^= x[0] << 13;
            x[0] ^= x[0] >>> 17;
            x[0] ^= x[0] << 5;
            return Integer.toUnsignedLong(x[0]) * 0x1p-32;
        };
        Map<String, DoubleSupplier> faults = Map.of(
                "frequency",
                () -> 0.9 * good.uniform(),
                "Kolmogorov-Smirnov",
                () -> 0.9 * good.uniform(),
                "serial triples",
                Made.start(Made.engine(new Randu()), 1)::uniform,
                "birthday spacings",
                Made.start(Made.engine(new Lcg(), 4093, 1, 1 << 24), 1)::uniform,
                "collisions",
                Made.start(Made.engine(new Lcg(), 5, 1, 1L << 40), 1)::uniform,
                "matrix rank",
                xorshift);
        for (Battery.Trial trial : SMALL) {
            Uniforms faulty = new Uniforms(faults.getOrDefault(trial.name(), sticky)::getAsDouble);
            assertThat(trial.test().apply(faulty).p()).as(trial.name()).isLessThan(1e-6);
        }
    }

    @Test
    void aFitThatIsTooGoodFails() {
        EngineLab.Finding frequency = Battery.run(Made.start(Made.engine(new Lcg(), 25173, 13849, 65536), 1))
                .tests()
                .get(0);
        assertThat(frequency.p()).isOne();
        assertThat(frequency.passed()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.25, 1})
    void aStuckEngineFailsEveryTest(double u) {
        for (Battery.Trial trial : SMALL) {
            Score score = trial.test().apply(new Uniforms(() -> u));
            assertThat(score.statistic()).isFinite();
            assertThat(score.p()).as(trial.name()).isBetween(0.0, 1e-6);
        }
    }

    /** SciPy's kolmogorov(1), and the limit of the chance of full rank. */
    @Test
    void lawsMatchOutsideValues() {
        assertThat(Evenness.kolmogorovSurvival(1)).isCloseTo(0.26999967167735456, within(1e-14));
        assertThat(Independence.chanceOfDeficiency(0)).isCloseTo(0.2887880951, within(1e-10));
    }
}
