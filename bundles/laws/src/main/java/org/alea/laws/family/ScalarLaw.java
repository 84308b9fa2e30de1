package org.alea.laws.family;

import org.alea.api.Mistake;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.Sampler;
import org.alea.api.law.Support;

/** A law of numbers that knows its sampling method, and answers for its subclass at the ends of the support. */
public abstract class ScalarLaw implements Law {
    public static final String INVERSION = "inversion";
    protected static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Support support;
    private final String method;

    protected ScalarLaw(Support support, String method) {
        this.support = support;
        this.method = method;
    }

    /** P(X &le; x), for x inside the support and below its upper end. */
    protected abstract double lowerTail(double x);

    /** P(X &gt; x), likewise, and never as one minus the lower tail. */
    protected abstract double upperTail(double x);

    /** The quantile, for p strictly between 0 and 1. */
    protected abstract double lowerQuantile(double p);

    /** The inverse survival function, for p strictly between 0 and 1. */
    protected abstract double upperQuantile(double p);

    /** The sampler of a described method other than inversion: a switch that ends in {@link #unknown}. */
    protected abstract Sampler sampler(String method, Source source);

    public static Mistake unknown(String method) {
        return new Mistake("there is no method \"" + method + "\" for this law");
    }

    @Override
    public final Support support() {
        return support;
    }

    @Override
    public double density(double x) {
        return StrictMath.exp(logDensity(x));
    }

    @Override
    public abstract double logDensity(double x);

    @Override
    public final double cdf(double x) {
        return isBelow(x) ? 0 : x >= support.max() ? 1 : lowerTail(counted(x));
    }

    @Override
    public final double survival(double x) {
        return isBelow(x) ? 1 : x >= support.max() ? 0 : upperTail(counted(x));
    }

    @Override
    public final double quantile(double p) {
        return p <= 0 ? support.min() : p >= 1 ? support.max() : inside(lowerQuantile(p));
    }

    @Override
    public final double inverseSurvival(double p) {
        return p >= 1 ? support.min() : p <= 0 ? support.max() : inside(upperQuantile(p));
    }

    @Override
    public final Sampler sampler(Source source) {
        return method.equals(INVERSION) ? inversion(source) : sampler(method, source);
    }

    /** The quantile of each uniform. A law with a block form of it describes the method, and overrides this. */
    protected Sampler inversion(Source source) {
        return Law.super.sampler(source);
    }

    private boolean isBelow(double x) {
        return x < support.min() || x == -INFINITY || (x == support.min() && support.kind() == Support.Kind.CONTINUOUS);
    }

    private double counted(double x) {
        return support.kind() == Support.Kind.WHOLE ? Math.floor(x) : x;
    }

    private double inside(double x) {
        return Math.max(support.min(), Math.min(support.max(), x));
    }
}
