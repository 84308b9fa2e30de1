package org.alea.contracts;

import java.math.BigInteger;
import org.alea.api.engine.Engine;

/** Examines engines, built in or not. Each method throws a {@code Mistake} for an engine that it cannot examine. */
public interface EngineLab {

    /**
     * One word from each of several generators in turn, again and again: those of {@code seeds} seeds from the given
     * one up, and of each seed its first {@code substreams} substreams.
     */
    Words interleaved(Engine engine, BigInteger seed, int seeds, int substreams);

    /** An endless sequence of 64-bit words. */
    interface Words {
        /** The next few thousand, in an array that the next call overwrites. */
        long[] next();
    }
}
