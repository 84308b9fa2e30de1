package org.alea.api.engine;

import org.osgi.annotation.versioning.ProviderType;

/**
 * Where a sampler takes its randomness, and reports its rejections. It shields the sampler from the faults of classic
 * engines, stops it when the user cancels, and feeds {@code sample --trace}. Used by one thread.
 */
@ProviderType
public interface Source {

    /** The next uniform, strictly between 0 and 1: an engine's 0 becomes 2^-64, and its 1 the double below. */
    double uniform();

    /** As {@code count} calls of {@link #uniform}. */
    void uniforms(double[] out, int count);

    /** The next uniforms as the engine gave them, 0 and 1 included, for a recipe that is safe at both ends. */
    void closedUniforms(double[] out, int count);

    /** The next 64 random bits. */
    long bits();

    /** As {@code count} calls of {@link #bits()}. */
    void bits(long[] out, int count);

    /**
     * Reports the verdict on a candidate, and returns it. A rejection loop that calls this cannot hang: a very long
     * run of rejections ends with a {@code Mistake}.
     */
    boolean judge(double candidate, boolean accepted);

    /** As {@link #judge(double, boolean)}, for a candidate that is a point. */
    boolean judge(double[] candidate, boolean accepted);

    /** Adds to the {@code acceptance} that the result reports, for a law whose rejection rate the user designed. */
    void countTries(long tried, long kept);

    /**
     * Whether the order in which uniforms are used can be seen, because the engine stands for one sequence or the run
     * is traced. Models then run one replication at a time, and a sampler must not draw ahead.
     */
    boolean isSequential();
}
