package org.alea.engines.library;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.engine.Engine;
import org.alea.api.engine.EngineProvider;
import org.alea.api.engine.Generator;
import org.alea.contracts.EngineLab;
import org.alea.engines.theory.Periodic;
import org.osgi.service.component.annotations.Component;

/** The JDK's engines, seeded from a long: seeding from bytes gives other numbers on JDK 25 than on 17. */
@Component(service = EngineProvider.class)
public final class Jdk implements EngineProvider {
    /** Those of Java 17, so that a command means the same on any JDK. SecureRandom is left out: it does not repeat. */
    static final List<String> NAMES = List.of(
            "L128X1024MixRandom",
            "L128X128MixRandom",
            "L128X256MixRandom",
            "L32X64MixRandom",
            "L64X1024MixRandom",
            "L64X128MixRandom",
            "L64X128StarStarRandom",
            "L64X256MixRandom",
            "Random",
            "SplittableRandom",
            "Xoroshiro128PlusPlus",
            "Xoshiro256PlusPlus");

    @Override
    public Description description() {
        return Description.of(
                        "Jdk",
                        "An engine of java.util.random, seeded as RandomGeneratorFactory.of(name).create(seed)",
                        Parameter.of("name", Parameter.Kind.TEXT, "the algorithm's name in the JDK"))
                .example("Jdk(\"L64X128MixRandom\")");
    }

    @Override
    public Engine create(Arguments arguments) {
        return new Named(factory(Borrowed.name(arguments, NAMES)));
    }

    /** Java 17 finds its engines once, through the thread's class loader, and a bundle's loader does not see them. */
    private static RandomGeneratorFactory<RandomGenerator> factory(String name) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(ClassLoader.getSystemClassLoader());
        try {
            return RandomGeneratorFactory.of(name);
        } catch (IllegalArgumentException e) {
            throw new Mistake(
                    name + " needs the module jdk.random, which this Java runtime lacks; run Alea on a full JDK", e);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private record Named(RandomGeneratorFactory<RandomGenerator> factory) implements Periodic {
        @Override
        public Generator start(BigInteger seed, long substream) {
            RandomGenerator random = factory.create(Borrowed.seed(seed));
            return new Borrowed(random::nextDouble, random::nextLong);
        }

        @Override
        public Optional<String> weakness() {
            return factory.name().equals("Random") ? Optional.of(Borrowed.JAVA_RANDOM_FAULT) : Optional.empty();
        }

        @Override
        public EngineLab.Cycle cycle(BigInteger seed) {
            return Periodic.full(
                    factory.period(),
                    "This is the period that the JDK states, in steps of the state. "
                            + "An engine with 32-bit output takes two steps for a uniform.");
        }
    }
}
