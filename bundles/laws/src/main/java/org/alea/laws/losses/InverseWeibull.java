package org.alea.laws.losses;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.laws.family.Scale;
import org.alea.laws.family.Tail;
import org.osgi.service.component.annotations.Component;

/** The inverse Weibull law, or Fr&eacute;chet's. */
@Component(service = LawProvider.class)
public final class InverseWeibull extends LossFamily {

    public InverseWeibull() {
        super(Description.of(
                        "InverseWeibull",
                        "The largest of many heavy-tailed losses (Frechet), with cdf exp(-(x / scale)^-shape)",
                        Pareto.SHAPE,
                        SCALE,
                        RATE)
                .method(FROM_EXPONENTIAL, "scale E^(-1 / shape), with E standard exponential")
                .example("InverseWeibull(2.5, 3)"));
    }

    @Override
    public Law create(Arguments arguments) {
        return new Member(arguments.number("shape"), Scale.of(arguments), drawing(arguments));
    }

    @Override
    void draw(Passes block) {
        block.exponentials().log().negate().dividedBy("shape").exp().scaled();
    }

    private static final class Member extends HazardLaw {
        private final double shape;
        private final double scale;

        Member(double shape, double scale, Drawing drawing) {
            super(0, INFINITY, Tail.LOWER, drawing);
            this.shape = shape;
            this.scale = scale;
        }

        @Override
        double hazard(double x) {
            return StrictMath.exp(-shape * Ratios.log(x, scale));
        }

        @Override
        double at(double e) {
            return Ratios.exp(-StrictMath.log(e) / shape, scale);
        }

        @Override
        protected double logDensityInside(double x) {
            double hazard = hazard(x);
            return hazard == INFINITY ? -INFINITY : Ratios.log(shape, x) - shape * Ratios.log(x, scale) - hazard;
        }

        @Override
        public double mean() {
            return shape > 1 ? Ratios.exp(GammaSteps.first(1, -1 / shape), scale) : INFINITY;
        }

        @Override
        public double variance() {
            double h = -1 / shape;
            return shape > 2 ? GammaSteps.variance(scale, GammaSteps.first(1, h), GammaSteps.second(1, h)) : INFINITY;
        }
    }
}
