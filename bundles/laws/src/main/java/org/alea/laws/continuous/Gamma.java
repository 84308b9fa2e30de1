package org.alea.laws.continuous;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.Sampler;
import org.alea.api.value.Scalar;
import org.alea.laws.family.Column;
import org.alea.laws.family.ContinuousLaw;
import org.alea.laws.family.Family;
import org.alea.laws.family.LocationScale;
import org.alea.laws.family.Scale;
import org.alea.laws.family.Tail;
import org.alea.laws.sampling.MarsagliaTsang;
import org.alea.laws.special.IncompleteGamma;
import org.alea.laws.special.SaddlePoint;
import org.alea.laws.special.StandardNormal;
import org.apache.commons.numbers.gamma.LogGamma;
import org.osgi.service.component.annotations.Component;

/** The gamma law. */
@Component(service = LawProvider.class)
public final class Gamma extends Family {

    public Gamma() {
        super(Description.of(
                        "Gamma",
                        "A positive, skewed amount with mean shape / rate",
                        Parameter.number("shape", Range.POSITIVE, "the larger, the less skewed"),
                        Scale.RATE,
                        Scale.SCALE)
                .method("marsaglia-tsang", "Rejection from the cube of a normal, for any shape")
                .example("Gamma(5, 4)"));
    }

    @Override
    public Law create(Arguments arguments) {
        return new Member(arguments.number("shape"), Scale.of(arguments), arguments.method());
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        MarsagliaTsang standard = new MarsagliaTsang(rows.source());
        if (arguments.value("shape") instanceof Scalar fixed) {
            return Scale.byRow(arguments, rows, (which, out, count) -> standard.fill(fixed.value(), out[0], count));
        }
        Column shape = new Column(arguments, rows, "shape");
        return Scale.byRow(
                arguments, rows, (which, out, count) -> standard.fill(shape.read(which, count), out[0], count));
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
            if (x == 0) {
                return shape == 1 ? -StrictMath.log(scale) : shape < 1 ? INFINITY : -INFINITY;
            }
            double y = x / scale;
            double logTerm = y < Double.MIN_NORMAL
                    ? logNearZero(x)
                    : y == INFINITY ? -INFINITY : SaddlePoint.logPoisson(shape, y);
            return logTerm + StrictMath.log(shape) - StrictMath.log(x);
        }

        @Override
        protected double lowerTail(double x) {
            return x / scale < Double.MIN_NORMAL
                    ? StrictMath.exp(logNearZero(x))
                    : IncompleteGamma.lower(shape, x / scale);
        }

        @Override
        protected double upperTail(double x) {
            return x / scale < Double.MIN_NORMAL
                    ? -StrictMath.expm1(logNearZero(x))
                    : IncompleteGamma.upper(shape, x / scale);
        }

        /** The log cdf where x / scale underflows. A small shape has much of its mass there. */
        private double logNearZero(double x) {
            double logLeast = StrictMath.log(Double.MIN_NORMAL);
            return StrictMath.log1p(-IncompleteGamma.upper(shape, Double.MIN_NORMAL))
                    + shape * (StrictMath.log(x) - StrictMath.log(scale) - logLeast);
        }

        /** Wilson and Hilferty's cube, but no less than where the first term of the cdf's series puts the quantile. */
        @Override
        protected double guess(double p, Tail tail) {
            double root = 1 - 1 / (9 * shape) + tail.sign() * StandardNormal.quantile(p) / (3 * Math.sqrt(shape));
            double logCdf = tail == Tail.LOWER ? StrictMath.log(p) : StrictMath.log1p(-p);
            double least = StrictMath.exp((logCdf + LogGamma.value(shape + 1)) / shape);
            return scale * Math.max(shape * root * root * root, least);
        }

        @Override
        public double mean() {
            return shape * scale;
        }

        @Override
        public double variance() {
            return shape * scale * scale;
        }

        @Override
        protected Sampler sampler(String method, Source source) {
            return switch (method) {
                case "marsaglia-tsang" -> {
                    MarsagliaTsang standard = new MarsagliaTsang(source);
                    yield LocationScale.of((out, count) -> standard.fill(shape, out, count), 0, scale);
                }
                default -> throw unknown(method);
            };
        }
    }
}
