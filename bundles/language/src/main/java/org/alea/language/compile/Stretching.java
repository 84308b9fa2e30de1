package org.alea.language.compile;

import java.util.List;
import java.util.stream.IntStream;
import org.alea.api.Mistake;
import org.alea.api.value.Items;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.language.draw.Laws;
import org.alea.language.program.Column;
import org.alea.language.term.RandomNumbers;

/** How values of different shapes meet: a number stretches to a vector, and a vector to each row of a matrix. */
final class Stretching {

    private Stretching() {}

    static Shape common(Shape a, Shape b) {
        Shape larger = a.rank() >= b.rank() ? a : b;
        Shape smaller = a.rank() >= b.rank() ? b : a;
        if (!larger.lengths()
                .subList(larger.rank() - smaller.rank(), larger.rank())
                .equals(smaller.lengths())) {
            throw new Mistake(a + " does not match " + b);
        }
        return larger;
    }

    /** Checks that the value is numeric; {@code role} says who wants it so. */
    static Value numeric(Value value, String role) {
        if (RandomNumbers.isNumeric(value)) {
            return value;
        }
        if (Laws.isLaw(value)) {
            throw new Mistake(role + " needs a number, but was given a law; draw from it first with ~, as in: "
                    + "X ~ Normal(0, 1); X + 1");
        }
        throw new Mistake(role + " needs a number, but was given " + value.kind()
                + (value instanceof Items ? " whose members are not all numbers of one shape" : ""));
    }

    /** The columns of a numeric value, repeated to fill a shape that it stretches to. */
    static List<Column> columns(Value value, Shape shape) {
        RandomNumbers.checkSize(shape);
        List<Column> own = RandomNumbers.columns(value);
        return own.size() == shape.size()
                ? own
                : IntStream.range(0, shape.size())
                        .mapToObj(i -> own.get(i % own.size()))
                        .toList();
    }
}
