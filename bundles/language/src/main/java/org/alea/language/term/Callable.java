package org.alea.language.term;

import java.util.List;
import java.util.Map;
import org.alea.api.value.Value;
import org.alea.contracts.Installed;
import org.alea.language.program.Column;
import org.alea.language.syntax.Expression;

/** Something that a model can call, or hand to a law as a formula. */
public sealed interface Callable extends Value {

    @Override
    default String kind() {
        return "a function";
    }

    /** A function of the model, with the values that its free names had where it was written. */
    record Closure(String name, Expression.Lambda lambda, Map<String, Value> captured, List<Column> columns)
            implements Callable {}

    /** A law or a function from a bundle, named without being called. */
    record Provided(Installed<?> installed) implements Callable {}
}
