package org.alea.contracts;

import java.util.function.DoubleFunction;
import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.osgi.annotation.versioning.ProviderType;

/** Works out numerically the functions of laws that other bundles describe. */
@ProviderType
public interface LawNumerics {
    /**
     * A provider's law with all the functions that follow from those it gives, as a {@link Completed}. A built-in law
     * comes back as it is; one from a formula is set up now, so that its mistakes show before the run.
     */
    Law complete(Law law);

    /** As {@link #complete}, for a law that serves one replication: its draws are solved for, with no table. */
    Law completeForOneRow(Law law);

    /** The law of a draw from {@code given}, at a parameter drawn from {@code prior}. Its values lie in {@code support}. */
    Law marginal(Law prior, DoubleFunction<Law> given, Support support);

    /** The quantile of a law that has one, from a table that is built now, and right to 1e-10 in probability. */
    Inversion inverse(Law law);
}
