package org.alea.engines;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.alea.api.Arguments;
import org.alea.api.engine.Engine;
import org.alea.api.engine.EngineProvider;
import org.alea.api.engine.Generator;
import org.alea.api.value.Numbers;
import org.alea.api.value.Scalar;
import org.alea.api.value.Text;
import org.alea.api.value.Value;

/** Engines made as a call by position would make them. */
public final class Made {
    private Made() {}

    public static Engine engine(EngineProvider provider, Object... arguments) {
        Map<String, Value> values = new HashMap<>();
        for (int i = 0; i < arguments.length; i++) {
            Object given = arguments[i];
            values.put(
                    provider.description().parameters().get(i).name(),
                    given instanceof double[] vector
                            ? Numbers.vector(vector)
                            : given instanceof String text
                                    ? new Text(text)
                                    : Scalar.exactly(new BigInteger(given.toString())));
        }
        return provider.create(new Arguments(values, ""));
    }

    public static Generator start(Engine engine, long seed) {
        return engine.start(BigInteger.valueOf(seed), 0);
    }

    public static double[] uniforms(Generator generator, int count) {
        double[] uniforms = new double[count];
        generator.uniforms(uniforms, count);
        return uniforms;
    }
}
