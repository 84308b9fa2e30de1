package org.alea.engines.classic;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.engine.Engine;
import org.alea.api.engine.EngineProvider;
import org.osgi.service.component.annotations.Component;

/** The generator of Lewis, Goodman and Miller (1969), which Park and Miller (1988) called the minimal standard. */
@Component(service = EngineProvider.class)
public final class MinStd implements EngineProvider {

    @Override
    public Description description() {
        return Description.of("MinStd", "Park and Miller's minimal standard, Lcg(16807, 0, 2^31 - 1); weak")
                .example("MinStd");
    }

    @Override
    public Engine create(Arguments arguments) {
        return LinearCongruence.of(
                16807, 0, Integer.MAX_VALUE, "it repeats after 2^31 - 2 steps, and its pairs lie on 16807 lines");
    }
}
