package org.alea.integration;

import java.util.function.DoubleUnaryOperator;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.Sampler;
import org.alea.api.law.Support;

/** A law that gives one function, and fails the test if that is asked what its author need not expect. */
class PartialLaw implements Law {
    private final Support support;

    PartialLaw(Support support) {
        this.support = support;
    }

    static Law ofDensity(Support support, DoubleUnaryOperator density) {
        return new PartialLaw(support) {
            @Override
            public double density(double x) {
                return density.applyAsDouble(inside(x));
            }
        };
    }

    static Law ofCdf(Support support, DoubleUnaryOperator cdf) {
        return new PartialLaw(support) {
            @Override
            public double cdf(double x) {
                return cdf.applyAsDouble(inside(x));
            }
        };
    }

    /** Only the named function of a known law. */
    static Law giving(String way, Law known) {
        return switch (way) {
            case "Density" -> ofDensity(known.support(), known::density);
            case "Cdf" -> ofCdf(known.support(), known::cdf);
            case "LogDensity" ->
                new PartialLaw(known.support()) {
                    @Override
                    public double logDensity(double x) {
                        return known.logDensity(inside(x));
                    }
                };
            case "Survival" ->
                new PartialLaw(known.support()) {
                    @Override
                    public double survival(double x) {
                        return known.survival(inside(x));
                    }
                };
            case "Quantile" ->
                new PartialLaw(known.support()) {
                    @Override
                    public double quantile(double p) {
                        return known.quantile(open(p));
                    }
                };
            case "InverseSurvival" ->
                new PartialLaw(known.support()) {
                    @Override
                    public double inverseSurvival(double p) {
                        return known.inverseSurvival(open(p));
                    }
                };
            default ->
                new PartialLaw(known.support()) {
                    @Override
                    public Sampler sampler(Source source) {
                        return known.sampler(source);
                    }
                };
        };
    }

    @Override
    public Support support() {
        return support;
    }

    double inside(double x) {
        if (!(x >= support.min() && x <= support.max() && Double.isFinite(x))
                || (support.isDiscrete() && x != Math.rint(x))) {
            throw new AssertionError("asked about " + x);
        }
        return x;
    }

    static double open(double p) {
        if (!(p > 0 && p < 1)) {
            throw new AssertionError("asked about " + p);
        }
        return p;
    }
}
