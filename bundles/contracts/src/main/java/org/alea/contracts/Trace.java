package org.alea.contracts;

/** Hears each step of a draw, in order. */
public interface Trace {

    void uniform(double u);

    /** A word of random bits, as table methods use in place of a uniform. */
    void bits(long bits);

    /** A sampler accepted or rejected a candidate: one number, or a point. */
    void verdict(double[] candidate, boolean accepted);

    /** The model's {@code given} kept or dropped a replication. */
    void given(boolean kept);
}
