package org.alea.language.draw;

import java.util.Arrays;
import org.alea.api.Mistake;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.Sampler;
import org.alea.api.law.Support;

/** A number in a law's place. */
record PointLaw(double value) implements Law {

    PointLaw {
        if (Double.isNaN(value)) {
            throw new Mistake("NaN cannot stand for a law");
        }
    }

    @Override
    public Support support() {
        return new Support(value == Math.rint(value) ? Support.Kind.WHOLE : Support.Kind.ATOMS, value, value);
    }

    @Override
    public double density(double x) {
        return x == value ? 1 : 0;
    }

    @Override
    public double cdf(double x) {
        return x >= value ? 1 : 0;
    }

    @Override
    public double quantile(double p) {
        return value;
    }

    @Override
    public double mean() {
        return value;
    }

    @Override
    public double variance() {
        return 0;
    }

    @Override
    public Sampler sampler(Source source) {
        return (out, count) -> Arrays.fill(out, 0, count, value);
    }
}
