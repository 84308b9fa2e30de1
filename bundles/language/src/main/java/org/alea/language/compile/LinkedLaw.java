package org.alea.language.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.alea.api.Description;
import org.alea.api.Warning;
import org.alea.api.value.Scalar;
import org.alea.api.value.Value;
import org.alea.contracts.Installed;
import org.alea.language.draw.Laws;
import org.alea.language.syntax.Expression;
import org.alea.language.syntax.LawFile;
import org.alea.language.term.Callable;

/**
 * A defined law whose file has been run against a library.
 *
 * @param definition a function, or the law itself where it has no parameters
 * @param providers all that it names, directly or through other defined laws
 */
record LinkedLaw(
        LawFile file,
        Value definition,
        Description description,
        ParameterUses uses,
        List<Installed<?>> providers,
        List<Warning> warnings) {

    /** The law for these arguments, which may be random, as if its definition stood in the calling model. */
    Value apply(Expressions expressions, Map<String, Value> arguments) {
        Value value = definition;
        if (definition instanceof Callable.Closure closure && file.law().value() instanceof Expression.Lambda) {
            Map<String, Value> scope = new HashMap<>(closure.captured());
            scope.putAll(arguments);
            value = expressions.evaluate(file.body(), scope);
        }
        Value law = expressions.lawIfNamed(value, file.body().span());
        if (Laws.isLaw(law)) {
            return law;
        }
        if (law instanceof Scalar && uses.picksLaw()) {
            return Laws.single(law);
        }
        throw file.body()
                .span()
                .mistake(description.name() + " must be defined as a law, such as Normal(0, 1) or FromCdf(...), but is "
                        + law.kind() + "; a function belongs in the model or the law's file that uses it");
    }
}
