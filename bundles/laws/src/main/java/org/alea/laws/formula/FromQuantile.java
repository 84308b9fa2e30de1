package org.alea.laws.formula;

import java.util.Arrays;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.Sampler;
import org.alea.api.value.BlockFunction;
import org.alea.api.value.Scalar;
import org.alea.api.value.Shape;
import org.alea.laws.family.Family;
import org.alea.laws.numeric.DeferredLaw;
import org.alea.laws.numeric.QuantileLaw;
import org.alea.laws.sampling.Scratch;
import org.osgi.service.component.annotations.Component;

/** The law with a quantile function that the user writes. */
@Component(service = LawProvider.class)
public final class FromQuantile extends Family {
    private static final String QUANTILE = "quantile";

    public FromQuantile() {
        super(Description.of(
                        "FromQuantile",
                        "The law whose quantile function is a formula",
                        Parameter.of(QUANTILE, Parameter.Kind.FORMULA, "a function of u in (0, 1) that never falls"))
                .method("inversion", "The formula at one uniform")
                .example("FromQuantile(u -> sqrt(u))"));
    }

    @Override
    public Law create(Arguments arguments) {
        FormulaCurve curve = FormulaCurve.of(arguments, QUANTILE);
        return new DeferredLaw(() -> new Member(curve), () -> u -> {
            double x = curve.applyAsDouble(u);
            return falls(u, x, curve.applyAsDouble(0.5)) ? Double.NaN : x;
        });
    }

    private static boolean falls(double u, double x, double median) {
        return (x - median) * Math.signum(u - 0.5) < -1e-12 * Math.abs(x);
    }

    /** No grid can be afforded for each row, so each draw is compared with the row's own median. */
    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        FormulaCurve.of(arguments, QUANTILE);
        double[] u = new double[BlockFunction.MAX_ROWS];
        double[][] medians = new double[1][BlockFunction.MAX_ROWS];
        RowSampler draws =
                rows.apply(QUANTILE, (listed, out, count) -> System.arraycopy(u, 0, out[0], 0, count), Shape.SCALAR);
        RowSampler middles =
                rows.apply(QUANTILE, (listed, out, count) -> Arrays.fill(out[0], 0, count, 0.5), Shape.SCALAR);
        return (listed, out, count) -> {
            rows.source().uniforms(u, count);
            draws.fill(listed, out, count);
            middles.fill(listed, medians, count);
            for (int i = 0; i < count; i++) {
                double x = QuantileLaw.checked(u[i], out[0][i]);
                if (falls(u[i], x, medians[0][i])) {
                    throw new Mistake("the quantile function is decreasing between u = 0.5 and u = " + Scalar.of(u[i]));
                }
            }
        };
    }

    private static final class Member extends QuantileLaw {
        private final FormulaCurve curve;

        Member(FormulaCurve curve) {
            super(curve);
            this.curve = curve;
        }

        @Override
        public Sampler sampler(Source source) {
            BlockFunction function = curve.formula().onBlocks(Shape.SCALAR);
            Scratch uniforms = new Scratch();
            double[][] in = new double[1][];
            double[][] result = new double[1][];
            return (out, count) -> {
                in[0] = uniforms.doubles(count);
                result[0] = out;
                source.uniforms(in[0], count);
                function.apply(in, result, count);
                for (int i = 0; i < count; i++) {
                    checked(in[0][i], out[i]);
                }
            };
        }
    }
}
