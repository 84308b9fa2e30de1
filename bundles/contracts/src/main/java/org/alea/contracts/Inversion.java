package org.alea.contracts;

import org.alea.api.Cancelled;
import org.alea.api.law.Law;

/** A law's quantile function, for blocks. Any thread may use it. */
@FunctionalInterface
public interface Inversion {

    /** Replaces probabilities, strictly between 0 and 1, by their quantiles. */
    void invert(double[] values, int count);

    /** Asks the law about each probability. */
    static Inversion exact(Law law) {
        return (values, count) -> {
            Cancelled.check();
            for (int i = 0; i < count; i++) {
                values[i] = law.quantile(values[i]);
            }
        };
    }
}
