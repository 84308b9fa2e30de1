package org.alea.laws.losses;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.Sampler;
import org.alea.kernels.Arithmetic;
import org.alea.laws.family.Column;
import org.alea.laws.family.ContinuousLaw;
import org.alea.laws.family.Family;
import org.alea.laws.family.Scale;
import org.alea.laws.family.Tail;
import org.alea.laws.sampling.MarsagliaTsang;
import org.alea.laws.special.IncompleteGamma;
import org.alea.laws.special.SaddlePoint;
import org.alea.laws.special.StandardNormal;
import org.apache.commons.numbers.gamma.LogGamma;
import org.osgi.service.component.annotations.Component;

/** The law of the reciprocal of a gamma variable. */
@Component(service = LawProvider.class)
public final class InverseGamma extends Family {

    public InverseGamma() {
        super(Description.of(
                        "InverseGamma",
                        "A heavy-tailed amount, scale / Gamma(shape), with mean scale / (shape - 1)",
                        Pareto.SHAPE,
                        LossFamily.SCALE,
                        LossFamily.RATE)
                .method("reciprocal", "scale / G, with G drawn from Gamma(shape) by Marsaglia and Tsang's method")
                .example("InverseGamma(3, 2)"));
    }

    @Override
    public Law create(Arguments arguments) {
        return new Member(arguments.number("shape"), Scale.of(arguments), arguments.method());
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        MarsagliaTsang gamma = new MarsagliaTsang(rows.source());
        Column shape = new Column(arguments, rows, "shape");
        return Scale.byRow(arguments, rows, (which, out, count) -> {
            gamma.fill(shape.read(which, count), out[0], count);
            Arithmetic.divide(1, out[0], out[0], count);
        });
    }

    private static final class Member extends ContinuousLaw {
        private final double shape;
        private final double scale;

        Member(double shape, double scale, String method) {
            super(0, INFINITY, method);
            this.shape = shape;
            this.scale = scale;
        }

        @Override
        protected double logDensityInside(double x) {
            if (scale / x == INFINITY) {
                return -INFINITY;
            }
            return (isFar(x) ? logFarTail(x) : SaddlePoint.logPoisson(shape, scale / x)) + Ratios.log(shape, x);
        }

        @Override
        protected double lowerTail(double x) {
            return isFar(x) ? -StrictMath.expm1(logFarTail(x)) : IncompleteGamma.upper(shape, scale / x);
        }

        @Override
        protected double upperTail(double x) {
            return isFar(x) ? StrictMath.exp(logFarTail(x)) : IncompleteGamma.lower(shape, scale / x);
        }

        private boolean isFar(double x) {
            return scale / x < Double.MIN_NORMAL;
        }

        /** Where scale / x underflows, the tail is a pure power. */
        private double logFarTail(double x) {
            return shape * Ratios.log(scale, x) - GammaSteps.first(1, shape);
        }

        /** The normal limit of a large shape, but in the upper tail no more than where the pure power is p. */
        @Override
        protected double guess(double p, Tail tail) {
            double z = StandardNormal.quantile(p) / Math.sqrt(shape);
            return tail == Tail.LOWER
                    ? scale / shape / (1 - z)
                    : Math.min(
                            scale / shape * StrictMath.exp(-z),
                            Ratios.exp(-(StrictMath.log(p) + LogGamma.value(shape + 1)) / shape, scale));
        }

        @Override
        public double mean() {
            return shape > 1 ? scale / (shape - 1) : INFINITY;
        }

        @Override
        public double variance() {
            return shape > 2 ? mean() * (mean() / (shape - 2)) : INFINITY;
        }

        @Override
        protected Sampler sampler(String method, Source source) {
            MarsagliaTsang gamma = new MarsagliaTsang(source);
            return (out, count) -> {
                gamma.fill(shape, out, count);
                Arithmetic.divide(scale, out, out, count);
            };
        }
    }
}
