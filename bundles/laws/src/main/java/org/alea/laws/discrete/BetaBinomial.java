package org.alea.laws.discrete;

import java.util.function.DoubleSupplier;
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
import org.alea.kernels.Log;
import org.alea.laws.family.Column;
import org.alea.laws.family.Family;
import org.alea.laws.sampling.BetaDraws;
import org.alea.laws.sampling.BinomialDraws;
import org.alea.laws.sampling.Scratch;
import org.alea.laws.sampling.WholeTable;
import org.alea.laws.special.BinomialMass;
import org.osgi.service.component.annotations.Component;

/** The binomial law mixed by a beta one. */
@Component(service = LawProvider.class)
public final class BetaBinomial extends Family {
    private static final Range SHAPES = Range.between(1e-300, 1e300);

    public BetaBinomial() {
        super(Description.of(
                        "BetaBinomial",
                        "A binomial count whose probability is Beta(shape1, shape2)",
                        Parameter.number("size", Counts.RANGE, "the number of trials"),
                        Parameter.number("shape1", SHAPES, "the beta law's weight on success"),
                        Parameter.number("shape2", SHAPES, "its weight on failure"))
                .method("table", "An alias table; for random parameters or a large size, the mixture itself")
                .example("BetaBinomial(20, 2, 5)"));
    }

    @Override
    public Law create(Arguments arguments) {
        return new Member(
                arguments.number("size"), arguments.number("shape1"), arguments.number("shape2"), arguments.method());
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        Column size = new Column(arguments, rows, "size");
        Column shape1 = new Column(arguments, rows, "shape1");
        Column shape2 = new Column(arguments, rows, "shape2");
        BetaDraws beta = new BetaDraws(rows.source());
        BinomialDraws binomial = new BinomialDraws(rows.source());
        Scratch chances = new Scratch();
        return (which, out, count) -> {
            double[] sizes = size.read(which, count);
            double[] probs = chances.doubles(count);
            beta.fill(shape1.read(which, count), shape2.read(which, count), probs, count);
            binomial.fill(sizes, probs, out[0], count);
        };
    }

    private static final class Member extends SummedLaw {
        private final double size;
        private final double a;
        private final double b;

        Member(double size, double a, double b, String method) {
            super(0, size, method);
            this.size = size;
            this.a = a;
            this.b = b;
        }

        /** Bayes's rule, as likelihood times prior over posterior, at the posterior mean, where nothing cancels. */
        @Override
        double logMass(double k, double offset) {
            double x = k + offset;
            double y = size - k - offset;
            double total = a + b + size;
            double p = Math.max(Double.MIN_VALUE, (a + x) / total);
            double q = Math.max(Double.MIN_VALUE, (b + y) / total);
            double gap = x * (b / total) - y * (a / total);
            return BinomialMass.log(x, y, p, q, gap) + logBeta(a, b, p, q, -gap) - logBeta(a + x, b + y, p, q, 0);
        }

        /** ln(p^a q^b / B(a, b)). */
        private static double logBeta(double a, double b, double p, double q, double gap) {
            return BinomialMass.log(a, b, p, q, gap) + Log.of(Math.min(a, b) * (Math.max(a, b) / (a + b)));
        }

        @Override
        public double mean() {
            return size * (a / (a + b));
        }

        @Override
        public double variance() {
            return mean() * (b / (a + b)) * ((a + b + size) / (a + b + 1));
        }

        @Override
        protected Sampler sampler(String method, Source source) {
            if (!method.equals("table")) {
                throw unknown(method);
            }
            BetaDraws beta = new BetaDraws(source);
            BinomialDraws binomial = new BinomialDraws(source);
            DoubleSupplier single = () -> binomial.next(size, beta.next(a, b));
            if (size < WholeTable.MAX_SIZE / 2.0) {
                return tabulated(source, single);
            }
            return a >= 1 && b >= 1 ? unimodal(source, single) : Counts.singly(single);
        }

        @Override
        protected double mode() {
            return a == 1 ? 0 : Math.min(size, Math.floor((size + 1) * ((a - 1) / ((a - 1) + (b - 1)))));
        }
    }
}
