package org.alea.laws.check;

import org.alea.api.Cancelled;

/** A limit on the time that one check may take. */
record Patience(long start, long nanos) {
    static final int SECONDS = 3;
    static final String SPENT = " (stopped after " + SECONDS + " s)";

    static Patience limited() {
        return new Patience(System.nanoTime(), SECONDS * 1_000_000_000L);
    }

    static Patience endless() {
        return new Patience(System.nanoTime(), Long.MAX_VALUE);
    }

    /** Also the place where Ctrl-C takes effect. */
    boolean isSpent() {
        Cancelled.check();
        return System.nanoTime() - start > nanos;
    }
}
