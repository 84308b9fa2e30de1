package org.alea.api.value;

import java.util.List;

/** A list that is no vector or matrix: of laws, of texts, or of the arguments of a repeated parameter. */
public record Items(List<Value> values) implements Value {

    public Items {
        values = List.copyOf(values);
    }

    @Override
    public String kind() {
        return "a list";
    }

    @Override
    public boolean varies() {
        return values.stream().anyMatch(Value::varies);
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
