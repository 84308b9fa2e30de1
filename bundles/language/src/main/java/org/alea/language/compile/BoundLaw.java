package org.alea.language.compile;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.law.Distribution;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.api.value.Varying;
import org.alea.contracts.Inversion;
import org.alea.contracts.Steerable;
import org.alea.language.draw.Laws;
import org.alea.language.program.Column;
import org.alea.language.term.RandomNumbers;

/** A defined law as an ordinary provider, which keeps to the library of one compilation. Any thread may call it. */
record BoundLaw(LinkedLaw law, Compilation home) implements LawProvider, Steerable {

    @Override
    public Description description() {
        return law.description();
    }

    @Override
    public Distribution create(Arguments arguments) {
        return Laws.single(law.apply(new Expressions(home.aside()), arguments.values()));
    }

    @Override
    public Shape shape(Arguments arguments) {
        return rehearse(arguments.values(), home.aside());
    }

    @Override
    public Optional<Recipe> recipe(Arguments arguments, Function<Law, Optional<Inversion>> inverses) {
        return Optional.empty();
    }

    /** What the definition is made of shows only in each row, and may be a law whose quantile is approximate. */
    @Override
    public Preference preference() {
        return Preference.NEVER_QUANTILE;
    }

    /** Compiles the law for unknown numbers, only to learn its shape and its warnings. */
    Shape rehearse(Map<String, Value> arguments, Compilation aside) {
        Map<String, Value> unknown = new HashMap<>(arguments);
        unknown.replaceAll((name, value) -> value instanceof Varying varying
                ? RandomNumbers.of(varying.shape(), Column.fresh(varying.shape().size()))
                : value);
        try {
            return Laws.shape(law.apply(new Expressions(aside), unknown));
        } catch (Mistake needsFixedNumbers) {
            // Each row's law is checked against this, and a real fault is met again there.
            return Shape.SCALAR;
        }
    }
}
