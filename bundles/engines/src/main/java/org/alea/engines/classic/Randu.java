package org.alea.engines.classic;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.engine.Engine;
import org.alea.api.engine.EngineProvider;
import org.osgi.service.component.annotations.Component;

/** IBM's generator of the 1960s, in which x(n+2) = 6 x(n+1) - 9 x(n). */
@Component(service = EngineProvider.class)
public final class Randu implements EngineProvider {

    @Override
    public Description description() {
        return Description.of("Randu", "IBM's RANDU, Lcg(65539, 0, 2^31), whose triples lie on 15 planes; weak")
                .example("Randu");
    }

    @Override
    public Engine create(Arguments arguments) {
        return LinearCongruence.of(65539, 0, 1L << 31, "all its triples lie on 15 planes");
    }
}
