package org.alea.engines.theory;

import static java.math.BigInteger.valueOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.alea.contracts.EngineLab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TheoryTest {

    @Test
    void everySmallGeneratorHasThePeriodAndTailOfItsRun() {
        for (int size = 2; size <= 18; size++) {
            long m = size;
            for (int triple = 0; triple < m * m * m; triple++) {
                long a = triple % m;
                long c = triple / m % m;
                long seed = triple / m / m;
                List<Long> seen = new ArrayList<>();
                long x = seed;
                for (; !seen.contains(x); x = (a * x + c) % m) {
                    seen.add(x);
                }
                int tail = seen.indexOf(x);
                EngineLab.Cycle theory = CongruentialCycle.of(valueOf(a), valueOf(c), valueOf(m), valueOf(seed));
                for (EngineLab.Cycle cycle : List.of(theory, CycleSearch.of(y -> (a * y + c) % m, seed))) {
                    assertThat(new long[] {cycle.period().longValue(), cycle.tail()})
                            .containsExactly(seen.size() - tail, tail);
                }
                assertThat(theory.reason().startsWith("By the Hull-Dobell"))
                        .isEqualTo(c != 0 && seen.size() - tail == m);
            }
        }
    }

    @Test
    void largeModuliAreFactored() {
        BigInteger m = valueOf(4294967291L).multiply(valueOf(4294967279L));
        BigInteger period =
                CongruentialCycle.of(valueOf(7), valueOf(0), m, valueOf(1)).period();
        assertThat(valueOf(7).modPow(period, m)).isOne();
        assertThat(Factors.primes(period))
                .noneMatch(p -> valueOf(7).modPow(period.divide(p), m).equals(BigInteger.ONE));
        assertThat(Factors.primes(m)).containsExactly(valueOf(4294967279L), valueOf(4294967291L));
        assertThat(CongruentialCycle.of(valueOf(7), valueOf(0), valueOf(31), valueOf(1))
                        .reason())
                .contains("not a primitive root", "3 is the smallest");
    }

    /** x^6 + x^3 + 1 is irreducible, but x has the order 9. */
    @ParameterizedTest
    @CsvSource({
        "2, 1, true",
        "55, 24, true",
        "100, 37, true",
        "607, 273, true",
        "6, 3, false",
        "5, 1, false",
        "55, 23, false"
    })
    void tellsPrimitiveTrinomials(int degree, int middle, boolean primitive) {
        assertThat(new Trinomial(degree, middle).isPrimitive()).isEqualTo(primitive);
    }

    /** The squared lengths for dimensions 2 to 6 in Knuth's table 3.3.4-1. */
    @ParameterizedTest
    @CsvSource({
        "137, 187, 256, 274 30 14 6 4",
        "16807, 0, 2147483647, 282475250 408197 21682 4439 895",
        "65539, 0, 2147483648, 536936458 118 116 116 116",
        "6364136223846793005, 1, 18446744073709551616, 8810664174654508192 6398304806574 4112636266 45662836 1846368"
    })
    void agreesWithKnuth(BigInteger a, BigInteger c, BigInteger m, String squares) {
        assertThat(IntStream.rangeClosed(2, 6)
                        .mapToObj(d -> SpectralTest.of(new Recurrence(List.of(a), c, m, ""), d)
                                .vector())
                        .map(h -> ShortestVectors.dot(h, h).toString()))
                .containsExactly(squares.split(" "));
    }

    @Test
    void agreesWithASearchOfAllShortVectors() {
        int m = 101;
        for (int a = 2; a < m; a += 3) {
            for (int d = 2; d <= 8; d++) {
                List<BigInteger> h = SpectralTest.of(new Recurrence(List.of(valueOf(a)), valueOf(0), valueOf(m), ""), d)
                        .vector();
                int square = ShortestVectors.dot(h, h).intValue();
                assertThat(least(a, m, d, 0, 0, square)).isEqualTo(square);
            }
        }
    }

    @Test
    void countsThePlanesThatPointsLieOn() {
        EngineLab.Planes randu =
                SpectralTest.of(new Recurrence(List.of(valueOf(65539)), valueOf(0), valueOf(1L << 31), ""), 3);
        assertThat(randu.vector()).containsExactly(valueOf(9), valueOf(-6), valueOf(1));
        assertThat(randu.count()).isEqualTo(15);
        EngineLab.Planes mixed = SpectralTest.of(new Recurrence(List.of(valueOf(5)), valueOf(1), valueOf(16), ""), 2);
        assertThat(mixed.vector()).containsExactly(valueOf(1), valueOf(3));
        assertThat(mixed.count())
                .isEqualTo(IntStream.range(0, 16)
                        .map(x -> x + 3 * ((5 * x + 1) % 16))
                        .distinct()
                        .count());
    }

    private static int least(int a, int m, int left, int residue, int square, int limit) {
        if (left == 0) {
            return residue == 0 && square > 0 ? square : Integer.MAX_VALUE;
        }
        int least = Integer.MAX_VALUE;
        int reach = (int) Math.sqrt(limit - square);
        for (int h = -reach; h <= reach; h++) {
            least = Math.min(least, least(a, m, left - 1, (residue * a + h) % m, square + h * h, limit));
        }
        return least;
    }
}
