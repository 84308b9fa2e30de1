package org.alea.laws.family;

import org.alea.api.law.Law;

/** The side of a law from which a probability is measured. */
public enum Tail {
    LOWER,
    UPPER;

    public double probability(Law law, double x) {
        return this == LOWER ? law.cdf(x) : law.survival(x);
    }

    /** 1 where the probability grows with x, else -1. */
    public int sign() {
        return this == LOWER ? 1 : -1;
    }

    public Tail other() {
        return this == LOWER ? UPPER : LOWER;
    }
}
