package org.alea.engines.theory;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alea.contracts.EngineLab;

/**
 * The exact period and tail of x = (a x + c) mod m. Modulo each prime power p^e of m, the map either settles on one
 * point within e steps, or is a permutation whose order divides p^e (p - 1). So the period is found by taking primes
 * out of a known multiple, for as long as a jump of that length still comes back.
 */
public final class CongruentialCycle {
    private static final BigInteger FOUR = BigInteger.valueOf(4);

    private final BigInteger a;
    private final BigInteger c;
    private final BigInteger m;
    private final Set<BigInteger> primes;

    private CongruentialCycle(BigInteger a, BigInteger c, BigInteger m) {
        this.a = a;
        this.c = c;
        this.m = m;
        this.primes = Factors.primes(m);
    }

    /** All of a, c and the seed are below m. */
    public static EngineLab.Cycle of(BigInteger a, BigInteger c, BigInteger m, BigInteger seed) {
        return new CongruentialCycle(a, c, m).from(seed);
    }

    private EngineLab.Cycle from(BigInteger seed) {
        BigInteger period = period(jump(seed, BigInteger.valueOf(m.bitLength())));
        long tail = 0;
        for (BigInteger x = seed; !jump(x, period).equals(x); x = jump(x, ONE)) {
            tail++;
        }
        boolean full = tail == 0
                && period.equals(c.signum() == 0 ? carmichael() : m)
                && (c.signum() != 0 || seed.signum() != 0);
        String reason = c.signum() == 0 ? multiplicative(seed, period, full) : hullDobell(period);
        if (tail > 0) {
            reason += " Since a and m share the factor " + a.gcd(m)
                    + ", different states merge: the seed never comes back, and the cycle begins at step " + tail
                    + " with " + jump(seed, BigInteger.valueOf(tail)) + ".";
        }
        return new EngineLab.Cycle(period, Powers.text(period), tail, full, reason);
    }

    private BigInteger period(BigInteger onCycle) {
        BigInteger period = m;
        Set<BigInteger> candidates = new TreeSet<>(primes);
        for (BigInteger p : primes) {
            period = period.multiply(p.subtract(ONE));
            candidates.addAll(Factors.primes(p.subtract(ONE)));
        }
        for (BigInteger p : candidates) {
            while (Factors.divides(p, period) && jump(onCycle, period.divide(p)).equals(onCycle)) {
                period = period.divide(p);
            }
        }
        return period;
    }

    private BigInteger jump(BigInteger from, BigInteger steps) {
        BigInteger x = from;
        BigInteger multiplier = a;
        BigInteger increment = c;
        for (int bit = 0; bit < steps.bitLength(); bit++) {
            if (steps.testBit(bit)) {
                x = multiplier.multiply(x).add(increment).mod(m);
            }
            increment = multiplier.add(ONE).multiply(increment).mod(m);
            multiplier = multiplier.multiply(multiplier).mod(m);
        }
        return x;
    }

    /** The greatest multiplicative order that any number has modulo m. */
    private BigInteger carmichael() {
        BigInteger common = ONE;
        for (BigInteger p : primes) {
            BigInteger power = m.gcd(p.pow(m.bitLength()));
            BigInteger order = p.equals(TWO) && power.compareTo(FOUR) > 0
                    ? power.divide(FOUR)
                    : power.divide(p).multiply(p.subtract(ONE));
            common = common.multiply(order).divide(common.gcd(order));
        }
        return common;
    }

    private String hullDobell(BigInteger period) {
        List<String> faults = new ArrayList<>();
        BigInteger less = a.subtract(ONE);
        if (!c.gcd(m).equals(ONE)) {
            faults.add("c and m must have no common factor, but both are multiples of " + c.gcd(m));
        }
        primes.stream()
                .filter(p -> !Factors.divides(p, less))
                .findFirst()
                .ifPresent(p ->
                        faults.add("every prime factor of m must divide a - 1 = " + less + ", but " + p + " does not"));
        if (Factors.divides(FOUR, m) && !Factors.divides(FOUR, less)) {
            faults.add("4 must divide a - 1 = " + less + " because it divides m, but does not");
        }
        if (!faults.isEmpty()) {
            return "The Hull-Dobell theorem rules out the full period " + Powers.text(m) + ": "
                    + String.join("; ", faults) + ". This seed's cycle has length " + Powers.text(period)
                    + ", and other seeds may have other cycles.";
        }
        return "By the Hull-Dobell theorem, every seed runs through all " + Powers.text(m)
                + " states: c and m have no common factor; "
                + "every prime factor of m ("
                + primes.stream().map(BigInteger::toString).collect(Collectors.joining(", "))
                + ") divides a - 1 = " + less
                + (Factors.divides(FOUR, m) ? "; and 4 divides a - 1, as it must where it divides m." : ".");
    }

    private String multiplicative(BigInteger seed, BigInteger period, boolean full) {
        BigInteger live = m.divide(m.gcd(jump(seed, BigInteger.valueOf(m.bitLength()))));
        if (live.equals(ONE)) {
            return "With c = 0, the sequence stays at 0 once it is there.";
        }
        String reason = "With c = 0, the period is the multiplicative order of a modulo " + Powers.text(live)
                + (live.equals(m) ? "" : " (m, without the factors that a and the seed take from it)")
                + ": the least n for which "
                + a + "^n leaves 1, which is " + Powers.text(period) + ". ";
        if (primes.contains(m)) {
            return reason
                    + (full
                            ? "So a is a primitive root of the prime m, and every state but 0 is visited."
                            : "So a is not a primitive root of the prime m, which would give "
                                    + Powers.text(m.subtract(ONE)) + ": " + primitiveRoot() + " is the smallest.");
        }
        return reason + "As m is not prime, no multiplier gives more than " + Powers.text(carmichael())
                + (full ? ", which this one reaches." : ".");
    }

    private BigInteger primitiveRoot() {
        BigInteger order = m.subtract(ONE);
        Set<BigInteger> factors = Factors.primes(order);
        return Stream.iterate(ONE, g -> g.add(ONE))
                .filter(g -> factors.stream()
                        .noneMatch(p -> g.modPow(order.divide(p), m).equals(ONE)))
                .findFirst()
                .orElseThrow();
    }
}
