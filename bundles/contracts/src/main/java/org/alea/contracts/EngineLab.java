package org.alea.contracts;

import java.math.BigInteger;
import java.util.List;
import org.alea.api.engine.Engine;

/** Examines engines, built in or not. Each method throws a {@code Mistake} for an engine that it cannot examine. */
public interface EngineLab {

    /** The integers behind the first uniforms, none negative; a plug-in engine's 64-bit words. */
    List<BigInteger> integers(Engine engine, BigInteger seed, int count);

    Cycle cycle(Engine engine, BigInteger seed);

    /** The spectral test, which holds for every seed. */
    Planes planes(Engine engine, int dimension);

    Verdict test(Engine engine, BigInteger seed);

    /**
     * One word from each of several generators in turn, again and again: those of {@code seeds} seeds from the given
     * one up, and of each seed its first {@code substreams} substreams.
     */
    Words interleaved(Engine engine, BigInteger seed, int seeds, int substreams);

    /**
     * When a sequence repeats.
     *
     * @param formula the period in few characters, such as {@code 2^31 - 2}
     * @param tail the steps from the seed to the first state that comes again
     * @param full whether there is no tail, and no engine of this form and size has a longer period
     * @param reason sentences that show why
     */
    record Cycle(BigInteger period, String formula, long tail, boolean full, String reason) {}

    /**
     * The most widely spaced parallel planes that hold every point made of successive uniforms.
     *
     * @param vector their normal: the shortest of the dual lattice, with its first non-zero element positive
     * @param count how many of them cross the open unit cube, at most
     * @param bestDistance what no lattice with as many points can improve on
     * @param modulus that of the lattice, which may be a divisor of the engine's
     * @param note what to know about the recurrence that was tested; perhaps empty
     */
    record Planes(
            List<BigInteger> vector,
            double distance,
            BigInteger count,
            double bestDistance,
            BigInteger modulus,
            String note) {}

    /**
     * The outcome of a battery.
     *
     * @param falseAlarmRate the chance that a perfect engine fails one test or more
     * @param threshold how near to 0 or to 1 a p must be to fail
     */
    record Verdict(List<Finding> tests, double falseAlarmRate, double threshold, long uniforms) {}

    /**
     * The outcome of one test.
     *
     * @param p the chance that a perfect engine gives a larger statistic
     * @param question what the test asks, for a student
     */
    record Finding(String name, double statistic, double p, boolean passed, String question) {}

    /** An endless sequence of 64-bit words. */
    interface Words {
        /** The next few thousand, in an array that the next call overwrites. */
        long[] next();
    }
}
