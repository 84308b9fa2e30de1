package org.alea.launcher;

/** A reason, fit to show, why no command can run, and the exit status that goes with it. */
final class CannotStart extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    private CannotStart(String message, int status) {
        super(message);
        this.status = status;
    }

    /** Something that the user can put right. */
    static CannotStart mistake(String message) {
        return new CannotStart(message, 2);
    }

    static CannotStart failure(String message) {
        return new CannotStart(message, 1);
    }

    int status() {
        return status;
    }
}
