package org.alea.shell.session;

import java.util.Optional;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.contracts.Culprits;

/**
 * A plug-in's failure, as words alone. A session keeps its last exception, and the original's stack trace would keep
 * the plug-in's classes in memory after its removal.
 */
public final class PluginFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private PluginFailure(String message) {
        super(message);
    }

    /** Throws a stand-in for what a command threw if a plug-in's code took part, and otherwise returns. */
    public static void rethrow(Throwable thrown, long began, Services services) {
        Optional<String> blame = blame(thrown, began, services);
        if (blame.isEmpty()) {
            return;
        }
        if (thrown instanceof Cancelled) {
            throw new Cancelled();
        }
        if (thrown instanceof Mistake && !(thrown.getCause() instanceof StackOverflowError)) {
            throw new Mistake(String.valueOf(thrown.getMessage()));
        }
        throw new PluginFailure(blame.get());
    }

    private static Optional<String> blame(Throwable thrown, long began, Services services) {
        try {
            return thrown instanceof OutOfMemoryError
                    ? Optional.empty()
                    : services.get(Culprits.class).blame(thrown, began);
        } catch (RuntimeException catalogueIsStopped) {
            return Optional.empty();
        }
    }
}
