package org.alea.estimators.designs;

import org.alea.api.estimator.Model;
import org.alea.api.estimator.SteeredModel;

/**
 * A model as a function on the unit cube.
 *
 * @param dimensions how many of its uniforms a design may choose; any others come from the source
 */
record Cube(SteeredModel model, int dimensions, int outputs, int blockSize) {
    /** The uniforms of one block take at most 32 MB. */
    private static final int MOST_UNIFORMS = 1 << 22;

    private static final double BELOW_ONE = 1 - 0x1p-53;

    static Cube of(Model model) {
        SteeredModel steered = model.steered();
        int dimensions = Math.min(steered.dimensions(), MOST_UNIFORMS / model.blockSize());
        return new Cube(steered, dimensions, model.outputs().size(), model.blockSize());
    }

    /** Undoes a rounding up to 1, where many quantiles are infinite. */
    static double inside(double u) {
        return u < 1 ? u : BELOW_ONE;
    }
}
