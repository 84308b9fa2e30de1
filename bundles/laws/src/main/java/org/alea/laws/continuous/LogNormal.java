package org.alea.laws.continuous;

import java.util.Optional;
import java.util.function.Function;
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
import org.alea.contracts.Inversion;
import org.alea.contracts.Steerable;
import org.alea.kernels.Exp;
import org.alea.laws.family.Column;
import org.alea.laws.family.ContinuousLaw;
import org.alea.laws.family.Degenerate;
import org.alea.laws.family.Family;
import org.alea.laws.family.LocationScale;
import org.alea.laws.inversion.Inversions;
import org.alea.laws.sampling.Candidates;
import org.alea.laws.sampling.NormalZiggurat;
import org.alea.laws.special.StandardNormal;
import org.osgi.service.component.annotations.Component;

/** The law of exp(X) for a normal X. */
@Component(service = LawProvider.class)
public final class LogNormal extends Family implements Steerable {

    public LogNormal() {
        super(Description.of(
                        "LogNormal",
                        "A positive amount whose logarithm is normal",
                        Parameter.number("meanlog", Range.FINITE, "the mean of the logarithm")
                                .byDefault(0),
                        Parameter.number("sdlog", Range.NON_NEGATIVE, "the standard deviation of the logarithm")
                                .byDefault(1))
                .method("ziggurat", "The exponential of a normal drawn by the ziggurat")
                .example("LogNormal(7, 1)"));
    }

    @Override
    public Law create(Arguments arguments) {
        double meanlog = arguments.number("meanlog");
        double sdlog = arguments.number("sdlog");
        return sdlog == 0 ? new Degenerate(Exp.of(meanlog)) : new Member(meanlog, sdlog, arguments.method());
    }

    @Override
    public Optional<Recipe> recipe(Arguments arguments, Function<Law, Optional<Inversion>> inverses) {
        return Recipe.of(1, (rows, uniforms) -> {
            RowSampler logarithms =
                    LocationScale.byRow(Inversions.normals(uniforms, 1), arguments, rows, "meanlog", "sdlog");
            return (which, out, count) -> {
                logarithms.fill(which, out, count);
                Exp.of(out[0], out[0], count);
            };
        });
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        RowSampler logarithms = LocationScale.byRow(
                NormalZiggurat::new,
                Candidates.shownAs(rows.source(), Exp::of),
                new Column(arguments, rows, "meanlog"),
                new Column(arguments, rows, "sdlog"));
        return (which, out, count) -> {
            logarithms.fill(which, out, count);
            Exp.of(out[0], out[0], count);
        };
    }

    private static final class Member extends ContinuousLaw {
        private final double meanlog;
        private final double sdlog;

        Member(double meanlog, double sdlog, String method) {
            super(0, INFINITY, method);
            this.meanlog = meanlog;
            this.sdlog = sdlog;
        }

        @Override
        protected double logDensityInside(double x) {
            return x == 0 ? -INFINITY : StandardNormal.logDensity(score(x)) - StrictMath.log(x) - StrictMath.log(sdlog);
        }

        @Override
        protected double lowerTail(double x) {
            return StandardNormal.cdf(score(x));
        }

        @Override
        protected double upperTail(double x) {
            return StandardNormal.cdf(-score(x));
        }

        @Override
        protected double lowerQuantile(double p) {
            return StrictMath.exp(meanlog + sdlog * StandardNormal.quantile(p));
        }

        @Override
        protected double upperQuantile(double p) {
            return StrictMath.exp(meanlog - sdlog * StandardNormal.quantile(p));
        }

        @Override
        public double mean() {
            return StrictMath.exp(meanlog + sdlog * sdlog / 2);
        }

        @Override
        public double variance() {
            double square = sdlog * sdlog;
            return StrictMath.exp(2 * (meanlog + square) + StrictMath.log(-StrictMath.expm1(-square)));
        }

        @Override
        protected Sampler sampler(String method, Source source) {
            return switch (method) {
                case "ziggurat" ->
                    exponentials(
                            LocationScale.of(NormalZiggurat::new, Candidates.shownAs(source, Exp::of), meanlog, sdlog));
                default -> throw unknown(method);
            };
        }

        private static Sampler exponentials(Sampler logarithms) {
            return (out, count) -> {
                logarithms.fill(out, count);
                Exp.of(out, out, count);
            };
        }

        private double score(double x) {
            return (StrictMath.log(x) - meanlog) / sdlog;
        }
    }
}
