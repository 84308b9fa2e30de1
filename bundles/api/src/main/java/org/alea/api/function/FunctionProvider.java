package org.alea.api.function;

import java.util.Optional;
import java.util.function.Consumer;
import org.alea.api.Arguments;
import org.alea.api.Provider;
import org.alea.api.Warning;
import org.alea.api.value.BlockFunction;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The service that adds a function to the model language. The result depends on the arguments alone. Only
 * {@link #apply} is needed: on random arguments, Alea then calls it for each replication.
 */
@ConsumerType
public interface FunctionProvider extends Provider {

    Value apply(Arguments arguments);

    /** What Alea calls when no argument is random, so that a function can attach warnings to the user's result. */
    default Value apply(Arguments arguments, Consumer<Warning> warn) {
        return apply(arguments);
    }

    /**
     * The shape of the result when some arguments are {@link org.alea.api.value.Varying}. Called before the run, so it
     * is the place to refuse arguments of the wrong shape.
     */
    default Shape shape(Arguments arguments) {
        return Shape.SCALAR;
    }

    /**
     * A faster form of {@link #apply}, with the same bits, for a call where some numbers are
     * {@link org.alea.api.value.Varying}. Its input columns are the elements of those arguments only, in the order of
     * the parameters. Called once for each thread, and not at all when a law or a formula varies.
     */
    default Optional<BlockFunction> onBlocks(Arguments arguments) {
        return Optional.empty();
    }
}
