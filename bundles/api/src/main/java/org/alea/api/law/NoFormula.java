package org.alea.api.law;

import org.alea.api.Mistake;

/** A law was asked for an exact figure that it cannot give. */
public final class NoFormula extends Mistake {
    private static final long serialVersionUID = 1;

    /** Names the figure: "cdf", "mean". */
    public NoFormula(String figure) {
        super("this law has no exact " + figure + "; use simulate to estimate it");
    }
}
