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

/**
 * Philox 4x64-10 (Salmon, Moraes, Dror and Shaw, 2011): four words are a counter, scrambled under a key. The key and
 * the counter are NumPy's, so that substream i is its {@code Philox(seed).jumped(i)}.
 */
@Component(service = EngineProvider.class)
public final class Philox implements EngineProvider, Periodic {

    @Override
    public Description description() {
        return Description.of(
                        "Philox", "Philox 4x64-10, counter-based, with substreams; seeded as NumPy's Philox(seed)")
                .example("Philox");
    }

    @Override
    public Engine create(Arguments arguments) {
        return this;
    }

    @Override
    public Generator start(BigInteger seed, long substream) {
        return new Sequence(SeedSequence.state(seed, 2), substream);
    }

    @Override
    public boolean splits() {
        return true;
    }

    @Override
    public BigInteger seedFrom(long entropy) {
        return BigInteger.valueOf(entropy >>> 11);
    }

    @Override
    public EngineLab.Cycle cycle(BigInteger seed) {
        return Periodic.full(
                BigInteger.ONE.shiftLeft(258),
                "Each value of a 256-bit counter is scrambled, one to one, into four words. Substreams start 2^130 words apart.");
    }

    private static final class Sequence extends BlockGenerator {
        private static final long M0 = 0xD2E7470EE14C6C93L;
        private static final long M1 = 0xCA5A826395121157L;
        private static final long W0 = 0x9E3779B97F4A7C15L;
        private static final long W1 = 0xBB67AE8584CAA73BL;
        private static final int ROUNDS = 10;

        private final long[] key;
        private final long substream;
        /** The counter's lowest word, whose carry would take thousands of years to come. */
        private long counter;

        Sequence(long[] key, long substream) {
            super(256);
            this.key = key;
            this.substream = substream;
        }

        @Override
        protected void refill(long[] words) {
            for (int i = 0; i < words.length; i += 4) {
                long x0 = ++counter;
                long x1 = 0;
                long x2 = substream;
                long x3 = 0;
                long k0 = key[0];
                long k1 = key[1];
                for (int round = 0; round < ROUNDS; round++) {
                    long y0 = Unsigned.multiplyHigh(M1, x2) ^ x1 ^ k0;
                    long y2 = Unsigned.multiplyHigh(M0, x0) ^ x3 ^ k1;
                    x1 = M1 * x2;
                    x3 = M0 * x0;
                    x0 = y0;
                    x2 = y2;
                    k0 += W0;
                    k1 += W1;
                }
                words[i] = x0;
                words[i + 1] = x1;
                words[i + 2] = x2;
                words[i + 3] = x3;
            }
        }
    }
}
