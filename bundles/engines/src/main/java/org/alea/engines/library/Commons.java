package org.alea.engines.library;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Parameter;
import org.alea.api.engine.Engine;
import org.alea.api.engine.EngineProvider;
import org.alea.api.engine.Generator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.osgi.service.component.annotations.Component;

/** Any engine of Apache Commons RNG, as {@code RandomSource.NAME.create(seed)} makes it from a long. */
@Component(service = EngineProvider.class)
public final class Commons implements EngineProvider {

    @Override
    public Description description() {
        return Description.of(
                        "Commons",
                        "An engine of Apache Commons RNG, seeded as RandomSource.NAME.create(seed)",
                        Parameter.of("name", Parameter.Kind.TEXT, "a constant of RandomSource"))
                .example("Commons(\"XO_RO_SHI_RO_128_PP\")");
    }

    @Override
    public Engine create(Arguments arguments) {
        return new Named(RandomSource.valueOf(Borrowed.name(arguments, names())));
    }

    /** All but the one that needs more than a seed. */
    static List<String> names() {
        return Arrays.stream(RandomSource.values())
                .filter(source -> source != RandomSource.TWO_CMRES_SELECT)
                .map(RandomSource::name)
                .sorted()
                .toList();
    }

    private record Named(RandomSource source) implements Engine {
        @Override
        public Generator start(BigInteger seed, long substream) {
            UniformRandomProvider random = source.create(Borrowed.seed(seed));
            return new Borrowed(random::nextDouble, random::nextLong);
        }

        @Override
        public Optional<String> weakness() {
            return source == RandomSource.JDK ? Optional.of(Borrowed.JAVA_RANDOM_FAULT) : Optional.empty();
        }
    }
}
