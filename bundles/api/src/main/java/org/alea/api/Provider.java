package org.alea.api;

import org.osgi.annotation.versioning.ConsumerType;

/** A named thing that users can call. Providers hold no state that changes, and are used from many threads. */
@ConsumerType
public interface Provider {

    /** The one account from which help, completion and the checking of arguments are all made. */
    Description description();
}
