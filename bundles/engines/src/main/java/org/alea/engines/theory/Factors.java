package org.alea.engines.theory;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;

/** Finds prime factors by trial division, then Pollard's rho. Numbers of 64 bits take milliseconds. */
final class Factors {
    private static final int TRIED = 1000;
    private static final int CERTAINTY = 100;
    /** Steps times bits: some forty times what the hardest 64-bit number needs on average. */
    private static final int EFFORT = 1 << 28;

    private Factors() {}

    /** The distinct primes that divide n, in rising order. */
    static NavigableSet<BigInteger> primes(BigInteger n) {
        NavigableSet<BigInteger> primes = new TreeSet<>();
        BigInteger rest = n;
        for (int small = 2; small < TRIED && !rest.equals(ONE); small++) {
            BigInteger p = BigInteger.valueOf(small);
            while (divides(p, rest)) {
                primes.add(p);
                rest = rest.divide(p);
            }
        }
        split(rest, primes);
        return primes;
    }

    static boolean divides(BigInteger divisor, BigInteger n) {
        return n.mod(divisor).signum() == 0;
    }

    private static void split(BigInteger n, Set<BigInteger> primes) {
        if (n.isProbablePrime(CERTAINTY)) {
            primes.add(n);
        } else if (!n.equals(ONE)) {
            BigInteger divisor = divisor(n);
            split(divisor, primes);
            split(n.divide(divisor), primes);
        }
    }

    private static BigInteger divisor(BigInteger n) {
        BigInteger increment = ONE;
        BigInteger x = BigInteger.TWO;
        BigInteger mark = x;
        int limit = EFFORT / Math.max(n.bitLength(), n.bitLength() * n.bitLength() / Long.SIZE);
        for (int step = 1; step < limit; step++) {
            Cancelled.check();
            x = x.multiply(x).add(increment).mod(n);
            BigInteger divisor = x.subtract(mark).gcd(n);
            if (divisor.equals(n)) {
                increment = increment.add(ONE);
            } else if (!divisor.equals(ONE)) {
                return divisor;
            }
            if (Integer.bitCount(step) == 1) {
                mark = x;
            }
        }
        throw new Mistake("the period depends on the factors of a number of " + n.bitLength()
                + " bits, which are too hard to find");
    }
}
