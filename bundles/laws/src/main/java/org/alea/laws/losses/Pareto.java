package org.alea.laws.losses;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.Sampler;
import org.alea.kernels.Log;
import org.alea.laws.family.Tail;
import org.alea.laws.sampling.MarsagliaTsang;
import org.osgi.service.component.annotations.Component;

/** Pareto's law of the second kind, or Lomax's. */
@Component(service = LawProvider.class)
public final class Pareto extends LossFamily {
    static final Parameter SHAPE =
            Parameter.number("shape", Range.POSITIVE, "the tail index: only moments below it are finite");

    private static final String GAMMA_MIXTURE = "gamma-mixture";

    public Pareto() {
        super(Description.of(
                        "Pareto",
                        "A heavy-tailed loss from 0 (Lomax), with survival (1 + x / scale)^-shape",
                        SHAPE,
                        Parameter.number("scale", Range.POSITIVE, "the mean is scale / (shape - 1)"))
                .method(FROM_EXPONENTIAL, "scale (exp(E / shape) - 1), with E standard exponential")
                .method(GAMMA_MIXTURE, "Draws a rate L from Gamma(shape, rate=scale), then gives -ln(U) / L")
                .example("Pareto(3, 1000)"));
    }

    /** The variance, which a shift leaves as it is. */
    static double variance(double shape, double scale) {
        double mean = scale / (shape - 1);
        return shape > 2 ? mean * mean * (shape / (shape - 2)) : Double.POSITIVE_INFINITY;
    }

    @Override
    public Law create(Arguments arguments) {
        return new Member(arguments.number("shape"), arguments.number("scale"), drawing(arguments));
    }

    @Override
    void draw(Passes block) {
        block.exponentials().dividedBy("shape").expm1().scaled();
    }

    @Override
    Sampler sampler(Arguments arguments, Source source) {
        if (!arguments.method().equals(GAMMA_MIXTURE)) {
            return super.sampler(arguments, source);
        }
        double shape = arguments.number("shape");
        double scale = arguments.number("scale");
        MarsagliaTsang gamma = new MarsagliaTsang(source);
        return (out, count) -> {
            for (int i = 0; i < count; i++) {
                double rate = gamma.next(shape) / scale;
                out[i] = -Log.of(source.uniform()) / rate;
            }
        };
    }

    private static final class Member extends HazardLaw {
        private final double shape;
        private final double scale;

        Member(double shape, double scale, Drawing drawing) {
            super(0, INFINITY, Tail.UPPER, drawing);
            this.shape = shape;
            this.scale = scale;
        }

        @Override
        double hazard(double x) {
            return x / scale < Double.MIN_NORMAL
                    ? Ratios.exp(Ratios.log(x, scale), shape)
                    : shape * Ratios.log1p(x, scale);
        }

        @Override
        double at(double e) {
            return e / shape < Double.MIN_NORMAL
                    ? Ratios.exp(Ratios.log(e, shape), scale)
                    : Ratios.expm1(e / shape, scale);
        }

        @Override
        protected double logDensityInside(double x) {
            return Ratios.log(shape, scale) - (shape + 1) * Ratios.log1p(x, scale);
        }

        @Override
        public double mean() {
            return shape > 1 ? scale / (shape - 1) : INFINITY;
        }

        @Override
        public double variance() {
            return Pareto.variance(shape, scale);
        }
    }
}
