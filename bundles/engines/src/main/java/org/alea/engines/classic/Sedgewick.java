package org.alea.engines.classic;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.engine.Engine;
import org.alea.api.engine.EngineProvider;
import org.osgi.service.component.annotations.Component;

/** The decimal generator of Sedgewick's "Algorithms". */
@Component(service = EngineProvider.class)
public final class Sedgewick implements EngineProvider {

    @Override
    public Description description() {
        return Description.of("Sedgewick", "The textbook's Lcg(31415821, 1, 10^8); weak")
                .example("Sedgewick");
    }

    @Override
    public Engine create(Arguments arguments) {
        return LinearCongruence.of(
                31415821, 1, 100_000_000, "it repeats after 10^8 steps, and its last digit just counts from 0 to 9");
    }
}
