package org.alea.language.draw;

import org.alea.api.Parameter;
import org.alea.api.value.Formula;
import org.alea.api.value.Items;
import org.alea.api.value.Value;
import org.alea.api.value.Varying;

/** Arguments in the form that the API promises a provider. */
public final class Placeholders {

    private Placeholders() {}

    /** What is random becomes {@link Varying}, and a number in a law's place becomes a law. */
    public static Value of(Parameter parameter, Value argument) {
        boolean laws = parameter.kind() == Parameter.Kind.LAW || parameter.kind() == Parameter.Kind.LAWS;
        if (laws && (parameter.kind() == Parameter.Kind.LAWS || parameter.isRepeated())) {
            return new Items(
                    ((Items) argument).values().stream().map(Placeholders::law).toList());
        }
        return laws ? law(argument) : any(argument);
    }

    private static Value law(Value value) {
        return value.varies() ? new Varying(Laws.shape(value)) : Laws.single(value);
    }

    private static Value any(Value value) {
        if (!value.varies() || value instanceof Formula) {
            return value;
        }
        return value instanceof Items items
                ? new Items(items.values().stream().map(Placeholders::any).toList())
                : new Varying(Laws.shape(value));
    }
}
