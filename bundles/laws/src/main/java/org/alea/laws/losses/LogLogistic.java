package org.alea.laws.losses;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.laws.family.Scale;
import org.osgi.service.component.annotations.Component;

/** The log-logistic law, or Fisk's. */
@Component(service = LawProvider.class)
public final class LogLogistic extends LossFamily {

    public LogLogistic() {
        super(Description.of(
                        "LogLogistic",
                        "A heavy-tailed loss with median scale and survival 1 / (1 + (x / scale)^shape)",
                        Pareto.SHAPE,
                        SCALE,
                        RATE)
                .method("odds", "scale (U / (1 - U))^(1 / shape)")
                .example("LogLogistic(3, 10)"));
    }

    @Override
    public Law create(Arguments arguments) {
        return new BurrLaw(1, arguments.number("shape"), Scale.of(arguments), drawing(arguments));
    }

    @Override
    void draw(Passes block) {
        block.odds().log().dividedBy("shape").exp().scaled();
    }
}
