package org.alea.laws.discrete;

import java.util.Arrays;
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
import org.alea.api.value.Scalar;
import org.alea.kernels.Arithmetic;
import org.alea.kernels.Log;
import org.alea.laws.family.Column;
import org.alea.laws.family.Family;
import org.alea.laws.family.PanjerCount;
import org.alea.laws.family.WholeLaw;
import org.alea.laws.sampling.MarsagliaTsang;
import org.alea.laws.sampling.PoissonDraws;
import org.alea.laws.sampling.Scratch;
import org.alea.laws.special.BinomialMass;
import org.alea.laws.special.IncompleteBeta;
import org.osgi.service.component.annotations.Component;

/** The negative binomial law, for any real size. Past 2^53, a count is rounded to the nearest double. */
@Component(service = LawProvider.class)
public final class NegativeBinomial extends Family {
    /** Leaves room for the upper tail of the gamma mixing law. */
    private static final double LARGEST_MEAN = 1e300;

    public NegativeBinomial() {
        super(Description.of(
                        "NegativeBinomial",
                        "The number of failures before a given number of successes, as R's dnbinom",
                        Parameter.number("size", Range.NON_NEGATIVE, "the number of successes; need not be whole"),
                        Parameter.number("prob", Range.POSITIVE.atMost(1), "the probability of success in each trial"),
                        Parameter.number("mu", Range.NON_NEGATIVE, "the mean, size (1 - prob) / prob, in place of prob")
                                .insteadOf("prob"))
                .method("table", "An alias table; for random parameters or a wide law, the gamma mixture")
                .method("gamma-mixture", "Poisson(G), where G is Gamma(size, scale=(1 - prob) / prob)")
                .example("NegativeBinomial(5, 0.8)"));
    }

    @Override
    public Law create(Arguments arguments) {
        double size = arguments.number("size");
        boolean byMean = arguments.has("mu");
        double given = arguments.number(byMean ? "mu" : "prob");
        double odds = odds(size, given, byMean);
        return byMean
                ? new Member(size, 1 / (1 + odds), odds / (1 + odds), size == 0 ? 0 : given, arguments.method())
                : new Member(size, given, 1 - given, size * odds, arguments.method());
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        boolean byMean = arguments.has("mu");
        Column size = new Column(arguments, rows, "size");
        Column other = new Column(arguments, rows, byMean ? "mu" : "prob");
        MarsagliaTsang gamma = new MarsagliaTsang(rows.source());
        PoissonDraws poisson = new PoissonDraws(rows.source());
        Scratch shapes = new Scratch();
        Scratch means = new Scratch();
        return (which, out, count) -> {
            double[] sizes = size.read(which, count);
            double[] given = other.read(which, count);
            double[] shape = shapes.doubles(count);
            double[] mean = means.doubles(count);
            Arithmetic.max(sizes, Double.MIN_NORMAL, shape, count);
            gamma.fill(shape, mean, count);
            for (int i = 0; i < count; i++) {
                mean[i] *= odds(sizes[i], given[i], byMean);
            }
            poisson.fill(mean, out[0], count);
        };
    }

    /** (1 - prob) / prob, the scale of the mixing law. As in R, a size of 0 always gives 0. */
    private static double odds(double size, double given, boolean byMean) {
        double odds = size == 0 ? 0 : byMean ? given / size : (1 - given) / given;
        if (odds > LARGEST_MEAN || size * odds > LARGEST_MEAN) {
            throw new Mistake("the mean and mean / size must be at most 1e300, but size is " + Scalar.of(size)
                    + (byMean ? " and mu is " : " and prob is ") + Scalar.of(given));
        }
        return odds;
    }

    private static final class Member extends WholeLaw implements PanjerCount {
        /** The upper tail falls by q a step, so past this 1 / p it is too long for a table. */
        private static final double TABLE_SCALE = 500;

        private final double size;
        private final double p;
        private final double q;
        private final double mean;

        Member(double size, double p, double q, double mean, String method) {
            super(0, mean == 0 || q == 0 ? 0 : INFINITY, method);
            this.size = size;
            this.p = p;
            this.q = q;
            this.mean = mean;
        }

        @Override
        public double overdispersion() {
            return mean / size;
        }

        @Override
        protected double logMass(double k) {
            if (support().max() == 0) {
                return 0;
            }
            if (Double.isInfinite(size + k)) {
                return -INFINITY;
            }
            return Log.of(size) - Log.of(size + k) + BinomialMass.log(size, k, p, q, p * (mean - k));
        }

        @Override
        protected double lowerTail(double k) {
            return IncompleteBeta.lower(size, k + 1, p, q);
        }

        @Override
        protected double upperTail(double k) {
            return IncompleteBeta.upper(size, k + 1, p, q);
        }

        @Override
        public double mean() {
            return mean;
        }

        @Override
        public double variance() {
            return mean / p;
        }

        @Override
        protected Sampler sampler(String method, Source source) {
            if (!method.equals("table") && !method.equals("gamma-mixture")) {
                throw unknown(method);
            }
            if (support().max() == 0) {
                return (out, count) -> Arrays.fill(out, 0, count, 0);
            }
            MarsagliaTsang gamma = new MarsagliaTsang(source);
            MixedPoisson mixture = new MixedPoisson(source, (means, count) -> {
                gamma.fill(size, means, count);
                Arithmetic.multiply(means, q / p, means, count);
            });
            boolean narrow = variance() <= TABLE_VARIANCE / 2 && p * TABLE_SCALE >= 1;
            return method.equals("table") && narrow ? tabulated(source, mixture::next) : mixture;
        }
    }
}
