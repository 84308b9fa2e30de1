package org.alea.estimators.importance;

import java.nio.DoubleBuffer;
import java.util.function.DoubleConsumer;

/**
 * What a stretch of chunks tells about one output, beyond the moments of weight times output.
 *
 * @param byWeight gives the variance of the output itself
 * @param bySquare with the weights squared, for the error of a ratio; kept only for a model with {@code given}
 * @param min among replications that have weight, as is {@code max}
 */
record Weighted(Spread byWeight, Spread bySquare, Terms terms, double min, double max) {

    Weighted then(Weighted later) {
        return new Weighted(
                byWeight.then(later.byWeight),
                bySquare.then(later.bySquare),
                terms.then(later.terms),
                Math.min(min, later.min),
                Math.max(max, later.max));
    }

    void store(DoubleConsumer out) {
        byWeight.store(out);
        bySquare.store(out);
        terms.store(out);
        out.accept(min);
        out.accept(max);
    }

    static Weighted restore(DoubleBuffer in) {
        return new Weighted(Spread.restore(in), Spread.restore(in), Terms.restore(in), in.get(), in.get());
    }
}
