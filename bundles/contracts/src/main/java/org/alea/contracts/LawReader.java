package org.alea.contracts;

/** Reads laws that are written in the model language. */
public interface LawReader {

    /** The law of this name in a text of definitions. Only its form is checked until it is called. */
    DefinedLaw define(String name, ModelText file);
}
