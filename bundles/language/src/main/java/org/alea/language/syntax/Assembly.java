package org.alea.language.syntax;

import java.util.List;
import org.alea.api.Warning;
import org.alea.api.value.BlockFunction;
import org.alea.api.value.Value;

/** What the rule of an {@link Expression.Derived} may ask of the compiler. */
public interface Assembly {

    /**
     * Applies a kernel with one result, which cannot fail and keeps nothing between calls.
     *
     * @param inputs numbers, fixed or random; the first may be a vector, whose elements are then taken in turn
     */
    Value compute(BlockFunction kernel, List<Value> inputs);

    void warn(Warning warning);
}
