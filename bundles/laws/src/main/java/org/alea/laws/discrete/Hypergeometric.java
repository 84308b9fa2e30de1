package org.alea.laws.discrete;

import java.util.function.DoubleSupplier;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.Sampler;
import org.alea.api.value.Scalar;
import org.alea.kernels.Log;
import org.alea.laws.family.Family;
import org.alea.laws.special.BinomialMass;
import org.apache.commons.numbers.core.DD;
import org.osgi.service.component.annotations.Component;

/** Drawing without replacement, from an urn of fewer than 2^53 balls. */
@Component(service = LawProvider.class)
public final class Hypergeometric extends Family {

    public Hypergeometric() {
        super(Description.of(
                        "Hypergeometric",
                        "The number of white balls among those drawn without replacement, as R's dhyper",
                        Parameter.number("white", Counts.RANGE, "the number of white balls in the urn"),
                        Parameter.number("black", Counts.RANGE, "the number of black balls"),
                        Parameter.number("draws", Counts.RANGE, "the number drawn, at most white + black"))
                .method(
                        "table",
                        "An alias table, of steps with rejection for a wide law; for random parameters, Stadlober's "
                                + "ratio of uniforms")
                .example("Hypergeometric(7, 42, 7)"));
    }

    @Override
    public Law create(Arguments arguments) {
        double white = arguments.number("white");
        double black = arguments.number("black");
        double draws = arguments.number("draws");
        double total = white + black;
        if (total >= Counts.LARGEST) {
            throw new Mistake("white + black must be less than 2^53, but is " + Scalar.of(total));
        }
        if (draws > total) {
            throw new Mistake("draws must be at most white + black, which is " + Scalar.of(total) + ", but is "
                    + Scalar.of(draws));
        }
        return new Member(white, black, draws, arguments.method());
    }

    private static final class Member extends SummedLaw {
        /** Stadlober's (1990) hat is WIDTH sqrt(variance + 1/2) + MARGIN wide. */
        private static final double WIDTH = 2 * Math.sqrt(2 / Math.E);

        private static final double MARGIN = 3 - 2 * Math.sqrt(3 / Math.E);

        private final double white;
        private final double black;
        private final double draws;
        private final double total;
        private final DD mean;

        /** The mass is the chance of two binomial counts, given their sum; this is the log chance of the sum. */
        private final double logGiven;

        Member(double white, double black, double draws, String method) {
            super(/* min= */ Math.max(0, draws - black), /* max= */ Math.min(white, draws), method);
            this.white = white;
            this.black = black;
            this.draws = draws;
            total = white + black;
            mean = DD.ofProduct(white, draws).divide(Math.max(1, total));
            logGiven = logBinomial(draws, total - draws, 0);
        }

        @Override
        double logMass(double k, double offset) {
            double gap = k - mean.hi() + offset - mean.lo();
            return logBinomial(k + offset, white - k - offset, gap)
                    + logBinomial(draws - k - offset, black - draws + k + offset, -gap)
                    - logGiven;
        }

        private double logBinomial(double drawn, double left, double gap) {
            return BinomialMass.log(drawn, left, draws / total, (total - draws) / total, gap);
        }

        @Override
        public double mean() {
            return mean.hi();
        }

        @Override
        public double variance() {
            return total < 2 ? 0 : mean.hi() * (black / total) * ((total - draws) / (total - 1));
        }

        @Override
        protected double mode() {
            double mode =
                    DD.ofProduct(white + 1, draws + 1).divide(total + 2).floor().hi();
            return Math.max(support().min(), Math.min(support().max(), mode));
        }

        @Override
        protected Sampler sampler(String method, Source source) {
            if (!method.equals("table")) {
                throw unknown(method);
            }
            double logTop = logMass(mode());
            DoubleSupplier single = () -> ratioOfUniforms(source, logTop);
            return variance() <= TABLE_VARIANCE ? tabulated(source, single) : unimodal(source, single);
        }

        private double ratioOfUniforms(Source source, double logTop) {
            double width = WIDTH * Math.sqrt(variance() + 0.5) + MARGIN;
            double whole = Math.floor(mean.hi());
            double centre = mean.hi() - whole + mean.lo() + 0.5;
            while (true) {
                double u = source.uniform();
                double k = whole + Math.floor(centre + width * (source.uniform() - 0.5) / u);
                if (source.judge(k, 2 * Log.of(u) <= logDensity(k) - logTop)) {
                    return k;
                }
            }
        }
    }
}
