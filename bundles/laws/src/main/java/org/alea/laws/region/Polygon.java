package org.alea.laws.region;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.engine.Source;
import org.alea.api.law.LawProvider;
import org.alea.api.law.Sampler;
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.alea.laws.sampling.AliasTable;
import org.alea.laws.sampling.Scratch;
import org.alea.laws.vector.Passes;
import org.alea.laws.vector.VectorFamily;
import org.apache.commons.numbers.core.Sum;
import org.osgi.service.component.annotations.Component;

/** The uniform law on a simple polygon. */
@Component(service = LawProvider.class)
public final class Polygon extends VectorFamily {
    private static final String VERTICES = "vertices";
    private static final int MAX_VERTICES = 100_000;
    private static final Shape POINT = Shape.of(2);

    public Polygon() {
        super(Description.of(
                        "Polygon",
                        "A point spread evenly over a polygon, which need not be convex but must not cross itself",
                        Parameter.numbers(
                                VERTICES,
                                Range.between(-1e150, 1e150),
                                "a row [x, y] for each of up to 100,000 corners, in order, either way round"))
                .method(
                        "triangles",
                        "Cuts the polygon into triangles, picks one by its area, and weighs its corners by the three gaps that two uniforms leave in (0, 1)")
                .example("Polygon([[0, 0], [2, 0], [2, 2], [1, 1], [0, 2]])"));
    }

    @Override
    public VectorLaw create(Arguments arguments) {
        return new Member(shape(arguments), new Outline(arguments.numbers(VERTICES)));
    }

    @Override
    public Shape shape(Arguments arguments) {
        Shape shape = arguments.shape(VERTICES);
        if (shape.rank() != 2 || shape.length(1) != 2 || shape.length(0) < 3 || shape.length(0) > MAX_VERTICES) {
            throw new Mistake("vertices must be from 3 to " + MAX_VERTICES
                    + " rows [x, y], such as [[0, 0], [1, 0], [0, 1]], but is " + shape);
        }
        return POINT;
    }

    private static final class Member implements VectorLaw {
        private final Shape shape;
        private final Outline outline;
        private final AliasTable byArea;

        /** For each triangle, its first corner and the steps from there to the second and on to the third. */
        private final double[] xs;

        private final double[] ys;

        Member(Shape shape, Outline outline) {
            this.shape = shape;
            this.outline = outline;
            List<Triangle> triangles = outline.triangles();
            byArea = new AliasTable(
                    IntStream.range(0, triangles.size()).mapToDouble(i -> 3 * i).toArray(),
                    triangles.stream().mapToDouble(Triangle::area).toArray());
            xs = triangles.stream()
                    .flatMapToDouble(t -> steps(t.a().x(), t.b().x(), t.c().x()))
                    .toArray();
            ys = triangles.stream()
                    .flatMapToDouble(t -> steps(t.a().y(), t.b().y(), t.c().y()))
                    .toArray();
        }

        @Override
        public Shape shape() {
            return shape;
        }

        @Override
        public VectorSampler sampler(Source source) {
            Sampler triangle = xs.length == 3 ? (out, count) -> Arrays.fill(out, 0, count, 0) : byArea.sampler(source);
            Scratch picks = new Scratch();
            return Passes.of(source, 2, (rows, out, count) -> {
                triangle.fill(picks.doubles(count), count);
                source.uniforms(out[0], count);
                source.uniforms(out[1], count);
                place(picks.doubles(count), out[0], out[1], count);
            });
        }

        @Override
        public Numbers mean() {
            return Numbers.vector(average(t -> t.mean(Point::x)), average(t -> t.mean(Point::y)));
        }

        @Override
        public Numbers variance() {
            Numbers mean = mean();
            return Numbers.vector(
                    average(t -> t.meanSquare(p -> p.x() - mean.get(0))),
                    average(t -> t.meanSquare(p -> p.y() - mean.get(1))));
        }

        @Override
        public double logDensity(double[] point) {
            return outline.contains(new Point(point[0], point[1]))
                    ? -StrictMath.log(outline.area())
                    : Double.NEGATIVE_INFINITY;
        }

        private void place(double[] picks, double[] x, double[] y, int count) {
            for (int i = 0; i < count; i++) {
                int at = (int) picks[i];
                double larger = Math.max(x[i], y[i]);
                double smaller = Math.min(x[i], y[i]);
                x[i] = xs[at] + (larger * xs[at + 1] + smaller * xs[at + 2]);
                y[i] = ys[at] + (larger * ys[at + 1] + smaller * ys[at + 2]);
            }
        }

        private double average(ToDoubleFunction<Triangle> figure) {
            Sum sum = Sum.create();
            outline.triangles()
                    .forEach(each -> sum.addProduct(each.area() / outline.area(), figure.applyAsDouble(each)));
            return sum.getAsDouble();
        }

        private static DoubleStream steps(double a, double b, double c) {
            return DoubleStream.of(a, b - a, c - b);
        }
    }
}
