package org.alea.laws.region;

import java.util.Arrays;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.engine.Source;
import org.alea.api.law.LawProvider;
import org.alea.api.law.Sampler;
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.alea.kernels.Arithmetic;
import org.alea.laws.sampling.ExponentialZiggurat;
import org.alea.laws.sampling.Scratch;
import org.alea.laws.vector.Copies;
import org.alea.laws.vector.Passes;
import org.alea.laws.vector.VectorFamily;
import org.apache.commons.numbers.core.Sum;
import org.apache.commons.numbers.gamma.LogGamma;
import org.osgi.service.component.annotations.Component;

/** The uniform law on the corner of the unit cube where the coordinates sum to less than 1. */
@Component(service = LawProvider.class)
public final class Simplex extends VectorFamily {
    private static final String CONDITIONAL = "conditional";
    private static final String REJECTION = "rejection";

    /** Rejection keeps 1 in d! candidates: here, 1 in 3,628,800. */
    private static final int MAX_REJECTION_DIMENSION = 10;

    public Simplex() {
        super(Description.of(
                        "Simplex",
                        "A point spread evenly over the region where d positive coordinates sum to less than 1",
                        lengthParameter("d", 1, "the dimension"))
                .method("exponentials", "The first d of d + 1 exponentials, divided by the sum of all")
                .method(
                        CONDITIONAL,
                        "Each coordinate by inversion, given those before: r (1 - (1 - U)^(1/m)), with r of the sum and m coordinates left")
                .method(REJECTION, "d uniforms, until their sum is less than 1; for d up to " + MAX_REJECTION_DIMENSION)
                .example("Simplex(3)"));
    }

    @Override
    public VectorLaw create(Arguments arguments) {
        int d = shape(arguments).size();
        if (arguments.method().equals(REJECTION) && d > MAX_REJECTION_DIMENSION) {
            throw new Mistake("the method rejection keeps only 1 in d! points, so d must be at most "
                    + MAX_REJECTION_DIMENSION + ", but is " + d + "; the other methods take any d");
        }
        return new Member(d, arguments.method());
    }

    @Override
    public Shape shape(Arguments arguments) {
        return Shape.of((int) arguments.number("d"));
    }

    private record Member(int d, String method) implements VectorLaw {
        @Override
        public Shape shape() {
            return Shape.of(d);
        }

        @Override
        public VectorSampler sampler(Source source) {
            return switch (method) {
                case CONDITIONAL -> (out, count) -> conditional(source, out, count);
                case REJECTION -> rejection(source);
                default -> exponentials(source);
            };
        }

        @Override
        public Numbers mean() {
            return each(d, k -> 1 / (d + 1.0));
        }

        @Override
        public Numbers variance() {
            return each(d, k -> d / ((d + 1.0) * (d + 1.0) * (d + 2.0)));
        }

        @Override
        public double logDensity(double[] point) {
            boolean inside =
                    Arrays.stream(point).allMatch(x -> x >= 0) && Sum.of(point).getAsDouble() <= 1;
            return inside ? LogGamma.value(d + 1.0) : Double.NEGATIVE_INFINITY;
        }

        private VectorSampler exponentials(Source source) {
            Sampler exponential = new ExponentialZiggurat(source);
            VectorSampler first = Copies.of(d, exponential, source);
            Scratch sums = new Scratch();
            return Passes.of(source, d, (rows, out, count) -> {
                double[] sum = sums.doubles(count);
                first.fill(out, count);
                exponential.fill(sum, count);
                for (int k = 0; k < d; k++) {
                    Arithmetic.add(sum, out[k], sum, count);
                }
                for (int k = 0; k < d; k++) {
                    Arithmetic.divide(out[k], sum, out[k], count);
                }
            });
        }

        private void conditional(Source source, double[][] out, int count) {
            for (int i = 0; i < count; i++) {
                double rest = 1;
                for (int k = 0; k < d; k++) {
                    out[k][i] = -rest * StrictMath.expm1(StrictMath.log1p(-source.uniform()) / (d - k));
                    rest -= out[k][i];
                }
            }
        }

        private VectorSampler rejection(Source source) {
            double[] point = new double[d];
            return (out, count) -> {
                for (int i = 0; i < count; i++) {
                    double sum;
                    do {
                        sum = 0;
                        for (int k = 0; k < d; k++) {
                            point[k] = source.uniform();
                            sum += point[k];
                        }
                    } while (!source.judge(point, sum < 1));
                    for (int k = 0; k < d; k++) {
                        out[k][i] = point[k];
                    }
                }
            };
        }
    }
}
