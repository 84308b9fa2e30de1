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
import org.alea.kernels.Arithmetic;
import org.alea.kernels.Exp;
import org.alea.kernels.Log;
import org.alea.laws.family.Column;
import org.alea.laws.family.Family;
import org.alea.laws.sampling.Candidates;
import org.alea.laws.sampling.ExponentialZiggurat;
import org.osgi.service.component.annotations.Component;

/** The Weibull law. */
@Component(service = LawProvider.class)
public final class Weibull extends Family {

    public Weibull() {
        super(Description.of(
                        "Weibull",
                        "A lifetime with survival exp(-(x / scale)^shape)",
                        Parameter.number(
                                "shape", Range.POSITIVE, "above 1 the hazard rises with age, and below 1 it falls"),
                        Parameter.number("scale", Range.POSITIVE, "the age by which 63% have failed")
                                .byDefault(1))
                .method("ziggurat", "scale E^(1 / shape), for an exponential drawn by the ziggurat")
                .example("Weibull(1.5, 100)"));
    }

    @Override
    public Law create(Arguments arguments) {
        return new WeibullLaw(arguments.number("shape"), arguments.number("scale"), 1, arguments.method());
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        Column shape = new Column(arguments, rows, "shape");
        Column scale = new Column(arguments, rows, "scale");
        Sampler exponential = new ExponentialZiggurat(Candidates.hidden(rows.source()));
        return (which, out, count) -> {
            double[] shapes = shape.read(which, count);
            double[] scales = scale.read(which, count);
            double[] draws = out[0];
            exponential.fill(draws, count);
            Log.of(draws, draws, count);
            Arithmetic.divide(draws, shapes, draws, count);
            Exp.of(draws, draws, count);
            Arithmetic.multiply(draws, scales, draws, count);
        };
    }
}
