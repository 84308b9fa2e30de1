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
import org.alea.engines.theory.CycleSearch;
import org.alea.engines.theory.Periodic;
import org.alea.engines.words.IntegerGenerator;
import org.osgi.service.component.annotations.Component;

/** Von Neumann's method (1949): the next number is the middle digits of this one's square. */
@Component(service = EngineProvider.class)
public final class MiddleSquare implements EngineProvider {

    @Override
    public Description description() {
        return Description.of(
                        "MiddleSquare",
                        "Von Neumann's middle digits of the square, where the seed is the first number; weak",
                        Parameter.number("digits", Range.between(2, 18).whole(), "how many digits a number has; even")
                                .byDefault(4))
                .example("MiddleSquare(4)");
    }

    @Override
    public Engine create(Arguments arguments) {
        int digits = (int) arguments.number("digits");
        if (digits % 2 != 0) {
            throw new Mistake("digits must be even, so that the square has a middle, but is " + digits);
        }
        return new Squaring(BigInteger.TEN.pow(digits / 2).longValue());
    }

    /** Numbers are below the square of {@code half}. */
    private record Squaring(long half) implements Periodic {

        @Override
        public Generator start(BigInteger seed, long substream) {
            long first = state(seed);
            if (first == 0) {
                throw new Mistake("the seed 0 stays 0 for ever; give a seed from 1 to " + (half * half - 1));
            }
            return new IntegerGenerator() {
                private long x = first;

                @Override
                public long integer() {
                    x = step(x);
                    return x;
                }

                @Override
                public double uniform() {
                    return Math.min((double) integer() / (double) (half * half), Math.nextDown(1.0));
                }
            };
        }

        @Override
        public Optional<String> weakness() {
            return Optional.of("it soon falls to 0 or into a short cycle, which rng:period finds");
        }

        /** The first digit is not 0, since small numbers shrink to 0. */
        @Override
        public BigInteger seedFrom(long entropy) {
            long least = half * half / 10;
            return BigInteger.valueOf(least + Math.floorMod(entropy, 9 * least));
        }

        @Override
        public EngineLab.Cycle cycle(BigInteger seed) {
            return CycleSearch.of(this::step, state(seed));
        }

        /** Squares the two halves apart, since the whole square may not fit a long. */
        private long step(long x) {
            long upper = x / half;
            long lower = x % half;
            return (upper * upper % half * half + 2 * upper * lower + lower * lower / half) % (half * half);
        }

        private long state(BigInteger seed) {
            if (seed.compareTo(BigInteger.valueOf(half * half)) >= 0) {
                throw new Mistake(
                        "the seed is the first number, and must be below " + half * half + ", but is " + seed);
            }
            return seed.longValue();
        }
    }
}
