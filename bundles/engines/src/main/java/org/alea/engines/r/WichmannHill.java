package org.alea.engines.r;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.engine.Engine;
import org.alea.api.engine.EngineProvider;
import org.alea.contracts.EngineLab;
import org.alea.engines.theory.Congruential;
import org.alea.engines.theory.CongruentialCycle;
import org.alea.engines.theory.Periodic;
import org.alea.engines.theory.Recurrence;
import org.alea.engines.words.IntegerGenerator;
import org.osgi.service.component.annotations.Component;

/**
 * Wichmann and Hill's sum of three small generators (algorithm AS 183, 1982). By the Chinese remainder theorem it is one
 * multiplicative generator whose modulus is the product of theirs (Zeisel, 1986).
 */
@Component(service = EngineProvider.class)
public final class WichmannHill implements EngineProvider, Periodic, Congruential {
    private static final int M1 = 30269;
    private static final int M2 = 30307;
    private static final int M3 = 30323;
    private static final long MODULUS = (long) M1 * M2 * M3;
    private static final long MULTIPLIER = 16_555_425_264_690L;
    private static final String EQUIVALENCE =
            "Its three generators add up to one, Lcg(" + MULTIPLIER + ", 0, " + MODULUS + ").";

    @Override
    public Description description() {
        return Description.of(
                        "WichmannHill",
                        "R's Wichmann-Hill: a seed gives the numbers of set.seed(seed, \"Wichmann-Hill\"); weak")
                .example("WichmannHill");
    }

    @Override
    public Engine create(Arguments arguments) {
        return this;
    }

    @Override
    public IntegerGenerator start(BigInteger seed, long substream) {
        return new Sequence(SetSeed.words(seed, 3));
    }

    @Override
    public Optional<String> weakness() {
        return Optional.of(
                "it equals one congruential generator of 45 bits, whose lattice fails the birthday spacings test");
    }

    @Override
    public EngineLab.Cycle cycle(BigInteger seed) {
        EngineLab.Cycle cycle = CongruentialCycle.of(
                BigInteger.valueOf(MULTIPLIER),
                BigInteger.ZERO,
                BigInteger.valueOf(MODULUS),
                BigInteger.valueOf(start(seed, 0).integer()));
        return new EngineLab.Cycle(
                cycle.period(),
                cycle.formula(),
                cycle.tail(),
                cycle.full(),
                EQUIVALENCE
                        + " Each multiplier is a primitive root of its prime, so the period is the least common multiple of "
                        + (M1 - 1) + ", " + (M2 - 1) + " and " + (M3 - 1) + ".");
    }

    @Override
    public Recurrence recurrence() {
        return new Recurrence(
                List.of(BigInteger.valueOf(MULTIPLIER)), BigInteger.ZERO, BigInteger.valueOf(MODULUS), EQUIVALENCE);
    }

    private static final class Sequence implements IntegerGenerator {
        private int x;
        private int y;
        private int z;

        Sequence(int[] words) {
            x = Math.max(1, Integer.remainderUnsigned(words[0], M1));
            y = Math.max(1, Integer.remainderUnsigned(words[1], M2));
            z = Math.max(1, Integer.remainderUnsigned(words[2], M3));
        }

        /** The state of the one equivalent generator. */
        @Override
        public long integer() {
            step();
            return (x * (MODULUS / M1) + y * (MODULUS / M2) + z * (MODULUS / M3)) % MODULUS;
        }

        /** At least 1 / MODULUS from a whole number, which is far more than the sum's rounding. */
        @Override
        public double uniform() {
            step();
            double sum = x / (double) M1 + y / (double) M2 + z / (double) M3;
            return sum - (int) sum;
        }

        @Override
        public boolean reachesEnds() {
            return false;
        }

        private void step() {
            x = 171 * x % M1;
            y = 172 * y % M2;
            z = 170 * z % M3;
        }
    }
}
