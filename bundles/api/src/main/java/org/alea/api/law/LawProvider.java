package org.alea.api.law;

import java.util.Optional;
import org.alea.api.Arguments;
import org.alea.api.Provider;
import org.alea.api.value.Shape;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The service that adds a family of laws. Only {@link #create} is needed: with random parameters, Alea then makes a
 * law for each replication. Every law of numbers also gets the method {@code inversion} from Alea, unless its
 * description lists a method of that name.
 */
@ConsumerType
public interface LawProvider extends Provider {

    /** The law with these parameters. Keep it cheap: build a sampler's tables when one is first asked for. */
    Distribution create(Arguments arguments);

    /**
     * The shape of one draw, for a law of vectors with random parameters. Some arguments are
     * {@link org.alea.api.value.Varying}.
     */
    default Shape shape(Arguments arguments) {
        return Shape.SCALAR;
    }

    /**
     * A faster way to draw with random parameters than a law for each replication. Some arguments are
     * {@link org.alea.api.value.Varying}; {@code rows} supplies their values. Called once for each chunk of a run.
     */
    default Optional<RowSampler> rowSampler(Arguments arguments, Rows rows) {
        return Optional.empty();
    }
}
