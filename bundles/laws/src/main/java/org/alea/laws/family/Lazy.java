package org.alea.laws.family;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A table that a law builds when it is first needed, once, and shares between threads. */
public final class Lazy<T> {
    private final Supplier<T> recipe;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> recipe) {
        this.recipe = recipe;
    }

    public T get() {
        T known = value;
        return known != null ? known : build();
    }

    private synchronized T build() {
        T known = value;
        if (known == null) {
            known = recipe.get();
            value = known;
        }
        return known;
    }
}
