package org.alea.testing;

import java.util.SplittableRandom;
import org.alea.api.Mistake;
import org.alea.api.engine.Generator;
import org.alea.contracts.GuardedSource;

/** Sources of randomness that need no engine bundle. */
public final class Sources {

    private Sources() {}

    public static GuardedSource seeded(long seed) {
        return new GuardedSource(generator(seed), false);
    }

    /** The JDK's SplitMix generator. */
    public static Generator generator(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return new Generator() {
            @Override
            public double uniform() {
                return random.nextDouble();
            }

            @Override
            public long bits() {
                return random.nextLong();
            }
        };
    }

    /** A sequential source that plays these uniforms, and fails when asked for one more. */
    public static GuardedSource tape(double... uniforms) {
        int[] next = {0};
        return new GuardedSource(
                () -> {
                    if (next[0] == uniforms.length) {
                        throw new Mistake("the tape ran out");
                    }
                    return uniforms[next[0]++];
                },
                true);
    }
}
