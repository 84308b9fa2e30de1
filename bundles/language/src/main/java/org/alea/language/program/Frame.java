package org.alea.language.program;

import org.alea.api.Cancelled;

/** A program, bound to one thread's buffers: fill the inputs, run, read the results. */
public record Frame(Step[] steps, double[][] inputs, double[][] results) {

    /** Returns how many rows {@code given} kept. They are at the start of the inputs and the results. */
    public int run(int count) {
        int left = count;
        for (int i = 0; i < steps.length && left > 0; i++) {
            if (i % 64 == 0) {
                Cancelled.check();
            }
            left = steps[i].run(left);
        }
        return left;
    }
}
