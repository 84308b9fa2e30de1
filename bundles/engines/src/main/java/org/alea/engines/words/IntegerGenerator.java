package org.alea.engines.words;

import org.alea.api.engine.Generator;

/** A generator whose uniforms each come from one integer that is not simply its {@link #bits()}. */
public interface IntegerGenerator extends Generator {

    /** Takes the step that {@link #uniform} would, and gives the integer, unsigned. */
    long integer();
}
