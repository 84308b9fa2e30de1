package org.alea.api.value;

/** What a model writes in double quotes. */
public record Text(String value) implements Value {

    @Override
    public String kind() {
        return "text";
    }

    @Override
    public String toString() {
        return '"' + value + '"';
    }
}
