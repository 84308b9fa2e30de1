package org.alea.laws.losses;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.laws.family.Tail;
import org.osgi.service.component.annotations.Component;

/** Pareto's law of the first kind. */
@Component(service = LawProvider.class)
public final class Pareto1 extends LossFamily {

    public Pareto1() {
        super(Description.of(
                        "Pareto1",
                        "A heavy-tailed loss above a threshold, with survival (x / min)^-shape",
                        Pareto.SHAPE,
                        Parameter.number("min", Range.POSITIVE, "the least value"))
                .method(FROM_EXPONENTIAL, "min exp(E / shape), with E standard exponential")
                .example("Pareto1(2, 1000)"));
    }

    @Override
    public Law create(Arguments arguments) {
        return new Member(arguments.number("shape"), arguments.number("min"), drawing(arguments));
    }

    @Override
    void draw(Passes block) {
        block.exponentials().dividedBy("shape").exp().times("min");
    }

    private static final class Member extends HazardLaw {
        private final double shape;
        private final double min;

        Member(double shape, double min, Drawing drawing) {
            super(min, INFINITY, Tail.UPPER, drawing);
            this.shape = shape;
            this.min = min;
        }

        @Override
        double hazard(double x) {
            return shape * Ratios.log(x, min);
        }

        @Override
        double at(double e) {
            return Ratios.exp(e / shape, min);
        }

        @Override
        protected double logDensityInside(double x) {
            return Ratios.log(shape, x) - hazard(x);
        }

        @Override
        public double mean() {
            return shape > 1 ? min * (shape / (shape - 1)) : INFINITY;
        }

        @Override
        public double variance() {
            return Pareto.variance(shape, min);
        }
    }
}
