package org.alea.laws.table;

import java.util.Arrays;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.Sampler;
import org.alea.api.value.Shape;
import org.alea.laws.family.Column;
import org.alea.laws.family.Family;
import org.alea.laws.sampling.EqualChoice;
import org.osgi.service.component.annotations.Component;

/** The law of a sample: drawing from it is resampling with replacement. */
@Component(service = LawProvider.class)
public final class Empirical extends Family {

    public Empirical() {
        super(Description.of(
                        "Empirical",
                        "One of the observed values, each as likely as any other",
                        Parameter.numbers("values", Range.FINITE, "the observations"))
                .method(TableLaw.INDEX, "An unbiased random position in the list")
                .example("Empirical([1.2, 3.5, 3.5, 40])"));
    }

    @Override
    public Law create(Arguments arguments) {
        TableLaw.length(arguments, "values");
        return TableLaw.equallyLikely(arguments.vector("values"), arguments.method());
    }

    @Override
    public Shape shape(Arguments arguments) {
        TableLaw.length(arguments, "values");
        return Shape.SCALAR;
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        return equallyLikely(arguments, rows);
    }

    static RowSampler equallyLikely(Arguments arguments, Rows rows) {
        double[] positions = new double[TableLaw.length(arguments, "values")];
        Arrays.setAll(positions, position -> position);
        Sampler choice = new EqualChoice(positions, rows.source());
        Column values = new Column(arguments, rows, "values");
        return FewRows.of(positions.length, (which, out, count) -> {
            double[][] table = values.readAll(which, count);
            double[] draws = out[0];
            choice.fill(draws, count);
            for (int i = 0; i < count; i++) {
                draws[i] = table[(int) draws[i]][i];
            }
        });
    }
}
