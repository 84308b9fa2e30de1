package org.alea.laws.copula;

import java.util.Arrays;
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
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.Numbers;
import org.alea.api.value.Scalar;
import org.alea.api.value.Shape;
import org.alea.contracts.Inversion;
import org.alea.contracts.Steerable;
import org.alea.laws.family.SameRows;
import org.alea.laws.inversion.Inversions;
import org.alea.laws.special.StandardNormal;
import org.alea.laws.vector.Covariance;
import org.alea.laws.vector.VectorFamily;
import org.apache.commons.numbers.core.Sum;
import org.osgi.service.component.annotations.Component;

/** The copula of a Gaussian vector. */
@Component(service = LawProvider.class)
public final class GaussianCopula extends VectorFamily implements Steerable {
    static final Parameter CORRELATION = Parameter.numbers(
            "correlation",
            Range.FINITE,
            "a symmetric, positive semi-definite matrix with 1 on its diagonal; a number r stands for [[1, r], [r, 1]]");

    public GaussianCopula() {
        super(Description.of(
                        "GaussianCopula",
                        "Uniforms that depend on each other as the components of a Gaussian vector do",
                        CORRELATION)
                .method("cholesky", "The normal cdf of each component of L Z, where L L' is the correlation")
                .example("GaussianCopula([[1, 0.7], [0.7, 1]])"));
    }

    @Override
    public VectorLaw create(Arguments arguments) {
        return new Member(correlation(arguments));
    }

    @Override
    public Optional<Recipe> recipe(Arguments arguments, Function<Law, Optional<Inversion>> inverses) {
        return Copula.recipe(this, arguments);
    }

    @Override
    public Shape shape(Arguments arguments) {
        return shapeOfCorrelated(arguments);
    }

    static Shape shapeOfCorrelated(Arguments arguments) {
        Shape shape = arguments.shape(CORRELATION.name());
        return Shape.of(shape.rank() == 0 ? 2 : Covariance.side(CORRELATION.name(), shape));
    }

    static Covariance correlation(Arguments arguments) {
        Numbers given = arguments.numbers(CORRELATION.name());
        return Covariance.ofCorrelations(
                given instanceof Scalar r
                        ? Numbers.of(Shape.of(2, 2), new double[] {1, r.value(), r.value(), 1})
                        : given);
    }

    record Member(Covariance correlation) implements Copula {
        @Override
        public int dimension() {
            return correlation.size();
        }

        @Override
        public VectorSampler ranks(Source source) {
            VectorSampler normals = correlation.centredNormals(source);
            RowSampler ranks = ranksOf((rows, out, count) -> normals.fill(out, count));
            return (out, count) -> ranks.fill(SameRows.ANY, out, count);
        }

        @Override
        public int uniforms() {
            return correlation.rank();
        }

        @Override
        public RowSampler steeredRanks(RowSampler uniforms, Source source) {
            return ranksOf(correlation.correlated(Inversions.normals(uniforms, uniforms())));
        }

        private RowSampler ranksOf(RowSampler normals) {
            return (rows, out, count) -> {
                normals.fill(rows, out, count);
                for (int k = 0; k < dimension(); k++) {
                    double[] z = out[k];
                    for (int i = 0; i < count; i++) {
                        z[i] = Rank.of(StandardNormal.cdf(-Math.abs(z[i])), z[i] > 0);
                    }
                }
            };
        }

        @Override
        public double logDensityAtRanks(double[] ranks) {
            double[] z = Arrays.stream(ranks)
                    .map(rank -> Math.signum(rank) * StandardNormal.quantile(Math.abs(rank)))
                    .toArray();
            return 0.5 * (Sum.ofProducts(z, z).getAsDouble() - correlation.squaredDistance(z))
                    - correlation.logRootDeterminant();
        }
    }
}
