package org.alea.laws.losses;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.osgi.service.component.annotations.Component;

/** The three limit laws of maxima in one family. */
@Component(service = LawProvider.class)
public final class GeneralizedExtremeValue extends LossFamily {

    public GeneralizedExtremeValue() {
        super(Description.of(
                        "GeneralizedExtremeValue",
                        "The largest of many values, with cdf exp(-(1 + shape (x - location) / scale)^(-1 / shape))",
                        Bend.LOCATION,
                        SCALE,
                        Bend.SHAPE)
                .method(FROM_EXPONENTIAL, "location + scale (E^-shape - 1) / shape, with E standard exponential")
                .example("GeneralizedExtremeValue(0, 1, 0.3)"));
    }

    @Override
    public Law create(Arguments arguments) {
        return new ExtremeValueLaw(Bend.of(arguments), drawing(arguments));
    }

    @Override
    void draw(Passes block) {
        block.exponentials().log().negate().bend("shape").scaled().plus("location");
    }
}
