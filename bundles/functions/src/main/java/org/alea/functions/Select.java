package org.alea.functions;

import java.util.stream.IntStream;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.function.FunctionProvider;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.osgi.service.component.annotations.Component;

/** Filters data. It takes nothing random, because every replication's result must have the same length. */
@Component
public final class Select implements FunctionProvider {
    @Override
    public Description description() {
        return Description.of(
                        "select",
                        "The elements of fixed data (or rows of a matrix) where a condition holds",
                        ColumnFunction.numbers("v", "a vector or matrix that is not random"),
                        Parameter.numbers("condition", Range.EXTENDED, "for each element or row, 0 to leave it out"))
                .example("select([5, 12, 30], [5, 12, 30] > 10)");
    }

    @Override
    public Shape shape(Arguments arguments) {
        throw new Mistake("only fixed data can be selected from, but "
                + (arguments.value("v").varies() ? "v" : "condition")
                + " is random; for a total over some elements, write sum(if(condition, v, 0))");
    }

    @Override
    public Value apply(Arguments arguments) {
        Numbers data = arguments.numbers("v");
        Numbers condition = arguments.numbers("condition");
        Shape shape = data.shape();
        boolean byRow = shape.rank() > 1 && condition.shape().equals(Shape.of(shape.length(0)));
        if (!byRow && !condition.shape().equals(shape)) {
            throw new Mistake("v is " + shape + ", so condition must be that too"
                    + (shape.rank() > 1 ? ", or a vector of " + shape.length(0) : "") + ", but is "
                    + condition.shape());
        }
        Shape item = byRow ? shape.element() : Shape.SCALAR;
        int width = item.size();
        int items = condition.shape().size();
        int kept = (int)
                IntStream.range(0, items).filter(i -> condition.get(i) != 0).count();
        double[] elements = new double[kept * width];
        for (int from = 0, to = 0; to < elements.length; from++) {
            if (condition.get(from / width) != 0) {
                elements[to++] = data.get(from);
            }
        }
        return Numbers.of(item.times(kept), elements);
    }
}
