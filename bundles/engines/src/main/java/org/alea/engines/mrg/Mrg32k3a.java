package org.alea.engines.mrg;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.engine.Engine;
import org.alea.api.engine.EngineProvider;
import org.alea.api.engine.Generator;
import org.alea.contracts.EngineLab;
import org.alea.engines.theory.Congruential;
import org.alea.engines.theory.Periodic;
import org.alea.engines.theory.Recurrence;
import org.osgi.service.component.annotations.Component;

/**
 * MRG32k3a (L'Ecuyer, 1999) with the streams of L'Ecuyer, Simard, Chen and Kelton (2002). The seed numbers a stream:
 * 0 is the one that starts from six times 12345, which SSJ and RngStreams hand out first.
 */
@Component(service = EngineProvider.class)
public final class Mrg32k3a implements EngineProvider {
    private static final int STREAM_BITS = 127;
    private static final int SUBSTREAM_BITS = 76;

    @Override
    public Description description() {
        return Description.of(
                        "Mrg32k3a",
                        "L'Ecuyer's combined generator, with substreams; the seed numbers a stream, as SSJ hands them out",
                        Parameter.numbers(
                                        "state",
                                        Range.between(0, Mrg32k3aGenerator.M1 - 1)
                                                .whole(),
                                        "six numbers to start from, in place of a seed")
                                .optional())
                .example("Mrg32k3a");
    }

    @Override
    public Engine create(Arguments arguments) {
        if (!arguments.has("state")) {
            return new Streams(new long[] {12345, 12345, 12345, 12345, 12345, 12345}, true);
        }
        long[] state = Arrays.stream(arguments.vector("state"))
                .mapToLong(x -> (long) x)
                .toArray();
        if (state.length != 6) {
            throw new Mistake("state must be six numbers, but has " + state.length);
        }
        check(Arrays.copyOfRange(state, 0, 3), "first", Mrg32k3aGenerator.M1);
        check(Arrays.copyOfRange(state, 3, 6), "last", Mrg32k3aGenerator.M2);
        return new Streams(state, false);
    }

    private static void check(long[] half, String which, long modulus) {
        long largest = Arrays.stream(half).max().orElseThrow();
        if (largest == 0 || largest >= modulus) {
            throw new Mistake("the " + which + " three numbers of state must be below " + modulus
                    + " and not all 0, but are " + Arrays.toString(half));
        }
    }

    private static final class Streams implements Periodic, Congruential {
        private static final BigInteger M1 = BigInteger.valueOf(Mrg32k3aGenerator.M1);
        private static final BigInteger M2 = BigInteger.valueOf(Mrg32k3aGenerator.M2);
        private static final BigInteger PERIOD = M1.pow(3)
                .subtract(BigInteger.ONE)
                .multiply(M2.pow(3).subtract(BigInteger.ONE))
                .shiftRight(1);
        private static final Jumps FIRST =
                new Jumps(Mrg32k3aGenerator.M1, 0, Mrg32k3aGenerator.A12, -Mrg32k3aGenerator.A13, PERIOD.bitLength());
        private static final Jumps SECOND =
                new Jumps(Mrg32k3aGenerator.M2, Mrg32k3aGenerator.A21, 0, -Mrg32k3aGenerator.A23, PERIOD.bitLength());

        private final long[] origin;
        private final boolean seeded;

        Streams(long[] origin, boolean seeded) {
            this.origin = origin;
            this.seeded = seeded;
        }

        @Override
        public Generator start(BigInteger seed, long substream) {
            BigInteger steps = (seeded ? seed.shiftLeft(STREAM_BITS) : BigInteger.ZERO)
                    .add(BigInteger.valueOf(substream).shiftLeft(SUBSTREAM_BITS))
                    .mod(PERIOD);
            return new Mrg32k3aGenerator(
                    FIRST.ahead(Arrays.copyOfRange(origin, 0, 3), steps),
                    SECOND.ahead(Arrays.copyOfRange(origin, 3, 6), steps));
        }

        @Override
        public boolean splits() {
            return true;
        }

        @Override
        public BigInteger seedFrom(long entropy) {
            return seeded ? BigInteger.valueOf(entropy >>> 11) : BigInteger.ZERO;
        }

        @Override
        public EngineLab.Cycle cycle(BigInteger seed) {
            return Periodic.full(
                    PERIOD,
                    "Each of its two recurrences of order 3 has a primitive polynomial, and so the period m^3 - 1, with m = "
                            + M1 + " and " + M2
                            + ". These periods share only the factor 2, so together they repeat after half their product.");
        }

        @Override
        public Recurrence recurrence() {
            BigInteger modulus = M1.multiply(M2);
            BigInteger first = M2.multiply(M2.modInverse(M1));
            BigInteger second = M1.multiply(M1.modInverse(M2));
            List<BigInteger> multipliers = IntStream.rangeClosed(1, 3)
                    .mapToObj(lag -> FIRST.multiplier(lag)
                            .multiply(first)
                            .add(SECOND.multiplier(lag).multiply(second))
                            .mod(modulus))
                    .toList();
            return new Recurrence(
                    multipliers,
                    BigInteger.ZERO,
                    modulus,
                    "These figures are for the one recurrence of order 3 that its two add up to, which its uniforms follow to within 6e-6.");
        }
    }
}
