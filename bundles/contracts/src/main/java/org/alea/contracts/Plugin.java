package org.alea.contracts;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plug-in as it is now.
 *
 * @param name the bundle's symbolic name, or the file's name if that cannot be read
 * @param version empty if it cannot be read
 * @param provides the names of the laws, engines, estimators and functions that it offers, in order
 * @param problem what keeps all or part of it from being used, in a user's words
 * @param file null for a bundle that was installed by hand
 */
public record Plugin(
        String name,
        String version,
        State state,
        List<String> provides,
        @Nullable String problem,
        @Nullable Path file) {

    public Plugin {
        provides = List.copyOf(provides);
    }

    public enum State {
        /** Running. It may still have a problem, such as a name that another bundle gives too. */
        ACTIVE,
        /** Sound as far as is known, but waiting for something: a dependency, the rest of its file, or its turn. */
        WAITING,
        /** Stopped by hand. */
        STOPPED,
        /** Cannot run as it is. */
        FAILED,
        REMOVED
    }
}
