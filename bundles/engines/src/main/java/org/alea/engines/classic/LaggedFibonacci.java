package org.alea.engines.classic;

import java.math.BigInteger;
import java.util.Optional;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.engine.Engine;
import org.alea.api.engine.EngineProvider;
import org.alea.api.engine.Generator;
import org.alea.contracts.EngineLab;
import org.alea.engines.Xoshiro;
import org.alea.engines.theory.Periodic;
import org.alea.engines.theory.Trinomial;
import org.alea.engines.words.BlockGenerator;
import org.osgi.service.component.annotations.Component;

/** The additive generator x(n) = x(n-j) + x(n-k) mod 2^64, whose first k numbers come from the default engine. */
@Component(service = EngineProvider.class)
public final class LaggedFibonacci implements EngineProvider {
    private static final int LONGEST_LAG = 10_000;

    @Override
    public Description description() {
        return Description.of(
                        "LaggedFibonacci",
                        "x(n) = x(n - j) + x(n - k) mod 2^64; weak",
                        Parameter.number("j", Range.between(1, LONGEST_LAG).whole(), "one lag")
                                .byDefault(24),
                        Parameter.number("k", Range.between(1, LONGEST_LAG).whole(), "the other lag")
                                .byDefault(55))
                .example("LaggedFibonacci(24, 55)");
    }

    @Override
    public Engine create(Arguments arguments) {
        int j = (int) arguments.number("j");
        int k = (int) arguments.number("k");
        if (j == k) {
            throw new Mistake("j and k must differ, but both are " + j);
        }
        return new Lags(Math.min(j, k), Math.max(j, k));
    }

    private record Lags(int j, int k) implements Periodic {

        @Override
        public Generator start(BigInteger seed, long substream) {
            long[] last = new long[k];
            new Xoshiro().start(seed, 0).bits(last, k);
            // Were all even, the lowest bit would stay 0.
            last[0] |= 1;
            return new BlockGenerator(k) {
                @Override
                protected void refill(long[] words) {
                    for (int i = 0; i < k; i++) {
                        last[i] += last[i < j ? i + k - j : i - j];
                    }
                    System.arraycopy(last, 0, words, 0, k);
                }
            };
        }

        @Override
        public Optional<String> weakness() {
            return Optional.of("each number is the sum of those " + j + " and " + k
                    + " steps before, so such triples lie on two planes");
        }

        /** Brent, "On the periods of generalized Fibonacci recurrences" (1994). */
        @Override
        public EngineLab.Cycle cycle(BigInteger seed) {
            Trinomial trinomial = new Trinomial(k, j);
            if (!trinomial.isPrimitive()) {
                throw new Mistake(trinomial + " is not primitive modulo 2, so the period falls short of 2^63 (2^" + k
                        + " - 1) and has no such formula; the lags (24, 55), (37, 100) and (273, 607) reach it");
            }
            return Periodic.full(
                    BigInteger.ONE.shiftLeft(k).subtract(BigInteger.ONE).shiftLeft(63),
                    trinomial + " is primitive modulo 2, so the lowest bits repeat after 2^" + k
                            + " - 1 steps, and each of the other 63 bits doubles that.");
        }
    }
}
