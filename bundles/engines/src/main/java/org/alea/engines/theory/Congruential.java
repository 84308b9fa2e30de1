package org.alea.engines.theory;

import org.alea.api.engine.Engine;

/** An engine whose uniforms are x / m for a linear recurrence modulo m, so that its points form a lattice. */
public interface Congruential extends Engine {

    Recurrence recurrence();
}
