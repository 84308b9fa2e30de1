package org.alea.language.program;

import org.alea.api.value.BlockFunction;

/** What an instruction does. Immutable and shared; each thread opens it on buffers of its own. */
@FunctionalInterface
public interface Operation {

    /** Binds it to buffers, which stay the same for the life of the step. */
    Step open(double[][] in, double[][] out, Machine machine);

    /** Whether it is harmless on rows for which it was not meant, so that an {@code if} may run it on all. */
    default boolean isTotal() {
        return false;
    }

    /** An operation that cannot fail and keeps nothing between calls. */
    static Operation total(BlockFunction kernel) {
        return new Operation() {
            @Override
            public Step open(double[][] in, double[][] out, Machine machine) {
                return Step.of(kernel, in, out);
            }

            @Override
            public boolean isTotal() {
                return true;
            }
        };
    }
}
