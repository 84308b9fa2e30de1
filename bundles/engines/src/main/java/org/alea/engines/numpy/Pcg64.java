package org.alea.engines.numpy;

import java.math.BigInteger;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.engine.Engine;
import org.alea.api.engine.EngineProvider;
import org.alea.api.engine.Generator;
import org.alea.contracts.EngineLab;
import org.alea.engines.theory.Periodic;
import org.alea.engines.words.BlockGenerator;
import org.alea.engines.words.Unsigned;
import org.osgi.service.component.annotations.Component;

/** O'Neill's PCG XSL RR 128/64 (2014): a congruential state of 128 bits, folded and rotated into 64. */
@Component(service = EngineProvider.class)
public final class Pcg64 implements EngineProvider, Periodic {

    @Override
    public Description description() {
        return Description.of("Pcg64", "NumPy's default: a seed gives the numbers of default_rng(seed).random()")
                .example("Pcg64");
    }

    @Override
    public Engine create(Arguments arguments) {
        return this;
    }

    @Override
    public Generator start(BigInteger seed, long substream) {
        return new Sequence(SeedSequence.state(seed, 4));
    }

    @Override
    public BigInteger seedFrom(long entropy) {
        return BigInteger.valueOf(entropy >>> 11);
    }

    @Override
    public EngineLab.Cycle cycle(BigInteger seed) {
        return Periodic.full(
                BigInteger.ONE.shiftLeft(128),
                "The state is a congruential generator modulo 2^128 with an odd "
                        + "increment and a multiplier of the form 4k + 1, so by the Hull-Dobell theorem it takes every value.");
    }

    private static final class Sequence extends BlockGenerator {
        private static final long MULTIPLIER_HIGH = 0x2360ED051FC65DA4L;
        private static final long MULTIPLIER_LOW = 0x4385DF649FCCF645L;

        private final long incrementHigh;
        private final long incrementLow;
        private long high;
        private long low;

        Sequence(long[] seed) {
            super(256);
            incrementHigh = seed[2] << 1 | seed[3] >>> 63;
            incrementLow = seed[3] << 1 | 1;
            low = incrementLow + seed[1];
            high = incrementHigh + seed[0] + (Unsigned.less(low, incrementLow) ? 1 : 0);
            // Seeding ends with one step, whose output is dropped.
            refill(new long[1]);
        }

        @Override
        protected void refill(long[] words) {
            long upper = high;
            long lower = low;
            for (int i = 0; i < words.length; i++) {
                long product = lower * MULTIPLIER_LOW;
                long sum = product + incrementLow;
                long carry = ((product & incrementLow) | ((product | incrementLow) & ~sum)) >>> 63;
                upper = upper * MULTIPLIER_LOW
                        + lower * MULTIPLIER_HIGH
                        + Unsigned.multiplyHigh(lower, MULTIPLIER_LOW)
                        + incrementHigh
                        + carry;
                lower = sum;
                words[i] = Long.rotateRight(upper ^ lower, (int) (upper >>> 58));
            }
            high = upper;
            low = lower;
        }
    }
}
