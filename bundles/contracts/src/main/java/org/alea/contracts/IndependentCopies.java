package org.alea.contracts;

import org.alea.api.law.Distribution;
import org.alea.api.law.VectorLaw;

/** A law of vectors whose members are independent draws from one law, so that each can be weighed alone. */
public interface IndependentCopies extends VectorLaw {

    /** The law of each member. */
    Distribution each();
}
