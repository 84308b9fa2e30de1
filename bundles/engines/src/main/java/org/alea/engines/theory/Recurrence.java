package org.alea.engines.theory;

import java.math.BigInteger;
import java.util.List;

/**
 * x(n) = a1 x(n-1) + ... + ak x(n-k) + increment, modulo the modulus.
 *
 * @param multipliers a1 first
 * @param note how this relates to the engine, where it is not the engine's own definition
 */
public record Recurrence(List<BigInteger> multipliers, BigInteger increment, BigInteger modulus, String note) {}
