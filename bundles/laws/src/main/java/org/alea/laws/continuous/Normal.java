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
import org.alea.laws.family.Column;
import org.alea.laws.family.ContinuousLaw;
import org.alea.laws.family.Degenerate;
import org.alea.laws.family.Family;
import org.alea.laws.family.LocationScale;
import org.alea.laws.sampling.NormalZiggurat;
import org.alea.laws.special.StandardNormal;
import org.osgi.service.component.annotations.Component;

/** The normal law. */
@Component(service = LawProvider.class)
public final class Normal extends Family {

    public Normal() {
        super(Description.of(
                        "Normal",
                        "The bell curve",
                        Parameter.number("mean", Range.FINITE, "the centre").byDefault(0),
                        Parameter.number("sd", Range.NON_NEGATIVE, "the standard deviation")
                                .byDefault(1))
                .method("ziggurat", "McFarland's modified ziggurat, with 1,024 layers")
                .example("Normal(0, 1)"));
    }

    @Override
    public Law create(Arguments arguments) {
        double mean = arguments.number("mean");
        double sd = arguments.number("sd");
        return sd == 0 ? new Degenerate(mean) : new Member(mean, sd, arguments.method());
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        return LocationScale.byRow(
                new NormalZiggurat(rows.source()),
                new Column(arguments, rows, "mean"),
                new Column(arguments, rows, "sd"));
    }

    private static final class Member extends ContinuousLaw {
        private final double mean;
        private final double sd;

        Member(double mean, double sd, String method) {
            super(-INFINITY, INFINITY, method);
            this.mean = mean;
            this.sd = sd;
        }

        @Override
        protected double logDensityInside(double x) {
            return StandardNormal.logDensity((x - mean) / sd) - StrictMath.log(sd);
        }

        @Override
        protected double lowerTail(double x) {
            return StandardNormal.cdf((x - mean) / sd);
        }

        @Override
        protected double upperTail(double x) {
            return StandardNormal.cdf((mean - x) / sd);
        }

        @Override
        protected double lowerQuantile(double p) {
            return mean + sd * StandardNormal.quantile(p);
        }

        @Override
        protected double upperQuantile(double p) {
            return mean - sd * StandardNormal.quantile(p);
        }

        @Override
        public double mean() {
            return mean;
        }

        @Override
        public double variance() {
            return sd * sd;
        }

        @Override
        protected Sampler sampler(String method, Source source) {
            return switch (method) {
                case "ziggurat" -> LocationScale.of(new NormalZiggurat(source), mean, sd);
                default -> throw unknown(method);
            };
        }
    }
}
