package org.alea.laws.losses;

import org.alea.laws.family.Tail;

/** The law with survival (1 + (x / scale)^power)^-shape. */
final class BurrLaw extends HazardLaw {
    private final double shape;
    private final double power;
    private final double scale;

    BurrLaw(double shape, double power, double scale, Drawing drawing) {
        super(0, INFINITY, Tail.UPPER, drawing);
        this.shape = shape;
        this.power = power;
        this.scale = scale;
    }

    @Override
    double hazard(double x) {
        double t = power * Ratios.log(x, scale);
        return t < -Ratios.IN_RANGE ? Ratios.exp(t, shape) : shape * log1pExp(t);
    }

    @Override
    double at(double e) {
        double y = e / shape;
        double t = y < Double.MIN_NORMAL
                ? Ratios.log(e, shape)
                : y > Ratios.IN_RANGE ? y : StrictMath.log(StrictMath.expm1(y));
        return Ratios.exp(t / power, scale);
    }

    @Override
    protected double logDensityInside(double x) {
        if (x == 0) {
            return power == 1 ? Ratios.log(shape, scale) : power < 1 ? INFINITY : -INFINITY;
        }
        return StrictMath.log(shape) + Ratios.log(power, x) - log1pExp(-power * Ratios.log(x, scale)) - hazard(x);
    }

    @Override
    public double mean() {
        return shape > 1 / power ? Ratios.exp(logMean(), scale) : INFINITY;
    }

    @Override
    public double variance() {
        double h = 1 / power;
        return shape > 2 * h
                ? GammaSteps.variance(scale, logMean(), GammaSteps.second(1, h) + GammaSteps.second(shape, -h))
                : INFINITY;
    }

    /** At scale 1, E X^k = Gamma(1 + k / power) Gamma(shape - k / power) / Gamma(shape). */
    private double logMean() {
        return GammaSteps.first(1, 1 / power) + GammaSteps.first(shape, -1 / power);
    }

    private static double log1pExp(double t) {
        return Math.max(t, 0) + StrictMath.log1p(StrictMath.exp(-Math.abs(t)));
    }
}
