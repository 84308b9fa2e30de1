package org.alea.engines.theory;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Set;
import java.util.TreeSet;
import org.alea.api.Cancelled;

/** The polynomial x^degree + x^middle + 1, with coefficients modulo 2. */
public record Trinomial(int degree, int middle) {

    /** Whether the powers of x, modulo this polynomial, run through all 2^degree - 1 remainders but 0. */
    public boolean isPrimitive() {
        BigInteger order = mersenne(degree);
        if (!isOne(order)) {
            return false;
        }
        // 2^d - 1 divides the order for each divisor d of the degree, which leaves smaller numbers to factor.
        Set<BigInteger> primes = new TreeSet<>();
        for (int d = 2; d <= degree; d++) {
            if (degree % d == 0) {
                BigInteger rest = mersenne(d);
                for (BigInteger p : primes) {
                    while (Factors.divides(p, rest)) {
                        rest = rest.divide(p);
                    }
                }
                primes.addAll(Factors.primes(rest));
            }
        }
        return primes.stream().noneMatch(p -> isOne(order.divide(p)));
    }

    @Override
    public String toString() {
        return "x^" + degree + " + x" + (middle == 1 ? "" : "^" + middle) + " + 1";
    }

    /** Whether this power of x leaves 1. Modulo 2, squaring doubles each exponent. */
    private boolean isOne(BigInteger exponent) {
        BitSet power = new BitSet();
        power.set(0);
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            Cancelled.check();
            BitSet next = new BitSet(2 * degree);
            int shift = exponent.testBit(bit) ? 1 : 0;
            power.stream().forEach(term -> next.set(2 * term + shift));
            for (int term = next.length() - 1; term >= degree; term = next.length() - 1) {
                next.clear(term);
                next.flip(term - degree + middle);
                next.flip(term - degree);
            }
            power = next;
        }
        return power.length() == 1;
    }

    private static BigInteger mersenne(int exponent) {
        return ONE.shiftLeft(exponent).subtract(ONE);
    }
}
