package org.alea.laws.losses;

import org.alea.laws.family.Tail;

/** The law of a bent -ln E, with E standard exponential. */
final class ExtremeValueLaw extends HazardLaw {
    private final Bend bend;

    ExtremeValueLaw(Bend bend, Drawing drawing) {
        super(bend.min(), bend.max(), Tail.LOWER, drawing);
        this.bend = bend;
    }

    @Override
    double hazard(double x) {
        return StrictMath.exp(-bend.invert(x));
    }

    @Override
    double at(double e) {
        return bend.apply(-StrictMath.log(e));
    }

    @Override
    protected double logDensityInside(double x) {
        double y = bend.invert(x);
        double hazard = StrictMath.exp(-y);
        return hazard == INFINITY ? -INFINITY : bend.logDecay(y) - hazard;
    }

    /** The mean of E^-shape is Gamma(1 - shape). */
    @Override
    public double mean() {
        double shape = Bend.nonZero(bend.shape());
        return shape < 1 ? bend.apply(GammaSteps.first(1, -shape) / shape) : INFINITY;
    }

    @Override
    public double variance() {
        double h = -Bend.nonZero(bend.shape());
        return h > -0.5
                ? GammaSteps.variance(
                        bend.scale(), GammaSteps.first(1, h) - StrictMath.log(Math.abs(h)), GammaSteps.second(1, h))
                : INFINITY;
    }
}
