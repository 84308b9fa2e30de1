package org.alea.language.integral;

import java.util.Optional;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.law.Distribution;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.value.BlockFunction;
import org.alea.api.value.Value;
import org.alea.contracts.Installed;
import org.alea.contracts.Origin;
import org.alea.language.draw.LawCall;
import org.alea.language.term.Callable;

/** {@link ReferenceLaw} as a family, so that estimators steer and replace it as they do any other. No model can name it. */
final class ReferenceFamily implements LawProvider {
    private static final Description DESCRIPTION = Description.of(
                    "the range of integration",
                    "The law of a variable of integration",
                    Parameter.number("min", Range.EXTENDED, "the lower end"),
                    Parameter.number("max", Range.EXTENDED, "the upper end"))
            .method(LawCall.INVERSION, "The quantile of one uniform");

    static final Value CALLABLE = new Callable.Provided(
            new Installed<>(new ReferenceFamily(), DESCRIPTION, new Origin("org.alea.language", "", true)));

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Distribution create(Arguments arguments) {
        return new ReferenceLaw(arguments.number("min"), arguments.number("max"));
    }

    @Override
    public Optional<RowSampler> rowSampler(Arguments arguments, Rows rows) {
        RowSampler mins = rows.values("min");
        RowSampler maxes = rows.values("max");
        double[][] min = new double[1][BlockFunction.MAX_ROWS];
        double[][] max = new double[1][BlockFunction.MAX_ROWS];
        return Optional.of((which, out, count) -> {
            mins.fill(which, min, count);
            maxes.fill(which, max, count);
            double[] x = out[0];
            rows.source().uniforms(x, count);
            for (int i = 0; i < count; i++) {
                x[i] = ReferenceLaw.point(min[0][i], max[0][i], x[i], 1 - x[i]);
            }
        });
    }
}
