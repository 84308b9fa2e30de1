package org.alea.laws.continuous;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Parameter;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.Sampler;
import org.alea.kernels.Arithmetic;
import org.alea.kernels.Exp;
import org.alea.kernels.Log;
import org.alea.laws.family.Column;
import org.alea.laws.family.ContinuousLaw;
import org.alea.laws.family.Family;
import org.alea.laws.family.Tail;
import org.alea.laws.sampling.GammaPair;
import org.alea.laws.sampling.Scratch;
import org.alea.laws.special.IncompleteBeta;
import org.osgi.service.component.annotations.Component;

/** The F law. Where X is Beta(a, b) with half the degrees of freedom, F is b / a times the odds of X. */
@Component(service = LawProvider.class)
public final class FisherF extends Family {

    public FisherF() {
        super(Description.of(
                        "FisherF",
                        "The ratio of two chi-squareds, each divided by its degrees of freedom",
                        Parameter.number("df1", Freedom.UNLIMITED, "the degrees of freedom above the line"),
                        Parameter.number("df2", Freedom.UNLIMITED, "the degrees of freedom below the line"))
                .method("chi-squared-ratio", "(X1 / df1) / (X2 / df2), for chi-squareds drawn by marsaglia-tsang")
                .example("FisherF(5, 12)"));
    }

    @Override
    public Law create(Arguments arguments) {
        return new Member(
                Freedom.ratioShape(arguments.number("df1")),
                Freedom.ratioShape(arguments.number("df2")),
                arguments.method());
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        Column df1 = new Column(arguments, rows, "df1");
        Column df2 = new Column(arguments, rows, "df2");
        Scratch above = new Scratch();
        Scratch below = new Scratch();
        GammaPair gammas = new GammaPair(rows.source());
        return (which, out, count) -> {
            double[] a = Freedom.ratioShapes(df1.read(which, count), above, count);
            double[] b = Freedom.ratioShapes(df2.read(which, count), below, count);
            gammas.draw(a, b, count);
            Arithmetic.divide(gammas.first(), a, a, count);
            Arithmetic.divide(gammas.second(), b, b, count);
            Arithmetic.divide(a, b, out[0], count);
        };
    }

    private static final class Member extends ContinuousLaw {
        private final double a;
        private final double b;

        Member(double a, double b, String method) {
            super(0, INFINITY, method);
            this.a = a;
            this.b = b;
        }

        @Override
        protected double logDensityInside(double x) {
            if (x == 0) {
                return a == 1 ? 0 : a < 1 ? INFINITY : -INFINITY;
            }
            return IncompleteBeta.logKernelAtOdds(a, b, odds(x), logOdds(x)) - StrictMath.log(x);
        }

        @Override
        protected double lowerTail(double x) {
            return IncompleteBeta.lowerAtOdds(a, b, odds(x), logOdds(x));
        }

        @Override
        protected double upperTail(double x) {
            return IncompleteBeta.lowerAtOdds(b, a, 1 / odds(x), -logOdds(x));
        }

        @Override
        protected double guess(double p, Tail tail) {
            return Exp.of(BetaLaw.logOdds(a, b, p, tail)) * b / a;
        }

        @Override
        public double mean() {
            return b > 1 ? b / (b - 1) : INFINITY;
        }

        @Override
        public double variance() {
            return b > 2 ? mean() * mean() * (a + (b - 1)) / (a * (b - 2)) : INFINITY;
        }

        @Override
        protected Sampler sampler(String method, Source source) {
            if (!method.equals("chi-squared-ratio")) {
                throw unknown(method);
            }
            GammaPair gammas = new GammaPair(source);
            return (out, count) -> {
                gammas.draw(a, b, count);
                Arithmetic.divide(gammas.first(), a, out, count);
                Arithmetic.divide(gammas.second(), b, gammas.second(), count);
                Arithmetic.divide(out, gammas.second(), out, count);
            };
        }

        private double odds(double x) {
            double ratio = a / b;
            return ratio >= Double.MIN_NORMAL && ratio < INFINITY ? x * ratio : Exp.of(logOdds(x));
        }

        private double logOdds(double x) {
            return Log.of(x) + Log.of(a) - Log.of(b);
        }
    }
}
