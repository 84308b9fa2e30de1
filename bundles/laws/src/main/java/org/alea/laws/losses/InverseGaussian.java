package org.alea.laws.losses;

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
import org.alea.kernels.Arithmetic;
import org.alea.laws.family.Column;
import org.alea.laws.family.ContinuousLaw;
import org.alea.laws.family.Family;
import org.alea.laws.family.Tail;
import org.alea.laws.sampling.InverseGaussianDraws;
import org.alea.laws.sampling.Scratch;
import org.alea.laws.special.StandardNormal;
import org.apache.commons.numbers.gamma.Erfcx;
import org.osgi.service.component.annotations.Component;

/** The inverse Gaussian law, or Wald's. */
@Component(service = LawProvider.class)
public final class InverseGaussian extends Family {

    public InverseGaussian() {
        super(Description.of(
                        "InverseGaussian",
                        "The time that a Brownian motion with drift takes to reach a level",
                        Parameter.number("mean", Range.POSITIVE, "the mean"),
                        Parameter.number("shape", Range.POSITIVE, "the variance is mean^3 / shape")
                                .byDefault(1),
                        Parameter.number(
                                        "dispersion", Range.atLeast(Double.MIN_NORMAL), "1 / shape, given in its place")
                                .insteadOf("shape"))
                .method(
                        "michael-schucany-haas",
                        "One of the two values that give a normal's square, chosen by a uniform")
                .example("InverseGaussian(2, 1)"));
    }

    @Override
    public Law create(Arguments arguments) {
        double shape = arguments.has("shape") ? arguments.number("shape") : 1 / arguments.number("dispersion");
        return new Member(arguments.number("mean"), shape, arguments.method());
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        InverseGaussianDraws draws = new InverseGaussianDraws(rows.source());
        boolean inverted = arguments.has("dispersion");
        Column mean = new Column(arguments, rows, "mean");
        Column shape = new Column(arguments, rows, inverted ? "dispersion" : "shape");
        Scratch reciprocals = new Scratch();
        return (which, out, count) -> {
            double[] means = mean.read(which, count);
            double[] shapes = shape.read(which, count);
            if (inverted) {
                Arithmetic.divide(1, shapes, reciprocals.doubles(count), count);
            }
            draws.fill(means, inverted ? reciprocals.doubles(count) : shapes, out[0], count);
        };
    }

    /**
     * With s = sqrt(shape / x), a = s (x / mean - 1) and Mills' ratio R, the cdf is phi(a) (R(-a) + R(a + 2s)) and the
     * survival function phi(a) (R(a) - R(a + 2s)). The usual form has a factor exp(2 shape / mean), which overflows.
     */
    private static final class Member extends ContinuousLaw {
        /** Where s is below this share of a, the difference of R is found from its slope, at two Gauss points. */
        private static final double NARROW = 1e-3;

        /** The normal density is 0 as a double beyond this. */
        private static final double FAR = 39;

        private final double mean;
        private final double shape;

        Member(double mean, double shape, String method) {
            super(0, INFINITY, method);
            this.mean = mean;
            this.shape = shape;
        }

        @Override
        protected double logDensityInside(double x) {
            return x == 0
                    ? -INFINITY
                    : StandardNormal.logDensity(score(x)) + 0.5 * StrictMath.log(shape) - 1.5 * StrictMath.log(x);
        }

        @Override
        protected double lowerTail(double x) {
            double a = score(x);
            return Math.min(1, StandardNormal.cdf(a) + reflected(a, root(x)));
        }

        @Override
        protected double upperTail(double x) {
            double a = score(x);
            double s = root(x);
            if (Math.abs(a) > FAR || s > NARROW * Math.max(1, a)) {
                return Math.max(0, StandardNormal.cdf(-a) - reflected(a, s));
            }
            double offset = s / Math.sqrt(3);
            return phi(a) * s * (fall(a + s - offset) + fall(a + s + offset));
        }

        /** The x at which a is the normal's quantile. */
        @Override
        protected double guess(double p, Tail tail) {
            double a = 0.5 * StandardNormal.quantile(p) * Math.sqrt(mean / shape);
            double root = Math.sqrt(1 + a * a) - a;
            return tail == Tail.LOWER ? mean / root / root : mean * root * root;
        }

        @Override
        public double mean() {
            return mean;
        }

        @Override
        public double variance() {
            return mean / shape * mean * mean;
        }

        @Override
        protected Sampler sampler(String method, Source source) {
            InverseGaussianDraws draws = new InverseGaussianDraws(source);
            return (out, count) -> draws.fill(mean, shape, out, count);
        }

        private double root(double x) {
            return Math.sqrt(shape) / Math.sqrt(x);
        }

        private double score(double x) {
            double excess = (x - mean) / mean;
            return excess == INFINITY ? Math.sqrt(shape) * Math.sqrt(x) / mean : excess == 0 ? 0 : root(x) * excess;
        }

        private static double reflected(double a, double s) {
            return Math.abs(a) > FAR ? 0 : phi(a) * mills(a + 2 * s);
        }

        private static double phi(double a) {
            return StrictMath.exp(StandardNormal.logDensity(a));
        }

        private static double mills(double t) {
            return Math.sqrt(Math.PI / 2) * Erfcx.value(t / Math.sqrt(2));
        }

        /** Minus the slope of Mills' ratio. */
        private static double fall(double t) {
            return 1 - t * mills(t);
        }
    }
}
