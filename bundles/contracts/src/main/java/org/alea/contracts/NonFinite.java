package org.alea.contracts;

import java.util.List;
import java.util.Optional;
import org.alea.api.Warning;

/**
 * How often an output was NaN or infinite.
 *
 * @param first the replication where it first was, counted from 1
 */
public record NonFinite(String output, long count, long first) {
    private static final int NAMED = 3;

    /** The one {@code non-finite} warning for these outputs of a run of {@code n} replications, if there are any. */
    public static Optional<Warning> warning(List<NonFinite> outputs, long n) {
        if (outputs.isEmpty()) {
            return Optional.empty();
        }
        StringBuilder message = new StringBuilder();
        for (NonFinite each : outputs.subList(0, Math.min(NAMED, outputs.size()))) {
            message.append(each.output + " is NaN or infinite in " + each.count + " of " + n
                    + " replications, first in replication " + each.first + "; ");
        }
        if (outputs.size() > NAMED) {
            message.append("likewise " + (outputs.size() - NAMED) + " more of the outputs; ");
        }
        message.append("look for a division by 0, an overflow, or the log or root of a negative number");
        return Optional.of(new Warning("non-finite", message.toString()));
    }
}
