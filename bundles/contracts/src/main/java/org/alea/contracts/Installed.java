package org.alea.contracts;

import org.alea.api.Description;
import org.alea.api.Provider;

/** A provider, the description that it gave, and where it came from. */
public record Installed<P extends Provider>(P provider, Description description, Origin origin) {

    public String name() {
        return description.name();
    }
}
