package org.alea.language.program;

import org.alea.api.value.BlockFunction;

/** An operation, bound to one thread's buffers. */
@FunctionalInterface
public interface Step {

    /** Works on the first {@code count} rows, and returns how many are left: fewer only after {@code given}. */
    int run(int count);

    static Step of(BlockFunction kernel, double[][] in, double[][] out) {
        return count -> {
            kernel.apply(in, out, count);
            return count;
        };
    }
}
