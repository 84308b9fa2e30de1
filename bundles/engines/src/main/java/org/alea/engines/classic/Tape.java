package org.alea.engines.classic;

import java.math.BigInteger;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.engine.Engine;
import org.alea.api.engine.EngineProvider;
import org.alea.api.engine.Generator;
import org.alea.engines.words.IntegerGenerator;
import org.osgi.service.component.annotations.Component;

/** Plays given uniforms back. */
@Component(service = EngineProvider.class)
public final class Tape implements EngineProvider {

    @Override
    public Description description() {
        return Description.of(
                        "Tape",
                        "Plays the given uniforms back, to check a calculation done on paper",
                        Parameter.numbers("uniforms", Range.PROBABILITY, "the uniforms, in the order of use"))
                .example("Tape([0.3, 0.6])");
    }

    @Override
    public Engine create(Arguments arguments) {
        return new Recording(arguments.vector("uniforms"));
    }

    private static final class Recording implements Engine {
        private final double[] uniforms;

        Recording(double[] uniforms) {
            this.uniforms = uniforms;
        }

        @Override
        public Generator start(BigInteger seed, long substream) {
            return new IntegerGenerator() {
                private int next;

                @Override
                public double uniform() {
                    if (next == uniforms.length) {
                        throw new Mistake("the tape ran out after its " + next + (next == 1 ? " uniform" : " uniforms")
                                + ": give more, or draw less. A default sampler may use several uniforms for one value, "
                                + "so a named method such as method=\"inversion\" suits a tape");
                    }
                    return uniforms[next++];
                }

                @Override
                public long integer() {
                    throw new Mistake("a tape holds uniforms, with no integers behind them; leave out --raw");
                }
            };
        }

        @Override
        public BigInteger seedFrom(long entropy) {
            return BigInteger.ZERO;
        }
    }
}
