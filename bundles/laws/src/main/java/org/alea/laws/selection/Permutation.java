package org.alea.laws.selection;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.VectorLaw;
import org.alea.api.value.Shape;
import org.alea.laws.vector.VectorFamily;
import org.osgi.service.component.annotations.Component;

/** A shuffle. */
@Component(service = LawProvider.class)
public final class Permutation extends VectorFamily {
    public Permutation() {
        super(Description.of(
                        "Permutation",
                        "The values in a random order, with every order equally likely",
                        Parameter.numbers(
                                Selection.VALUES, Range.EXTENDED, "a vector, or a matrix whose rows are shuffled"))
                .method(Shuffle.METHOD, Shuffle.RECIPE)
                .example("Permutation([1, 2, 3, 4])"));
    }

    @Override
    public VectorLaw create(Arguments arguments) {
        return new Selection(arguments.numbers(Selection.VALUES), shape(arguments));
    }

    @Override
    public Shape shape(Arguments arguments) {
        int available = Selection.available(arguments);
        return arguments.shape(Selection.VALUES).element().times(available);
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        return Selection.byRow(arguments, rows, shape(arguments));
    }
}
