package org.alea.laws.losses;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.laws.family.Scale;
import org.osgi.service.component.annotations.Component;

/** Burr's law of type XII. */
@Component(service = LawProvider.class)
public final class Burr extends LossFamily {

    public Burr() {
        super(Description.of(
                        "Burr",
                        "A heavy-tailed loss with survival (1 + (x / scale)^shape2)^-shape1",
                        Parameter.number("shape1", Range.POSITIVE, "the tail index is shape1 * shape2"),
                        Parameter.number("shape2", Range.POSITIVE, "the power of x; above 1, the mode is above 0"),
                        SCALE,
                        RATE)
                .method(FROM_EXPONENTIAL, "scale (exp(E / shape1) - 1)^(1 / shape2), with E standard exponential")
                .example("Burr(2, 3, 100)"));
    }

    @Override
    public Law create(Arguments arguments) {
        return new BurrLaw(
                arguments.number("shape1"), arguments.number("shape2"), Scale.of(arguments), drawing(arguments));
    }

    @Override
    void draw(Passes block) {
        block.exponentials()
                .dividedBy("shape1")
                .logExpm1()
                .dividedBy("shape2")
                .exp()
                .scaled();
    }
}
