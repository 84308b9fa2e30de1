package org.alea.contracts;

import java.util.Optional;

/** Finds the plug-in behind a failure. */
public interface Culprits {

    /**
     * What went wrong, with the bundle and the line of its code; nothing if no plug-in's code took part.
     *
     * @param began {@code System.nanoTime()} when the work began, since its plug-in may have left in the meantime
     */
    Optional<String> blame(Throwable thrown, long began);
}
