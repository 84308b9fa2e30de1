package org.alea.laws.selection;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.VectorLaw;
import org.alea.api.value.Shape;
import org.alea.laws.vector.VectorFamily;
import org.osgi.service.component.annotations.Component;

/** A sample without replacement. */
@Component(service = LawProvider.class)
public final class Choose extends VectorFamily {
    public Choose() {
        super(Description.of(
                        "Choose",
                        "k of the values, drawn without replacement, in the order drawn",
                        Parameter.numbers(
                                Selection.VALUES, Range.EXTENDED, "a vector, or a matrix whose rows are drawn"),
                        lengthParameter("k", 1, "how many are drawn"))
                .method(Shuffle.METHOD, Shuffle.RECIPE)
                .example("Choose(1..49, 7)"));
    }

    @Override
    public VectorLaw create(Arguments arguments) {
        return new Selection(arguments.numbers(Selection.VALUES), shape(arguments));
    }

    @Override
    public Shape shape(Arguments arguments) {
        int available = Selection.available(arguments);
        int k = (int) arguments.number("k");
        if (k > available) {
            throw new Mistake("k must be at most the number of values, " + available + ", but is " + k
                    + "; to draw with replacement, use Iid(k, Empirical(values))");
        }
        return arguments.shape(Selection.VALUES).element().times(k);
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        return Selection.byRow(arguments, rows, shape(arguments));
    }
}
