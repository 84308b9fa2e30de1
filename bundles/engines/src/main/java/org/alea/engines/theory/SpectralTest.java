package org.alea.engines.theory;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.alea.api.Mistake;
import org.alea.contracts.EngineLab;

/**
 * The spectral test of Coveyou and MacPherson (Knuth, section 3.3.4). An integer vector h is in the dual lattice when
 * h · (u(n), ..., u(n+d-1)) has the same fractional part for all n; the points then lie on planes 1 / |h| apart.
 */
public final class SpectralTest {
    /** Hermite's constant to the power d, for d from 2 up, which is known exactly only as far as 8. */
    private static final double[] HERMITE = {4.0 / 3, 2, 4, 8, 64.0 / 3, 64, 256};

    private final Recurrence recurrence;
    private final int order;
    private final int dimension;
    /** Each of d successive states as a combination of the first k states and, last, of the number 1. */
    private final BigInteger[][] states;

    private SpectralTest(Recurrence recurrence, int dimension) {
        this.recurrence = recurrence;
        this.dimension = dimension;
        order = recurrence.multipliers().size();
        states = new BigInteger[dimension][order + 1];
        for (int n = 0; n < dimension; n++) {
            for (int i = 0; i <= order; i++) {
                BigInteger sum = n < order ? (n == i ? ONE : ZERO) : (i == order ? recurrence.increment() : ZERO);
                for (int lag = 1; n >= order && lag <= order; lag++) {
                    sum = sum.add(recurrence.multipliers().get(lag - 1).multiply(states[n - lag][i]));
                }
                states[n][i] = sum.mod(recurrence.modulus());
            }
        }
    }

    public static EngineLab.Planes of(Recurrence recurrence, int dimension) {
        if (dimension < 2 || dimension > HERMITE.length + 1) {
            throw new Mistake("the dimension must be from 2 to 8, but is " + dimension);
        }
        return new SpectralTest(recurrence, dimension).planes();
    }

    private EngineLab.Planes planes() {
        BigInteger stride = stride();
        BigInteger modulus = recurrence.modulus().divide(stride);
        List<BigInteger> vector = ShortestVectors.of(dualBasis(modulus)).stream()
                .filter(h -> h.stream()
                                .filter(x -> x.signum() != 0)
                                .findFirst()
                                .orElseThrow()
                                .signum()
                        > 0)
                .min(Comparator.comparing(this::count).thenComparing(Object::toString))
                .orElseThrow();
        double points = modulus.pow(Math.min(order, dimension)).doubleValue();
        double best = StrictMath.pow(Math.sqrt(HERMITE[dimension - 2]) * points, -1.0 / dimension);
        String note = stride.equals(ONE)
                ? recurrence.note()
                : "A sequence's states all leave the same remainder on division by " + stride
                        + ", so its lattice is that of the modulus m / " + stride + ".";
        return new EngineLab.Planes(
                vector,
                1 / Math.sqrt(ShortestVectors.dot(vector, vector).doubleValue()),
                count(vector),
                best,
                modulus,
                note);
    }

    /** What divides every step (a - 1) x + c, whatever x is: 4 for the usual multiplicative generator modulo 2^e. */
    private BigInteger stride() {
        return order > 1
                ? ONE
                : recurrence
                        .modulus()
                        .gcd(recurrence.multipliers().get(0).subtract(ONE))
                        .gcd(recurrence.increment());
    }

    private BigInteger[][] dualBasis(BigInteger modulus) {
        BigInteger[][] rows = new BigInteger[dimension][dimension];
        for (int n = 0; n < dimension; n++) {
            Arrays.fill(rows[n], ZERO);
            rows[n][n] = n < order ? modulus : ONE;
            for (int i = 0; n >= order && i < order; i++) {
                rows[n][i] = states[n][i].negate();
            }
        }
        return rows;
    }

    /**
     * Over the open cube, h · u covers an interval of length Σ|h| between two whole numbers. That holds Σ|h| planes,
     * or one fewer where the planes are themselves at whole numbers.
     */
    private BigInteger count(List<BigInteger> h) {
        boolean whole = IntStream.rangeClosed(0, order)
                .mapToObj(i -> ShortestVectors.dot(
                        h, Arrays.stream(states).map(state -> state[i]).toList()))
                .allMatch(offset -> Factors.divides(recurrence.modulus(), offset));
        BigInteger span = h.stream().map(BigInteger::abs).reduce(ZERO, BigInteger::add);
        return whole ? span.subtract(ONE).max(ONE) : span;
    }
}
