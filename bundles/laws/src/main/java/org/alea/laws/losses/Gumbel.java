package org.alea.laws.losses;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.osgi.service.component.annotations.Component;

/** Gumbel's law of maxima. */
@Component(service = LawProvider.class)
public final class Gumbel extends LossFamily {

    public Gumbel() {
        super(Description.of(
                        "Gumbel",
                        "The largest of many light-tailed values, with cdf exp(-exp(-(x - location) / scale))",
                        Bend.LOCATION,
                        SCALE)
                .method(FROM_EXPONENTIAL, "location - scale ln E, with E standard exponential")
                .example("Gumbel(1, 2)"));
    }

    @Override
    public Law create(Arguments arguments) {
        return new ExtremeValueLaw(Bend.of(arguments), drawing(arguments));
    }

    @Override
    void draw(Passes block) {
        block.exponentials().log().negate().scaled().plus("location");
    }
}
