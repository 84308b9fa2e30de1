package org.alea.api.law;

import org.alea.api.engine.Source;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.osgi.annotation.versioning.ConsumerType;

/** A law whose draws are vectors or matrices. */
@ConsumerType
public non-sealed interface VectorLaw extends Distribution {

    /** Any law, seen as drawing columns. */
    static VectorLaw of(Distribution distribution) {
        return distribution instanceof Law law ? new OneColumn(law) : (VectorLaw) distribution;
    }

    /** The shape of one draw. */
    Shape shape();

    /** A new sampler that takes all its randomness from {@code source}. Called once for each chunk of a run. */
    VectorSampler sampler(Source source);

    /** The mean of each element. */
    default Numbers mean() {
        throw new NoFormula("mean");
    }

    /** The variance of each element. */
    default Numbers variance() {
        throw new NoFormula("variance");
    }

    /** The logarithm of the joint density, or mass, at a point of the law's shape. */
    default double logDensity(double[] point) {
        throw new NoFormula("density");
    }

    @Override
    default String kind() {
        return "a law of vectors";
    }
}
