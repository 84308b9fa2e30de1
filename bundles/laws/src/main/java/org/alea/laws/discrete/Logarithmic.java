package org.alea.laws.discrete;

import java.util.function.DoubleSupplier;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.Sampler;
import org.alea.kernels.Exp;
import org.alea.kernels.Log;
import org.alea.laws.family.Column;
import org.alea.laws.family.Family;
import org.alea.laws.special.BinomialMass;
import org.osgi.service.component.annotations.Component;

/** Fisher's logarithmic series law. Past 2^53, a count is rounded to the nearest double. */
@Component(service = LawProvider.class)
public final class Logarithmic extends Family {

    public Logarithmic() {
        super(Description.of(
                        "Logarithmic",
                        "The count k = 1, 2, ... with probability proportional to prob^k / k",
                        Parameter.number("prob", Range.PROBABILITY, "less than 1; at 0, the count is always 1"))
                .method(
                        "table",
                        "An alias table, of steps with rejection for a wide law; for a random prob, Kemp's mixture of "
                                + "geometric laws")
                .example("Logarithmic(0.7)"));
    }

    @Override
    public Law create(Arguments arguments) {
        return new Member(arguments.number("prob"), arguments.method());
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        Column prob = new Column(arguments, rows, "prob");
        Source source = rows.source();
        return (which, out, count) -> {
            double[] probs = prob.read(which, count);
            for (int i = 0; i < count; i++) {
                out[0][i] = kemp(probs[i], seriesSum(probs[i]), source);
            }
        };
    }

    /** The sum of prob^k / k. */
    private static double seriesSum(double prob) {
        if (prob == 1) {
            throw new Mistake("prob must be at least 0 and less than 1, but is 1");
        }
        return -BinomialMass.logOfComplement(prob);
    }

    /** Kemp (1981): a geometric count, whose chance of success is (1 - prob)^U. */
    private static double kemp(double prob, double seriesSum, Source source) {
        double v = source.uniform();
        if (v >= prob) {
            return 1;
        }
        double success = Exp.of(-seriesSum * source.uniform());
        return 1 + Math.floor(Log.of(v) / BinomialMass.logOfComplement(success));
    }

    private static final class Member extends SummedLaw {
        private static final double GREATEST_TABULATED = 0.998;

        private final double prob;
        private final double seriesSum;
        private final double logProb;
        private final double logFirst;

        Member(double prob, String method) {
            super(1, prob == 0 ? 1 : INFINITY, method);
            this.prob = prob;
            seriesSum = seriesSum(prob);
            logProb = Log.of(prob);
            logFirst = Log.of(prob / seriesSum);
        }

        @Override
        double logMass(double k, double offset) {
            return logFirst + (k + offset - 1) * logProb - Log.of(k + offset);
        }

        @Override
        public double mean() {
            return prob == 0 ? 1 : prob / seriesSum / (1 - prob);
        }

        /** The series less its first term cancels for a small prob, so there it is summed. */
        @Override
        public double variance() {
            double rest = prob < 1e-4 ? prob * (0.5 + prob * (1.0 / 3 + prob / 4)) : seriesSum / prob - 1;
            return mean() * mean() * rest;
        }

        @Override
        protected Sampler sampler(String method, Source source) {
            if (!method.equals("table")) {
                throw unknown(method);
            }
            DoubleSupplier single = () -> kemp(prob, seriesSum, source);
            return prob <= GREATEST_TABULATED ? tabulated(source, single) : unimodal(source, single);
        }
    }
}
