package org.alea.api.value;

import org.osgi.annotation.versioning.ConsumerType;

/** Anything that a model can name. Values are immutable. A bundle may add kinds of its own. */
@ConsumerType
public interface Value {

    /** What it is, for a message: "a number", "a vector of 3", "a law". */
    String kind();

    /** Whether it differs from one replication to the next, and so is not known before the run. */
    default boolean varies() {
        return false;
    }
}
