package org.alea.runner.run;

import java.util.OptionalDouble;
import org.alea.contracts.GuardedSource;

/** How many candidates a stretch of a run made, and how many it kept. Both are 0 where nothing can be rejected. */
public record Tries(long tried, long kept) {
    public static final Tries NONE = new Tries(0, 0);

    static Tries of(GuardedSource source) {
        return source.tries().map(all -> new Tries(all.tried(), all.kept())).orElse(NONE);
    }

    public Tries plus(Tries other) {
        return new Tries(tried + other.tried, kept + other.kept);
    }

    Tries minus(Tries other) {
        return new Tries(tried - other.tried, kept - other.kept);
    }

    OptionalDouble acceptance() {
        return tried == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) kept / tried);
    }
}
