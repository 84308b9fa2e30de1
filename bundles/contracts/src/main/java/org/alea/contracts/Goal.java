package org.alea.contracts;

import java.util.OptionalDouble;
import org.alea.api.Mistake;

/**
 * What may end a simulation before its n, whichever comes first.
 *
 * @param precision the half-width that the interval of every output must come down to
 * @param relative whether that is a share of the output's mean
 * @param seconds how long to run
 */
public record Goal(OptionalDouble precision, boolean relative, OptionalDouble seconds) {
    /** The run makes all its n replications. */
    public static final Goal NONE = new Goal(OptionalDouble.empty(), false, OptionalDouble.empty());

    public Goal {
        if (!(precision.orElse(1) > 0 && seconds.orElse(1) > 0)) {
            throw new Mistake("a precision or a time must be greater than 0");
        }
    }

    /** Whether there is a goal, so that n is only a cap. */
    public boolean isSet() {
        return precision.isPresent() || seconds.isPresent();
    }
}
