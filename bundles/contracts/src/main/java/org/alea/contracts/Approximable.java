package org.alea.contracts;

import org.alea.api.law.Law;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A law that may have no exact cdf or quantile, but can work them out on a grid. The law itself still refuses them, so
 * that no sampler ever inverts an approximation. Only what reports a figure to the user asks for {@link #approximation}.
 */
@ProviderType
public interface Approximable extends Law {

    /** The same law with all its functions, each of which refuses a figure that it cannot resolve. Not for drawing. */
    Law approximation();

    /** The law to ask for a figure that the user will read. */
    static Law forFigures(Law law) {
        return Completed.asWritten(law) instanceof Approximable inner ? inner.approximation() : law;
    }
}
