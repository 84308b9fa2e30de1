package org.alea.language.syntax;

/** What a model may not exceed. The manual lists the same figures. */
public final class Limits {
    public static final int SOURCE_LENGTH = 10_000_000;
    /** Brackets, loops and operators inside one another. */
    public static final int NESTING = 200;
    /** The same, counted through the calls of the model's own functions. */
    public static final int CALL_NESTING = 600;
    /** Calls of the model's own functions in one statement. */
    public static final int CALLS = 1_000_000;

    public static final int RANDOM_ELEMENTS = 1_000_000;
    /** Operations on random numbers, once vectors and short loops are written out. */
    public static final int INSTRUCTIONS = 5_000_000;
    /** Of one loop, and of nested loops of fixed length together. */
    public static final int LOOP_TRIPS = 100_000_000;
    /** Replications that {@code given} may drop for each one that it keeps. */
    public static final int GIVEN_TRIES = 50_000_000;

    private Limits() {}
}
