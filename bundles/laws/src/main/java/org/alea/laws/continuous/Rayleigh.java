package org.alea.laws.continuous;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.Sampler;
import org.alea.laws.family.Column;
import org.alea.laws.family.Family;
import org.alea.laws.sampling.Candidates;
import org.alea.laws.sampling.ExponentialZiggurat;
import org.osgi.service.component.annotations.Component;

/** The Rayleigh law. */
@Component(service = LawProvider.class)
public final class Rayleigh extends Family {

    public Rayleigh() {
        super(Description.of(
                        "Rayleigh",
                        "The distance from the origin of a point with two independent, centred normal coordinates",
                        Parameter.number(
                                        "scale",
                                        Range.POSITIVE,
                                        "the standard deviation of each coordinate, and the mode")
                                .byDefault(1))
                .method("ziggurat", "scale sqrt(2 E), for an exponential drawn by the ziggurat")
                .example("Rayleigh(2)"));
    }

    @Override
    public Law create(Arguments arguments) {
        return new WeibullLaw(2, arguments.number("scale"), 0.5, arguments.method());
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        Column scale = new Column(arguments, rows, "scale");
        Sampler exponential = new ExponentialZiggurat(Candidates.hidden(rows.source()));
        return (which, out, count) -> {
            double[] scales = scale.read(which, count);
            double[] draws = out[0];
            exponential.fill(draws, count);
            for (int i = 0; i < count; i++) {
                draws[i] = Math.sqrt(2 * draws[i]) * scales[i];
            }
        };
    }
}
