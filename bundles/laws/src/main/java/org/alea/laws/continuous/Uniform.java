package org.alea.laws.continuous;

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
import org.alea.api.law.Sampler;
import org.alea.api.value.Scalar;
import org.alea.contracts.Inversion;
import org.alea.contracts.Steerable;
import org.alea.laws.family.Column;
import org.alea.laws.family.ContinuousLaw;
import org.alea.laws.family.Degenerate;
import org.alea.laws.family.Family;
import org.alea.laws.family.LocationScale;
import org.osgi.service.component.annotations.Component;

/** The uniform law. Uniform(0, 1) gives the engine's own numbers, unchanged. */
@Component(service = LawProvider.class)
public final class Uniform extends Family implements Steerable {

    public Uniform() {
        super(Description.of(
                        "Uniform",
                        "Equally likely anywhere between two bounds",
                        Parameter.number("min", Range.FINITE, "the lower bound").byDefault(0),
                        Parameter.number("max", Range.FINITE, "the upper bound").byDefault(1))
                .method("linear", "min + (max - min) U")
                .example("Uniform(0, 1)"));
    }

    @Override
    public Law create(Arguments arguments) {
        double min = arguments.number("min");
        double max = arguments.number("max");
        return width(min, max) == 0 ? new Degenerate(min) : new Member(min, max, arguments.method());
    }

    @Override
    public Optional<Recipe> recipe(Arguments arguments, Function<Law, Optional<Inversion>> inverses) {
        return Recipe.of(1, (rows, uniforms) -> stretched(arguments, rows, uniforms));
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        return stretched(arguments, rows, (which, out, count) -> rows.source().closedUniforms(out[0], count));
    }

    private static RowSampler stretched(Arguments arguments, Rows rows, RowSampler uniforms) {
        Column min = new Column(arguments, rows, "min");
        Column max = new Column(arguments, rows, "max");
        return (which, out, count) -> {
            double[] mins = min.read(which, count);
            double[] maxes = max.read(which, count);
            double[] draws = out[0];
            uniforms.fill(which, out, count);
            for (int i = 0; i < count; i++) {
                draws[i] = draws[i] * width(mins[i], maxes[i]) + mins[i];
            }
        };
    }

    private static double width(double min, double max) {
        double width = max - min;
        if (width < 0 || width > Double.MAX_VALUE) {
            throw new Mistake((width < 0 ? "min must be at most max" : "max - min must be finite") + ", but min is "
                    + Scalar.of(min) + " and max is " + Scalar.of(max));
        }
        return width;
    }

    private static final class Member extends ContinuousLaw {
        private final double min;
        private final double max;
        private final double width;

        Member(double min, double max, String method) {
            super(min, max, method);
            this.min = min;
            this.max = max;
            width = max - min;
        }

        @Override
        public double density(double x) {
            return x >= min && x <= max ? 1 / width : 0;
        }

        @Override
        protected double logDensityInside(double x) {
            return 0 - StrictMath.log(width);
        }

        @Override
        protected double lowerTail(double x) {
            return (x - min) / width;
        }

        @Override
        protected double upperTail(double x) {
            return (max - x) / width;
        }

        @Override
        protected double lowerQuantile(double p) {
            return min + p * width;
        }

        @Override
        protected double upperQuantile(double p) {
            return max - p * width;
        }

        @Override
        public double mean() {
            return min / 2 + max / 2;
        }

        @Override
        public double variance() {
            return width * width / 12;
        }

        @Override
        protected Sampler sampler(String method, Source source) {
            return switch (method) {
                case "linear" -> LocationScale.of(source::closedUniforms, min, width);
                default -> throw unknown(method);
            };
        }
    }
}
