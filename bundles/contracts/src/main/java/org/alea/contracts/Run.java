package org.alea.contracts;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalDouble;
import org.alea.api.Warning;

/**
 * The facts of a finished run.
 *
 * @param acceptance the share of candidates kept, where the model rejects some
 * @param plugins the bundles that took part and do not ship with Alea
 * @param warnings all of them: the model's, the engine's and the estimator's
 */
public record Run(
        long n,
        BigInteger seed,
        String engine,
        double seconds,
        OptionalDouble acceptance,
        List<Origin> plugins,
        List<Warning> warnings) {}
