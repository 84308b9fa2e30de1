package org.alea.engines.classic;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.alea.api.Mistake;
import org.alea.api.engine.Generator;
import org.alea.contracts.EngineLab;
import org.alea.engines.theory.Congruential;
import org.alea.engines.theory.CongruentialCycle;
import org.alea.engines.theory.Periodic;
import org.alea.engines.theory.Recurrence;

/** The engine x = (a x + c) mod m, with a and c below m, and m at most 2^64. */
record LinearCongruence(BigInteger a, BigInteger c, BigInteger m, String fault) implements Periodic, Congruential {

    static LinearCongruence of(long a, long c, long m, String fault) {
        return new LinearCongruence(BigInteger.valueOf(a), BigInteger.valueOf(c), BigInteger.valueOf(m), fault);
    }

    @Override
    public Generator start(BigInteger seed, long substream) {
        checkBelowModulus(seed);
        if (seed.signum() == 0 && c.signum() == 0) {
            throw new Mistake(
                    "the seed 0 stays 0 for ever when c is 0; give a seed from 1 to " + m.subtract(BigInteger.ONE));
        }
        return new LcgGenerator(a, c, m, seed.longValue());
    }

    @Override
    public Optional<String> weakness() {
        return Optional.of(fault);
    }

    /** Without an increment, a seed that shares a factor with m would have a shorter cycle. */
    @Override
    public BigInteger seedFrom(long entropy) {
        BigInteger seed = BigInteger.valueOf(entropy >>> 11).mod(m);
        while (c.signum() == 0 && !seed.gcd(m).equals(BigInteger.ONE)) {
            seed = seed.add(BigInteger.ONE);
        }
        boolean fixed = a.multiply(seed).add(c).mod(m).equals(seed);
        return fixed && c.signum() != 0 ? BigInteger.ZERO : seed;
    }

    @Override
    public EngineLab.Cycle cycle(BigInteger seed) {
        checkBelowModulus(seed);
        return CongruentialCycle.of(a, c, m, seed);
    }

    @Override
    public Recurrence recurrence() {
        return new Recurrence(List.of(a), c, m, "");
    }

    private void checkBelowModulus(BigInteger seed) {
        if (seed.compareTo(m) >= 0) {
            throw new Mistake("the seed is the first state, and must be below m = " + m + ", but is " + seed);
        }
    }
}
