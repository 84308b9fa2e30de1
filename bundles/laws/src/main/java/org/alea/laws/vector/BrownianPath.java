package org.alea.laws.vector;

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
import org.alea.laws.sampling.NormalZiggurat;
import org.alea.laws.sampling.Scratch;
import org.alea.laws.special.StandardNormal;
import org.osgi.service.component.annotations.Component;

/** Standard Brownian motion on an even grid. */
@Component(service = LawProvider.class)
public final class BrownianPath extends VectorFamily implements Steerable {
    public BrownianPath() {
        super(Description.of(
                        "BrownianPath",
                        "Standard Brownian motion at the end of each of equal steps; its start, 0, is left out",
                        lengthParameter("steps", 1, "how many steps"),
                        Parameter.number("horizon", Range.POSITIVE, "the time at the end of the last step")
                                .byDefault(1))
                .method("increments", "Adds up independent normals of variance horizon / steps")
                .example("BrownianPath(50, 2)"));
    }

    @Override
    public VectorLaw create(Arguments arguments) {
        return new Member(shape(arguments).size(), arguments.number("horizon"));
    }

    @Override
    public Optional<Recipe> recipe(Arguments arguments, Function<Law, Optional<Inversion>> inverses) {
        int steps = shape(arguments).size();
        BrownianBridge bridge = new BrownianBridge(steps);
        return Recipe.of(
                steps,
                (rows, uniforms) -> stretched(arguments, rows, bridge.paths(Inversions.normals(uniforms, steps))));
    }

    @Override
    public Shape shape(Arguments arguments) {
        return Shape.of((int) arguments.number("steps"));
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        int steps = shape(arguments).size();
        VectorSampler unit = new Member(steps, 1).sampler(rows.source());
        return Passes.byRow(
                rows.source(), steps, stretched(arguments, rows, (which, out, count) -> unit.fill(out, count)));
    }

    /** Takes paths that end at time 1 to each row's horizon. */
    private RowSampler stretched(Arguments arguments, Rows rows, RowSampler unit) {
        int steps = shape(arguments).size();
        Column horizon = new Column(arguments, rows, "horizon");
        Scratch scales = new Scratch();
        return (which, out, count) -> {
            double[] scale = scales.doubles(count);
            Arithmetic.sqrt(horizon.read(which, count), scale, count);
            unit.fill(which, out, count);
            for (int k = 0; k < steps; k++) {
                Arithmetic.multiply(out[k], scale, out[k], count);
            }
        };
    }

    private record Member(int steps, double horizon) implements VectorLaw {
        @Override
        public Shape shape() {
            return Shape.of(steps);
        }

        @Override
        public VectorSampler sampler(Source source) {
            VectorSampler normals = Copies.of(steps, new NormalZiggurat(source), source);
            double sd = stepSd();
            return (out, count) -> {
                normals.fill(out, count);
                Arithmetic.multiply(out[0], sd, out[0], count);
                for (int k = 1; k < steps; k++) {
                    advance(out[k - 1], sd, out[k], count);
                }
            };
        }

        @Override
        public Numbers mean() {
            return each(steps, k -> 0);
        }

        @Override
        public Numbers variance() {
            return each(steps, k -> horizon * ((k + 1.0) / steps));
        }

        @Override
        public double logDensity(double[] point) {
            double sd = stepSd();
            double sum = -steps * StrictMath.log(sd);
            for (int k = 0; k < steps; k++) {
                sum += StandardNormal.logDensity((point[k] - (k == 0 ? 0 : point[k - 1])) / sd);
            }
            return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
        }

        private double stepSd() {
            return Math.sqrt(horizon) / Math.sqrt(steps);
        }

        private static void advance(double[] before, double sd, double[] now, int count) {
            for (int i = 0; i < count; i++) {
                now[i] = before[i] + sd * now[i];
            }
        }
    }
}
