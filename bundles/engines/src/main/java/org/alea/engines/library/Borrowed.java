package org.alea.engines.library;

import java.math.BigInteger;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import org.alea.api.Arguments;
import org.alea.api.Mistake;
import org.alea.api.engine.Generator;
import org.alea.contracts.Spelling;

/** Another library's generator: its {@code nextDouble} and its {@code nextLong}. */
record Borrowed(DoubleSupplier doubles, LongSupplier longs) implements Generator {
    static final String JAVA_RANDOM_FAULT =
            "java.util.Random is a congruential generator of 48 bits, whose points lie on parallel planes";

    @Override
    public double uniform() {
        return doubles.getAsDouble();
    }

    @Override
    public long bits() {
        return longs.getAsLong();
    }

    /** The Java long with a seed's bits, so that the library's negative seeds are those from 2^63 up. */
    static long seed(BigInteger seed) {
        if (seed.bitLength() > Long.SIZE) {
            throw new Mistake("the seed must be below 2^64, as a Java long holds no more, but is " + seed);
        }
        return seed.longValue();
    }

    static String name(Arguments arguments, List<String> names) {
        String name = arguments.text("name");
        if (!names.contains(name)) {
            String hint = Spelling.hint(name, names);
            throw new Mistake("no engine is named \"" + name + "\"" + (hint.isEmpty() ? "." : hint) + " The names are "
                    + String.join(", ", names));
        }
        return name;
    }
}
