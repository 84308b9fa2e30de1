package org.alea.engines.lab;

import java.math.BigInteger;
import org.alea.api.engine.Engine;
import org.alea.contracts.EngineLab;
import org.osgi.service.component.annotations.Component;

/** Hands each question about an engine to the theory or the experiment that answers it. */
@Component
public final class Laboratory implements EngineLab {

    @Override
    public Words interleaved(Engine engine, BigInteger seed, int seeds, int substreams) {
        return new Interleaving(engine, seed, seeds, substreams);
    }
}
