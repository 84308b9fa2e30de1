package org.alea.engines.classic;

import java.math.BigInteger;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.engine.Engine;
import org.alea.api.engine.EngineProvider;
import org.alea.engines.theory.Powers;
import org.osgi.service.component.annotations.Component;

/** Lehmer's linear congruential generator, with the user's constants. */
@Component(service = EngineProvider.class)
public final class Lcg implements EngineProvider {

    @Override
    public Description description() {
        return Description.of(
                        "Lcg",
                        "x = (a x + c) mod m and u = x / m, where the seed is the first x; weak",
                        Parameter.number("a", Range.atLeast(1).whole(), "the multiplier"),
                        Parameter.number("c", Range.atLeast(0).whole(), "the increment"),
                        Parameter.number("m", Range.atLeast(2).whole(), "the modulus, up to 2^64"))
                .example("Lcg(65, 1, 2048)");
    }

    @Override
    public Engine create(Arguments arguments) {
        BigInteger m = arguments.whole("m");
        if (m.compareTo(BigInteger.ONE.shiftLeft(Long.SIZE)) > 0) {
            throw new Mistake("m must be at most 2^64, but is " + m);
        }
        return new LinearCongruence(
                arguments.whole("a").mod(m),
                arguments.whole("c").mod(m),
                m,
                "it repeats within " + Powers.text(m)
                        + " steps, and its points lie on parallel planes, which rng:lattice measures");
    }
}
