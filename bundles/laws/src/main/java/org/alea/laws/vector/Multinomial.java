package org.alea.laws.vector;

import java.util.Arrays;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.engine.Source;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.Numbers;
import org.alea.api.value.Scalar;
import org.alea.api.value.Shape;
import org.alea.kernels.Arithmetic;
import org.alea.laws.family.Column;
import org.alea.laws.sampling.BinomialDraws;
import org.alea.laws.special.SaddlePoint;
import org.apache.commons.numbers.core.Sum;
import org.osgi.service.component.annotations.Component;

/** The multinomial law. */
@Component(service = LawProvider.class)
public final class Multinomial extends VectorFamily {
    private static final String PROBS = "probs";

    public Multinomial() {
        super(Description.of(
                        "Multinomial",
                        "How many of some independent trials fall in each category",
                        Parameter.number("size", Range.atLeast(0).atMost(0x1p53).whole(), "the number of trials"),
                        Parameter.numbers(
                                PROBS,
                                Range.NON_NEGATIVE,
                                "the chance of each category; they are divided by their sum"))
                .method("binomials", "Each count is binomial, given those before")
                .example("Multinomial(10, [0.2, 0.5, 0.3])"));
    }

    @Override
    public VectorLaw create(Arguments arguments) {
        Shape shape = shape(arguments);
        double[] probs = arguments.vector(PROBS);
        checkTotal(Arrays.stream(probs).reduce(0, Double::sum));
        return new Member(shape, arguments.number("size"), probs);
    }

    @Override
    public Shape shape(Arguments arguments) {
        return Shape.of(length(arguments, PROBS));
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        Column size = new Column(arguments, rows, "size");
        Column probs = new Column(arguments, rows, PROBS);
        int width = length(arguments, PROBS);
        return Passes.byRow(rows.source(), width, new Binomials(size::readAll, probs::readAll, rows.source()));
    }

    private static void checkTotal(double total) {
        if (!Range.POSITIVE.contains(total)) {
            throw new Mistake("probs must have a positive, finite sum, but it is " + Scalar.of(total));
        }
    }

    /** Splits the trials that are left between one category and all later ones, by drawing the less likely side. */
    private static final class Binomials implements RowSampler {
        private final Columns.Reader sizes;
        private final Columns.Reader probs;
        private final BinomialDraws binomial;
        private final Columns scratch = new Columns(3);

        Binomials(Columns.Reader sizes, Columns.Reader probs, Source source) {
            this.sizes = sizes;
            this.probs = probs;
            binomial = new BinomialDraws(source);
        }

        @Override
        public void fill(int[] rows, double[][] out, int count) {
            double[] left = scratch.rows(count)[0];
            double[] chance = scratch.rows(count)[1];
            double[] drawn = scratch.rows(count)[2];
            System.arraycopy(sizes.read(rows, count)[0], 0, left, 0, count);
            double[][] weights = probs.read(rows, count);
            int last = weights.length - 1;
            // Until its count is drawn, each column holds the weight of the categories after it.
            Arrays.fill(out[last], 0, count, 0);
            for (int k = last; k > 0; k--) {
                Arithmetic.add(out[k], weights[k], out[k - 1], count);
            }
            for (int i = 0; i < count; i++) {
                checkTotal(weights[0][i] + out[0][i]);
            }
            for (int k = 0; k < last; k++) {
                double[] own = weights[k];
                double[] later = out[k];
                for (int i = 0; i < count; i++) {
                    chance[i] = Math.min(own[i], later[i]) / Math.max(own[i] + later[i], Double.MIN_VALUE);
                }
                binomial.fill(left, chance, drawn, count);
                for (int i = 0; i < count; i++) {
                    later[i] = own[i] <= later[i] ? drawn[i] : left[i] - drawn[i];
                    left[i] -= later[i];
                }
            }
            System.arraycopy(left, 0, out[last], 0, count);
        }
    }

    private static final class Member implements VectorLaw {
        private final Shape shape;
        private final double size;
        private final double[] probs;

        Member(Shape shape, double size, double[] probs) {
            this.shape = shape;
            this.size = size;
            this.probs = probs;
        }

        @Override
        public Shape shape() {
            return shape;
        }

        @Override
        public VectorSampler sampler(Source source) {
            return Passes.of(
                    source,
                    probs.length,
                    new Binomials(Columns.constant(new double[] {size}), Columns.constant(probs), source));
        }

        @Override
        public Numbers mean() {
            Shares shares = new Shares(probs);
            return each(probs.length, k -> size * shares.of(k));
        }

        @Override
        public Numbers variance() {
            Shares shares = new Shares(probs);
            return each(probs.length, k -> size * shares.of(k) * shares.ofOthers(k));
        }

        /** Independent Poisson counts, given their sum: no factorial is formed, so large sizes keep their digits. */
        @Override
        public double logDensity(double[] point) {
            if (!Arrays.stream(point).allMatch(x -> x >= 0 && x == Math.rint(x))
                    || Sum.of(point).getAsDouble() != size) {
                return Double.NEGATIVE_INFINITY;
            }
            Numbers means = mean();
            double sum = -logPoisson(size, size);
            for (int k = 0; k < probs.length; k++) {
                sum += logPoisson(point[k], means.get(k));
            }
            return sum;
        }

        private static double logPoisson(double k, double mean) {
            return k == 0 ? -mean : mean == 0 ? Double.NEGATIVE_INFINITY : SaddlePoint.logPoisson(k, mean);
        }
    }
}
