package org.alea.engines;

import static org.alea.engines.Made.engine;
import static org.alea.engines.Made.start;
import static org.alea.engines.Made.uniforms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.alea.api.engine.Engine;
import org.alea.api.engine.Generator;
import org.alea.engines.classic.LaggedFibonacci;
import org.alea.engines.classic.Lcg;
import org.alea.engines.classic.MiddleSquare;
import org.alea.engines.classic.MinStd;
import org.alea.engines.classic.Randu;
import org.alea.engines.classic.Tape;
import org.alea.engines.lab.Laboratory;
import org.alea.engines.library.Commons;
import org.alea.engines.library.Jdk;
import org.alea.engines.mrg.Mrg32k3a;
import org.alea.engines.numpy.Pcg64;
import org.alea.engines.numpy.Philox;
import org.alea.engines.r.MersenneTwister;
import org.alea.engines.r.WichmannHill;
import org.alea.engines.theory.Recurrence;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownAnswersTest {
    private static final Laboratory LAB = new Laboratory();

    /** From NumPy: word 1000 of PCG64(seed).random_raw, default_rng(seed).random(), and Philox(seed) with jumped(5). */
    @ParameterizedTest
    @CsvSource({
        "0, 7009908415182357424, 0.6369616873214543, 6323158639660120077, 1407489900823699549",
        "42, 5181623743110711096, 0.7739560485559633, 11099447826365306760, 8305635829724948147",
        "100000000000000000000000000000000000000000000000007, 116183390340324258, 0.9988289489274399, 1945798837784129121, 18108258560918057430"
    })
    void agreesWithNumPy(BigInteger seed, BigInteger pcg, double uniform, BigInteger philox, BigInteger jumped) {
        assertThat(LAB.integers(new Pcg64(), seed, 1000).get(999)).isEqualTo(pcg);
        assertThat(new Pcg64().start(seed, 0).uniform()).isEqualTo(uniform);
        assertThat(LAB.integers(new Philox(), seed, 1000).get(999)).isEqualTo(philox);
        assertThat(new Philox().start(seed, 5).bits()).isEqualTo(jumped.longValue());
    }

    /** R's runif after set.seed(12345). */
    @Test
    void agreesWithR() {
        double[] twister = uniforms(start(new MersenneTwister(), 12345), 200_000);
        assertThat(twister[0]).isCloseTo(0.720903896261, within(1e-12));
        assertThat(twister[199_999]).isCloseTo(0.715635155560, within(1e-12));
        assertThat(uniforms(start(new WichmannHill(), 12345), 2))
                .containsExactly(new double[] {0.875907023147, 0.753868918918}, within(1e-12));
        assertThatThrownBy(() -> start(new MersenneTwister(), 1L << 31)).hasMessageContaining("at most 2147483647");
    }

    @Test
    void wichmannHillIsItsEquivalentRecurrence() {
        Recurrence one = new WichmannHill().recurrence();
        List<BigInteger> states = LAB.integers(new WichmannHill(), BigInteger.TEN, 50);
        Generator lcg =
                engine(new Lcg(), one.multipliers().get(0), 0, one.modulus()).start(states.get(0), 0);
        assertThat(uniforms(lcg, 49))
                .containsExactly(Arrays.copyOfRange(uniforms(start(new WichmannHill(), 10), 50), 1, 50), within(1e-15));
        assertThat(new WichmannHill().cycle(BigInteger.TEN).period()).isEqualTo(6_953_607_871_644L);
    }

    /** The first uniform is SSJ's; the states are from matrix powers in Python's integers. */
    @Test
    void mrgJumpsToStreamsAndSubstreams() {
        assertThat(start(engine(new Mrg32k3a()), 0).uniform()).isEqualTo(0.12701112204657714);
        startsFrom(1, 0, 3692455944L, 1366884236, 2968912127L, 335948734, 4161675175L, 475798818);
        startsFrom(0, 1, 870504860, 2641697727L, 884013853, 339352413, 2374306706L, 3651603887L);
        startsFrom(7, 1_000_000_000_000_000L, 3756148207L, 2033090565, 1005202917, 488578642, 1555087100, 3774321668L);
        assertThatThrownBy(() -> startsFrom(0, 0, 1, 2, 3, 0, 0, 0)).hasMessageContaining("last three");
        assertThatThrownBy(() -> startsFrom(0, 0, 1, 2, 3, 4294944443L, 1, 1)).hasMessageContaining("below 4294944443");
        assertThatThrownBy(() -> startsFrom(0, 0, 1, 2)).hasMessageContaining("six");
    }

    @Test
    void lcgAgreesWithBigIntegersForAnyModulus() {
        java.util.Random random = new java.util.Random(1);
        for (int trial = 0; trial < 1000; trial++) {
            int bits = trial % 2 == 0 ? 64 : 1 + random.nextInt(64);
            BigInteger m =
                    trial % 5 == 0 ? BigInteger.ONE.shiftLeft(bits) : new BigInteger(bits, random).max(BigInteger.TWO);
            BigInteger a = new BigInteger(64, random);
            BigInteger c = new BigInteger(64, random);
            BigInteger x = m.subtract(BigInteger.ONE);
            for (BigInteger drawn : LAB.integers(engine(new Lcg(), a, c, m), x, 50)) {
                x = a.multiply(x).add(c).mod(m);
                assertThat(drawn).isEqualTo(x);
            }
        }
        BigInteger top = BigInteger.ONE.shiftLeft(64);
        assertThat(start(engine(new Lcg(), 1, top.subtract(BigInteger.ONE), top), 0)
                        .uniform())
                .isEqualTo(Math.nextDown(1.0));
        // Park and Miller's check.
        assertThat(LAB.integers(engine(new MinStd()), BigInteger.ONE, 10_000).get(9999))
                .isEqualTo(1043618065);
    }

    @Test
    void classicsFollowTheirDefinitions() {
        BigInteger x = new BigInteger("987654321987654321");
        for (BigInteger drawn : LAB.integers(engine(new MiddleSquare(), 18), x, 100)) {
            x = x.pow(2).divide(BigInteger.TEN.pow(9)).mod(BigInteger.TEN.pow(18));
            assertThat(drawn).isEqualTo(x);
        }
        long[] words = new long[200];
        start(engine(new LaggedFibonacci(), 24, 55), 1).bits(words, 200);
        for (int n = 55; n < 200; n++) {
            assertThat(words[n]).isNotZero().isEqualTo(words[n - 24] + words[n - 55]);
        }
    }

    @Test
    void adaptersGiveTheLibrariesOwnNumbers() {
        assertThat(start(engine(new Commons(), "KISS"), 7).uniform())
                .isEqualTo(RandomSource.KISS.create(7L).nextDouble());
        // The same from JDK 17 and 25.
        assertThat(start(engine(new Jdk(), "L64X128MixRandom"), 42).bits()).isEqualTo(-5600175640509174766L);
        assertThatThrownBy(() -> engine(new Commons(), "KIS"))
                .hasMessageContainingAll("did you mean KISS", "WELL_512_A");
        assertThatThrownBy(() -> engine(new Jdk(), "SecureRandom")).hasMessageContaining("L64X128MixRandom");
        for (RandomSource source : RandomSource.values()) {
            if (source != RandomSource.TWO_CMRES_SELECT) {
                assertThat(start(engine(new Commons(), source.name()), 0).uniform())
                        .isBetween(0.0, 1.0);
            }
        }
    }

    @Test
    void badSeedsAndShortTapesAreExplained() {
        assertThatThrownBy(() -> start(engine(new Randu()), 0)).hasMessageContaining("seed 0");
        assertThatThrownBy(() -> start(engine(new Lcg(), 5, 1, 16), 16))
                .hasMessageContainingAll("seed", "below m = 16");
        assertThatThrownBy(() -> uniforms(start(engine(new Tape(), new double[] {0, 1}), 0), 3))
                .hasMessageContainingAll("2 uniforms", "inversion");
        for (long entropy = 0; entropy < 100; entropy++) {
            assertThat(engine(new Lcg(), 7, 0, 30).seedFrom(entropy << 11).intValue())
                    .isIn(1, 7, 11, 13, 17, 19, 23, 29);
        }
    }

    @Test
    void bulkFormsGiveWhatSingleCallsDo() {
        for (Engine engine : List.of(
                new Pcg64(), new Philox(), new MersenneTwister(), engine(new Mrg32k3a()), engine(new MinStd()))) {
            Generator bulk = start(engine, 3);
            Generator single = start(engine, 3);
            for (int count : new int[] {1, 255, 3, 700}) {
                long[] words = new long[count];
                bulk.bits(words, count);
                assertThat(words)
                        .isEqualTo(
                                LongStream.generate(single::bits).limit(count).toArray());
                assertThat(uniforms(bulk, count))
                        .isEqualTo(DoubleStream.generate(single::uniform)
                                .limit(count)
                                .toArray());
            }
        }
    }

    /** The ziggurat takes its layer from a word's lowest ten bits. */
    @Test
    void aNarrowEngineReachesEveryLayer() {
        Generator narrow = start(engine(new Lcg(), 25173, 13849, 65536), 1);
        assertThat(LongStream.generate(narrow::bits)
                        .limit(16384)
                        .map(word -> word & 1023)
                        .distinct()
                        .count())
                .isEqualTo(1024);
    }

    @Test
    void interleavingTakesAWordFromEachInTurn() {
        long[] words = LAB.interleaved(new Philox(), BigInteger.ONE, 2, 3).next();
        for (int turn = 0; turn < 6; turn++) {
            Generator own = new Philox().start(BigInteger.valueOf(1 + turn / 3), turn % 3);
            assertThat(words[turn]).isEqualTo(own.bits());
            assertThat(words[turn + 6]).isEqualTo(own.bits());
        }
    }

    private static void startsFrom(long seed, long substream, double... state) {
        assertThat(uniforms(start(engine(new Mrg32k3a(), state), 99), 5))
                .isEqualTo(uniforms(engine(new Mrg32k3a()).start(BigInteger.valueOf(seed), substream), 5));
    }
}
