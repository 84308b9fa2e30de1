package org.alea.contracts;

import org.alea.api.law.LawProvider;

/**
 * A law written in the model language. The names that it uses are looked up when it is called, so its own description
 * cannot tell what its parameters are, and gives them all the kind {@code ANY}.
 */
public interface DefinedLaw extends LawProvider {

    /** The text, which a model that calls the law compiles into itself. */
    ModelText source();

    /**
     * The law bound to the providers installed now, with its data read: for making many laws of one version. Its
     * description gives each parameter the kind that its uses call for.
     */
    LawProvider bound();
}
