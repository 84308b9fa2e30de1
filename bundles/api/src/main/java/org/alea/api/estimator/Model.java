package org.alea.api.estimator;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** A checked model, ready to run. Immutable. */
@ProviderType
public interface Model {

    /** The name of each number that a replication reports. */
    List<String> outputs();

    /** How many replications are evaluated together: a power of two, smaller for a model with long vectors. */
    int blockSize();

    /** Whether {@code given} may drop replications, so that weights are known only up to a common factor. */
    default boolean isConditioned() {
        return false;
    }

    /** A new evaluator for one thread. */
    Evaluator evaluator();

    /**
     * The same model with further outputs after its own: the elements of an expression, which may use the names that
     * the model has at its end.
     */
    Model alsoReporting(String expression);

    /**
     * The same model with some variables drawn from other laws, and one further output after its own: the weight, which
     * is the ratio of the model's densities to those of the proposals. Throws a {@code Mistake} where weighting cannot
     * make up for the change.
     *
     * @param laws for each variable, its proposal in the model language
     */
    Model proposing(Map<String, String> laws);

    /** The model as a function of uniforms. Throws a {@code Mistake} that says why, if it cannot be one. */
    SteeredModel steered();
}
