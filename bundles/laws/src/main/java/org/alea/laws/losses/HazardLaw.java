package org.alea.laws.losses;

import java.util.function.Function;
import org.alea.api.engine.Source;
import org.alea.api.law.Sampler;
import org.alea.laws.family.ContinuousLaw;
import org.alea.laws.family.Tail;

/** The law of a monotone function of a standard exponential: one of its tails is exp(-H(x)), for a known H. */
abstract class HazardLaw extends ContinuousLaw {
    private final Tail tail;
    private final Drawing drawing;

    HazardLaw(double min, double max, Tail tail, Drawing drawing) {
        super(min, max, drawing.method());
        this.tail = tail;
        this.drawing = drawing;
    }

    /** H(x), for x inside the support. */
    abstract double hazard(double x);

    /** The x at which H(x) is e. */
    abstract double at(double e);

    @Override
    protected final double lowerTail(double x) {
        return probability(Tail.LOWER, hazard(x));
    }

    @Override
    protected final double upperTail(double x) {
        return probability(Tail.UPPER, hazard(x));
    }

    @Override
    protected final double lowerQuantile(double p) {
        return at(exponential(Tail.LOWER, p));
    }

    @Override
    protected final double upperQuantile(double p) {
        return at(exponential(Tail.UPPER, p));
    }

    @Override
    protected final Sampler sampler(String method, Source source) {
        return drawing.sampler().apply(source);
    }

    private double probability(Tail side, double hazard) {
        return side == tail ? StrictMath.exp(-hazard) : -StrictMath.expm1(-hazard);
    }

    private double exponential(Tail side, double p) {
        return side == tail ? -StrictMath.log(p) : -StrictMath.log1p(-p);
    }

    /** A method's name, and how to make its sampler. */
    record Drawing(String method, Function<Source, Sampler> sampler) {}
}
