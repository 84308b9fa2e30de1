package org.alea.laws.losses;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.laws.family.Tail;
import org.osgi.service.component.annotations.Component;

/** The limit law of excesses over a high threshold. */
@Component(service = LawProvider.class)
public final class GeneralizedPareto extends LossFamily {

    public GeneralizedPareto() {
        super(Description.of(
                        "GeneralizedPareto",
                        "A value above a high threshold, with survival (1 + shape (x - location) / scale)^(-1 / shape)",
                        Parameter.number("location", Range.FINITE, "the threshold")
                                .byDefault(0),
                        SCALE,
                        Bend.SHAPE)
                .method(FROM_EXPONENTIAL, "location + scale (exp(shape E) - 1) / shape, with E standard exponential")
                .example("GeneralizedPareto(0, 7, 0.5)"));
    }

    @Override
    public Law create(Arguments arguments) {
        return new Member(Bend.of(arguments), drawing(arguments));
    }

    @Override
    void draw(Passes block) {
        block.exponentials().bend("shape").scaled().plus("location");
    }

    private static final class Member extends HazardLaw {
        private final Bend bend;

        Member(Bend bend, Drawing drawing) {
            super(bend.location(), bend.max(), Tail.UPPER, drawing);
            this.bend = bend;
        }

        @Override
        double hazard(double x) {
            return bend.invert(x);
        }

        @Override
        double at(double e) {
            return bend.apply(e);
        }

        @Override
        protected double logDensityInside(double x) {
            return bend.logDecay(hazard(x));
        }

        @Override
        public double mean() {
            return bend.shape() < 1 ? bend.location() + meanExcess() : INFINITY;
        }

        @Override
        public double variance() {
            return bend.shape() < 0.5 ? meanExcess() * (meanExcess() / 2 / (0.5 - bend.shape())) : INFINITY;
        }

        private double meanExcess() {
            return bend.scale() / (1 - bend.shape());
        }
    }
}
