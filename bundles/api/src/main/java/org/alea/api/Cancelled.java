package org.alea.api;

/** Ends work whose thread was interrupted, as Ctrl-C does. */
public final class Cancelled extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Cancelled() {
        super("cancelled");
    }

    /** Throws if this thread was interrupted. Call it every few milliseconds in a loop that can run long. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new Cancelled();
        }
    }
}
