package org.alea.laws.vector;

import java.util.Optional;
import java.util.function.Function;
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
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.alea.contracts.Inversion;
import org.alea.contracts.Steerable;
import org.alea.kernels.Arithmetic;
import org.alea.laws.family.Column;
import org.alea.laws.inversion.Inversions;
import org.alea.laws.special.StandardNormal;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The normal law in several dimensions. */
@Component(service = LawProvider.class)
public final class MultiNormal extends VectorFamily implements Steerable {
    private static final String COVARIANCE = "covariance";

    public MultiNormal() {
        super(Description.of(
                        "MultiNormal",
                        "A Gaussian vector",
                        Parameter.numbers("mean", Range.FINITE, "the mean of each component"),
                        Parameter.numbers(
                                COVARIANCE,
                                Range.FINITE,
                                "a symmetric, positive semi-definite matrix, with the variances on its diagonal"))
                .method("cholesky", "mean + L Z, where L L' is the covariance and Z holds standard normals")
                .example("MultiNormal([0, 0], [[1, 0.5], [0.5, 2]])"));
    }

    @Override
    public VectorLaw create(Arguments arguments) {
        return new Member(shape(arguments), arguments.vector("mean"), covariance(arguments));
    }

    @Override
    public Optional<Recipe> recipe(Arguments arguments, Function<Law, Optional<Inversion>> inverses) {
        if (arguments.value(COVARIANCE).varies()) {
            return Optional.empty();
        }
        Covariance covariance = covariance(arguments);
        int rank = covariance.rank();
        return Recipe.of(
                rank,
                (rows, uniforms) -> moved(arguments, rows, covariance.correlated(Inversions.normals(uniforms, rank))));
    }

    @Override
    public Shape shape(Arguments arguments) {
        int size = length(arguments, "mean");
        if (Covariance.side(COVARIANCE, arguments.shape(COVARIANCE)) != size) {
            throw new Mistake("covariance must be " + size + " by " + size
                    + ", a row and a column for each element of mean, but is " + arguments.shape(COVARIANCE));
        }
        return Shape.of(size);
    }

    @Override
    protected @Nullable RowSampler byRow(Arguments arguments, Rows rows) {
        if (arguments.value(COVARIANCE).varies()) {
            return null;
        }
        VectorSampler centred = covariance(arguments).centredNormals(rows.source());
        return Passes.byRow(
                rows.source(),
                shape(arguments).size(),
                moved(arguments, rows, (which, out, count) -> centred.fill(out, count)));
    }

    private static RowSampler moved(Arguments arguments, Rows rows, RowSampler centred) {
        Column mean = new Column(arguments, rows, "mean");
        return (which, out, count) -> {
            double[][] means = mean.readAll(which, count);
            centred.fill(which, out, count);
            for (int k = 0; k < means.length; k++) {
                Arithmetic.add(out[k], means[k], out[k], count);
            }
        };
    }

    private static Covariance covariance(Arguments arguments) {
        return new Covariance(COVARIANCE, arguments.numbers(COVARIANCE));
    }

    private static final class Member implements VectorLaw {
        private final Shape shape;
        private final double[] mean;
        private final Covariance covariance;

        Member(Shape shape, double[] mean, Covariance covariance) {
            this.shape = shape;
            this.mean = mean;
            this.covariance = covariance;
        }

        @Override
        public Shape shape() {
            return shape;
        }

        @Override
        public VectorSampler sampler(Source source) {
            VectorSampler centred = covariance.centredNormals(source);
            return (out, count) -> {
                centred.fill(out, count);
                for (int k = 0; k < mean.length; k++) {
                    Arithmetic.add(out[k], mean[k], out[k], count);
                }
            };
        }

        @Override
        public Numbers mean() {
            return Numbers.vector(mean);
        }

        @Override
        public Numbers variance() {
            return each(mean.length, covariance::variance);
        }

        @Override
        public double logDensity(double[] point) {
            double[] centred = new double[mean.length];
            Arithmetic.subtract(point, mean, centred, mean.length);
            return -0.5 * covariance.squaredDistance(centred)
                    - covariance.logRootDeterminant()
                    - mean.length * StandardNormal.LOG_ROOT_TWO_PI;
        }
    }
}
