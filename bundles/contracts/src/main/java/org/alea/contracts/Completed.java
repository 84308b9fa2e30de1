package org.alea.contracts;

import org.alea.api.law.Law;
import org.osgi.annotation.versioning.ProviderType;

/** A law that Alea has put around the one that a provider made. */
@ProviderType
public interface Completed extends Law {

    /** The law inside, which may be one of these again. */
    Law inner();

    /** The provider's own object, whose functions may not expect a value outside the support. */
    static Law asWritten(Law law) {
        return law instanceof Completed completed ? asWritten(completed.inner()) : law;
    }
}
