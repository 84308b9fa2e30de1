package org.alea.contracts;

import java.util.function.Consumer;

/**
 * Runs models. Both methods block, call back on the calling thread only, and throw {@code Cancelled} soon after that
 * thread is interrupted. The number of threads never changes a result.
 */
public interface Runner {

    /** Estimates the outputs, and reports progress a few times a second. */
    Simulation simulate(Plan plan, int threads, Consumer<Progress> progress);

    /** Hands over each replication, in order, in memory that does not grow with their number. */
    Run sample(Draws draws, int threads, SampleSink sink);
}
