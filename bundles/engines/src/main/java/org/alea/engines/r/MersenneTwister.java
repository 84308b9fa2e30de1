package org.alea.engines.r;

import java.math.BigInteger;
import java.util.Arrays;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.engine.Engine;
import org.alea.api.engine.EngineProvider;
import org.alea.api.engine.Generator;
import org.alea.contracts.EngineLab;
import org.alea.engines.theory.Periodic;
import org.alea.engines.words.IntegerGenerator;
import org.osgi.service.component.annotations.Component;

/** MT19937 (Matsumoto and Nishimura, 1998), with one 32-bit integer to a uniform as in R. */
@Component(service = EngineProvider.class)
public final class MersenneTwister implements EngineProvider, Periodic {
    private static final int N = 624;
    private static final int M = 397;

    @Override
    public Description description() {
        return Description.of("MersenneTwister", "R's default: a seed gives the numbers of set.seed(seed); runif(n)")
                .example("MersenneTwister");
    }

    @Override
    public Engine create(Arguments arguments) {
        return this;
    }

    /** R keeps the position in the first word of its state, and overwrites what was drawn for it. */
    @Override
    public Generator start(BigInteger seed, long substream) {
        return new Sequence(Arrays.copyOfRange(SetSeed.words(seed, N + 1), 1, N + 1));
    }

    @Override
    public EngineLab.Cycle cycle(BigInteger seed) {
        return Periodic.full(
                BigInteger.ONE.shiftLeft(19937).subtract(BigInteger.ONE),
                "The 19,937 bits of state follow a linear "
                        + "recurrence modulo 2 whose polynomial is primitive, so they take every value but zero.");
    }

    private static final class Sequence implements IntegerGenerator {
        private final int[] state;
        private final int[] tempered = new int[N];
        private int next = N;

        Sequence(int[] state) {
            this.state = state;
        }

        @Override
        public long integer() {
            if (next == N) {
                twist();
            }
            return Integer.toUnsignedLong(tempered[next++]);
        }

        @Override
        public double uniform() {
            return SetSeed.positive((double) integer() * 0x1p-32);
        }

        @Override
        public long bits() {
            return integer() << 32 | integer();
        }

        @Override
        public void uniforms(double[] out, int count) {
            for (int i = 0; i < count; i++) {
                out[i] = uniform();
            }
        }

        @Override
        public void bits(long[] out, int count) {
            for (int i = 0; i < count; i++) {
                out[i] = bits();
            }
        }

        @Override
        public boolean reachesEnds() {
            return false;
        }

        private void twist() {
            for (int i = 0; i < N - M; i++) {
                state[i] = state[i + M] ^ twisted(state[i], state[i + 1]);
            }
            for (int i = N - M; i < N - 1; i++) {
                state[i] = state[i + M - N] ^ twisted(state[i], state[i + 1]);
            }
            state[N - 1] = state[M - 1] ^ twisted(state[N - 1], state[0]);
            for (int i = 0; i < N; i++) {
                int y = state[i] ^ state[i] >>> 11;
                y ^= y << 7 & 0x9d2c5680;
                y ^= y << 15 & 0xefc60000;
                tempered[i] = y ^ y >>> 18;
            }
            next = 0;
        }

        private static int twisted(int upper, int lower) {
            return ((upper & Integer.MIN_VALUE) | (lower & Integer.MAX_VALUE)) >>> 1 ^ (-(lower & 1) & 0x9908b0df);
        }
    }
}
