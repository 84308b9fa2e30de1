package org.alea.language.draw;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.law.Distribution;
import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.VectorLaw;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.language.program.Column;
import org.alea.language.term.Dependent;
import org.jspecify.annotations.Nullable;

/** Draws with random parameters for a family that has no quicker way: one law for each row, and one draw from it. */
final class LawPerRow implements RowSampler {
    private final LawCall call;
    private final RowSamplers samplers;
    private final Shape shape;
    private final Map<Parameter, Prior> priors = new LinkedHashMap<>();
    private final double[][] draw;
    private final @Nullable RowSampler uniforms;

    /** With {@code uniforms}, each draw is a quantile. */
    LawPerRow(LawCall call, Rows rows, RowSamplers samplers, @Nullable RowSampler uniforms) {
        this.uniforms = uniforms;
        this.call = call;
        this.samplers = samplers;
        this.shape = call.shape();
        this.draw = new double[shape.size()][1];
        for (Parameter parameter : call.parameters()) {
            Value argument = call.argument(parameter.name());
            if (LawCall.isPrior(parameter, argument)) {
                Shape drawn = Laws.shape(argument);
                priors.put(parameter, new Prior(rows.values(parameter.name()), drawn, new Scratch(drawn.size())));
            }
        }
    }

    @Override
    public void fill(int[] rows, double[][] out, int count) {
        priors.values()
                .forEach(prior -> prior.sampler().fill(rows, prior.draws().columns(count), count));
        if (uniforms != null) {
            uniforms.fill(rows, out, count);
        }
        for (int i = 0; i < count; i++) {
            Cancelled.check();
            Distribution made = lawAt(rows[i], i);
            if (uniforms != null && made instanceof Law scalar && inverted(scalar, out[0], i)) {
                continue;
            }
            VectorLaw law = VectorLaw.of(made);
            if (!law.shape().equals(shape)) {
                throw new Mistake("with random parameters each draw must be " + shape + ", but one is " + law.shape());
            }
            law.sampler(samplers.source()).fill(draw, 1);
            for (int element = 0; element < draw.length; element++) {
                out[element][i] = draw[element][0];
            }
        }
    }

    /** A family may have a quantile at some parameters only. The other rows are left to the source. */
    private static boolean inverted(Law law, double[] column, int place) {
        try {
            column[place] = law.quantile(column[place]);
            return true;
        } catch (NoFormula none) {
            return false;
        }
    }

    private Distribution lawAt(int row, int place) {
        ToDoubleFunction<Column> values = samplers.buffers().row(row);
        return (Distribution) call.with((parameter, argument) -> {
            Prior prior = priors.get(parameter);
            return prior == null
                    ? Dependent.fix(argument, values)
                    : RowSamplers.row(prior.shape(), prior.draws().columns(1), place);
        });
    }

    private record Prior(RowSampler sampler, Shape shape, Scratch draws) {}
}
