package org.alea.engines.theory;

import java.math.BigInteger;
import org.alea.api.engine.Engine;
import org.alea.contracts.EngineLab;

/** An engine that can tell its period. */
public interface Periodic extends Engine {

    EngineLab.Cycle cycle(BigInteger seed);

    /** The cycle of an engine that reaches its longest period from every seed. */
    static EngineLab.Cycle full(BigInteger period, String reason) {
        return new EngineLab.Cycle(period, Powers.text(period), 0, true, reason);
    }
}
