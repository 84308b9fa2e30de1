package org.alea.api.law;

import org.alea.api.value.Value;

/** A law of numbers or of vectors. Laws are immutable, hold no engine, and are shared between threads. */
public sealed interface Distribution extends Value permits Law, VectorLaw {}
