package org.alea.laws.region;

import java.util.Optional;
import java.util.function.Function;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.alea.contracts.Inversion;
import org.alea.contracts.Steerable;
import org.alea.laws.sampling.BlockSampler;
import org.alea.laws.vector.Columns;
import org.alea.laws.vector.Passes;
import org.alea.laws.vector.VectorFamily;
import org.osgi.service.component.annotations.Component;

/** The uniform law on the unit disk. */
@Component(service = LawProvider.class)
public final class Disk extends VectorFamily implements Steerable {
    private static final String POLAR = "polar";
    private static final Shape POINT = Shape.of(2);

    public Disk() {
        super(Description.of("Disk", "A point spread evenly over the disk of radius 1 around the origin")
                .method("rejection", "(2 U1 - 1, 2 U2 - 1), until the point lies in the disk")
                .method(POLAR, "sqrt(U1) (cos 2 pi U2, sin 2 pi U2)"));
    }

    @Override
    public VectorLaw create(Arguments arguments) {
        return new Member(arguments.method().equals(POLAR));
    }

    @Override
    public Optional<Recipe> recipe(Arguments arguments, Function<Law, Optional<Inversion>> inverses) {
        return Recipe.of(2, (rows, uniforms) -> (which, out, count) -> {
            uniforms.fill(which, out, count);
            Member.fromUniforms(out[0], out[1], count);
        });
    }

    @Override
    public Shape shape(Arguments arguments) {
        return POINT;
    }

    private record Member(boolean polar) implements VectorLaw {
        @Override
        public Shape shape() {
            return POINT;
        }

        @Override
        public VectorSampler sampler(Source source) {
            return polar
                    ? Passes.of(source, 2, (rows, out, count) -> polar(source, out[0], out[1], count))
                    : new FromSquare(source);
        }

        @Override
        public Numbers mean() {
            return Numbers.vector(0, 0);
        }

        @Override
        public Numbers variance() {
            return Numbers.vector(0.25, 0.25);
        }

        @Override
        public double logDensity(double[] point) {
            return point[0] * point[0] + point[1] * point[1] <= 1 ? -StrictMath.log(Math.PI) : Double.NEGATIVE_INFINITY;
        }

        private static void polar(Source source, double[] x, double[] y, int count) {
            source.closedUniforms(x, count);
            source.closedUniforms(y, count);
            fromUniforms(x, y, count);
        }

        private static void fromUniforms(double[] x, double[] y, int count) {
            for (int i = 0; i < count; i++) {
                double radius = Math.sqrt(x[i]);
                double angle = 2 * Math.PI * y[i];
                x[i] = radius * StrictMath.cos(angle);
                y[i] = radius * StrictMath.sin(angle);
            }
        }
    }

    private static final class FromSquare implements VectorSampler {
        private final Source source;
        private final Columns candidates = new Columns(2);
        private final double[] point = new double[2];

        FromSquare(Source source) {
            this.source = source;
        }

        @Override
        public void fill(double[][] out, int count) {
            int kept = 0;
            for (int before = -1; kept > before && !BlockSampler.isSingly(source, count - kept); ) {
                before = kept;
                kept = pass(out[0], out[1], kept, count - kept);
            }
            while (kept < count) {
                source.closedUniforms(point, 2);
                point[0] = 2 * point[0] - 1;
                point[1] = 2 * point[1] - 1;
                if (source.judge(point, point[0] * point[0] + point[1] * point[1] < 1)) {
                    out[0][kept] = point[0];
                    out[1][kept++] = point[1];
                }
            }
        }

        /** Tries one candidate for each empty place. The sign bit counts those kept, as a branch would be mispredicted. */
        private int pass(double[] xs, double[] ys, int from, int tries) {
            double[] u = candidates.rows(tries)[0];
            double[] v = candidates.rows(tries)[1];
            source.closedUniforms(u, tries);
            source.closedUniforms(v, tries);
            int kept = from;
            for (int i = 0; i < tries; i++) {
                double x = 2 * u[i] - 1;
                double y = 2 * v[i] - 1;
                xs[kept] = x;
                ys[kept] = y;
                kept += (int) (Double.doubleToRawLongBits(x * x + y * y - 1) >>> 63);
            }
            return kept;
        }
    }
}
