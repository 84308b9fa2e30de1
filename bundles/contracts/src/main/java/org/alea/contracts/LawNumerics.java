package org.alea.contracts;

import java.util.function.DoubleFunction;
import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.osgi.annotation.versioning.ProviderType;

/** Works out numerically the functions of laws that other bundles describe. */
@ProviderType
public interface LawNumerics {
    /** The law of a draw from {@code given}, at a parameter drawn from {@code prior}. Its values lie in {@code support}. */
    Law marginal(Law prior, DoubleFunction<Law> given, Support support);
}
