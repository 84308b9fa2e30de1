package org.alea.engines.lab;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.engine.Engine;
import org.alea.api.engine.Generator;
import org.alea.contracts.EngineLab;
import org.alea.engines.battery.Battery;
import org.alea.engines.theory.Congruential;
import org.alea.engines.theory.Periodic;
import org.alea.engines.theory.SpectralTest;
import org.alea.engines.words.IntegerGenerator;
import org.alea.engines.words.Unsigned;
import org.osgi.service.component.annotations.Component;

/** Hands each question about an engine to the theory or the experiment that answers it. */
@Component
public final class Laboratory implements EngineLab {

    @Override
    public List<BigInteger> integers(Engine engine, BigInteger seed, int count) {
        Generator generator = engine.start(seed, 0);
        List<BigInteger> integers = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            Cancelled.check();
            integers.add(
                    Unsigned.big(generator instanceof IntegerGenerator whole ? whole.integer() : generator.bits()));
        }
        return integers;
    }

    @Override
    public Cycle cycle(Engine engine, BigInteger seed) {
        if (engine instanceof Periodic periodic) {
            return periodic.cycle(seed);
        }
        throw new Mistake(
                "Alea knows no period for this engine; it has those of its own generators and of the JDK's, such as Lcg(a, c, m)");
    }

    @Override
    public Planes planes(Engine engine, int dimension) {
        if (engine instanceof Congruential congruential) {
            return SpectralTest.of(congruential.recurrence(), dimension);
        }
        throw new Mistake(
                "the spectral test applies to Lcg(a, c, m), MinStd, Randu, Sedgewick, WichmannHill and Mrg32k3a, "
                        + "whose points form a lattice; rng:test examines any engine");
    }

    @Override
    public Verdict test(Engine engine, BigInteger seed) {
        return Battery.run(engine.start(seed, 0));
    }

    @Override
    public Words interleaved(Engine engine, BigInteger seed, int seeds, int substreams) {
        return new Interleaving(engine, seed, seeds, substreams);
    }
}
