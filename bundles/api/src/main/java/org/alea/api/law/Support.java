package org.alea.api.law;

/** Where a law's values lie: between {@code min} and {@code max}, which may be infinite. */
public record Support(Kind kind, double min, double max) {

    /** How the probability is spread. */
    public enum Kind {
        /** No single value has any. */
        CONTINUOUS,
        /** All of it is on whole numbers. */
        WHOLE,
        /** All of it is on single values, which need not be whole. */
        ATOMS,
        /** Some single values may have some. */
        MIXED
    }

    public Support {
        if (!(min <= max)) {
            throw new IllegalArgumentException("a support cannot run from " + min + " to " + max);
        }
    }

    public static Support continuous(double min, double max) {
        return new Support(Kind.CONTINUOUS, min, max);
    }

    public static Support whole(double min, double max) {
        return new Support(Kind.WHOLE, min, max);
    }

    public boolean isDiscrete() {
        return kind == Kind.WHOLE || kind == Kind.ATOMS;
    }
}
