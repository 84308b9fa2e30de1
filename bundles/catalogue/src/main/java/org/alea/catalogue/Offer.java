package org.alea.catalogue;

import org.alea.api.Provider;
import org.alea.contracts.Installed;
import org.jspecify.annotations.Nullable;

/** What came of one provider's service, whether or not its name is in use. */
public sealed interface Offer<P extends Provider> {
    long bundleId();

    /** A provider that could be made. */
    record Sound<P extends Provider>(long bundleId, Installed<P> installed) implements Offer<P> {}

    /**
     * A provider that is left out.
     *
     * @param reason null if it could not be made, in which case Declarative Services knows why
     */
    record Broken<P extends Provider>(
            long bundleId, @Nullable String reason) implements Offer<P> {}
}
