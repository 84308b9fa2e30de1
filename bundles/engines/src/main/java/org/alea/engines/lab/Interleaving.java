package org.alea.engines.lab;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.engine.Engine;
import org.alea.api.engine.Generator;
import org.alea.contracts.EngineLab;

/** Generators read in turn, so that a test of one sequence sees any likeness between them. */
final class Interleaving implements EngineLab.Words {
    private static final int WORDS = 8192;
    private static final int LEAST_EACH = 64;

    private final List<Generator> generators = new ArrayList<>();
    private final long[] own;
    private final long[] words;

    Interleaving(Engine engine, BigInteger seed, int seeds, int substreams) {
        if (substreams > 1 && !engine.splits()) {
            throw new Mistake(
                    "this engine is one sequence, with no substreams; Xoshiro, Mrg32k3a and Philox have them");
        }
        for (int i = 0; i < seeds; i++) {
            for (int substream = 0; substream < substreams; substream++) {
                generators.add(engine.start(seed.add(BigInteger.valueOf(i)), substream));
            }
        }
        own = new long[Math.max(WORDS / generators.size(), LEAST_EACH)];
        words = new long[own.length * generators.size()];
    }

    @Override
    public long[] next() {
        Cancelled.check();
        int count = generators.size();
        for (int turn = 0; turn < count; turn++) {
            generators.get(turn).bits(own, own.length);
            for (int i = 0; i < own.length; i++) {
                words[i * count + turn] = own[i];
            }
        }
        return words;
    }
}
