package org.alea.api.law;

import org.alea.api.engine.Source;
import org.alea.api.value.Numbers;
import org.alea.api.value.Scalar;
import org.alea.api.value.Shape;

/** A law of numbers, seen as a law of vectors with no axis. */
record OneColumn(Law law) implements VectorLaw {

    @Override
    public Shape shape() {
        return Shape.SCALAR;
    }

    @Override
    public VectorSampler sampler(Source source) {
        Sampler sampler = law.sampler(source);
        return (out, count) -> sampler.fill(out[0], count);
    }

    @Override
    public Numbers mean() {
        return Scalar.of(law.mean());
    }

    @Override
    public Numbers variance() {
        return Scalar.of(law.variance());
    }

    @Override
    public double logDensity(double[] point) {
        return law.logDensity(point[0]);
    }
}
