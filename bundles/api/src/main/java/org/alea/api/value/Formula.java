package org.alea.api.value;

import org.osgi.annotation.versioning.ProviderType;

/** A function of one argument that the user wrote, such as {@code x -> exp(-x^4)}. It is safe to share between threads. */
@ProviderType
public interface Formula extends Value {

    /** The value at one number. Many values are far cheaper through {@link #onBlocks}, which gives the same bits. */
    double apply(double x);

    /** The shape of the result for an argument of this shape. Throws the formula's own mistakes. */
    Shape shape(Shape argument);

    /** A new evaluator for arguments of this shape. */
    BlockFunction onBlocks(Shape argument);

    @Override
    default String kind() {
        return "a function";
    }
}
