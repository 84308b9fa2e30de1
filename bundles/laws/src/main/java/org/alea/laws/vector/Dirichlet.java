package org.alea.laws.vector;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.engine.Source;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.alea.laws.family.Column;
import org.apache.commons.numbers.core.Sum;
import org.apache.commons.numbers.gamma.LogBeta;
import org.osgi.service.component.annotations.Component;

/** The Dirichlet law. */
@Component(service = LawProvider.class)
public final class Dirichlet extends VectorFamily {
    private static final String ALPHAS = "alphas";

    /** How far from 1 the shares of a point may sum. */
    private static final double TOLERANCE = 1e-9;

    public Dirichlet() {
        super(Description.of(
                        "Dirichlet",
                        "Random shares that sum to 1, with means in proportion to the alphas",
                        Parameter.numbers(
                                ALPHAS,
                                Range.POSITIVE,
                                "one for each share; the larger their sum, the less the shares vary"))
                .method("gamma-ratio", "Draws of Gamma(alpha, 1), divided by their sum")
                .example("Dirichlet([2, 3, 5])"));
    }

    @Override
    public VectorLaw create(Arguments arguments) {
        return new Member(shape(arguments), arguments.vector(ALPHAS));
    }

    @Override
    public Shape shape(Arguments arguments) {
        return Shape.of(length(arguments, ALPHAS));
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        Column alphas = new Column(arguments, rows, ALPHAS);
        return Passes.byRow(
                rows.source(), length(arguments, ALPHAS), new GammaShares(alphas::readAll, false, rows.source()));
    }

    private static final class Member implements VectorLaw {
        private final Shape shape;
        private final double[] alphas;

        Member(Shape shape, double[] alphas) {
            this.shape = shape;
            this.alphas = alphas;
        }

        @Override
        public Shape shape() {
            return shape;
        }

        @Override
        public VectorSampler sampler(Source source) {
            return Passes.of(source, alphas.length, new GammaShares(Columns.constant(alphas), true, source));
        }

        @Override
        public Numbers mean() {
            return each(alphas.length, new Shares(alphas)::of);
        }

        @Override
        public Numbers variance() {
            Shares shares = new Shares(alphas);
            double total = Sum.of(alphas).getAsDouble();
            return each(alphas.length, k -> shares.of(k) * shares.ofOthers(k) / (total + 1));
        }

        /** The density of all the shares but one, which they determine. */
        @Override
        public double logDensity(double[] point) {
            if (!(Math.abs(Sum.of(point).getAsDouble() - 1) <= TOLERANCE)) {
                return Double.NEGATIVE_INFINITY;
            }
            Sum sum = Sum.create();
            double before = 0;
            for (int k = 0; k < alphas.length; k++) {
                if (point[k] < 0 || (point[k] == 0 && alphas[k] > 1)) {
                    return Double.NEGATIVE_INFINITY;
                }
                sum.add(alphas[k] == 1 ? 0 : (alphas[k] - 1) * StrictMath.log(point[k]));
                sum.add(k == 0 ? 0 : -LogBeta.value(before, alphas[k]));
                before += alphas[k];
            }
            return sum.getAsDouble();
        }
    }
}
