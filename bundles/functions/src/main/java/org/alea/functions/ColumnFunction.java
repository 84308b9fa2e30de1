package org.alea.functions;

import java.util.Optional;
import java.util.function.IntFunction;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.function.FunctionProvider;
import org.alea.api.value.BlockFunction;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;

/** A function written once, for blocks. A call on fixed arguments is a block of one row, so the two have the same bits. */
abstract class ColumnFunction implements FunctionProvider {
    private final Description description;

    ColumnFunction(String name, String summary, String example, Parameter... parameters) {
        description = Description.of(name, summary, parameters).example(example);
    }

    /** A parameter for one number, which may be NaN. */
    static Parameter number(String name, String summary) {
        return Parameter.number(name, Range.UNCHECKED, summary);
    }

    /** A parameter for a whole vector or matrix, which may hold NaN. */
    static Parameter numbers(String name, String summary) {
        return Parameter.numbers(name, Range.UNCHECKED, summary);
    }

    /** The parameter of a function that takes a matrix as one vector, row after row. */
    static Parameter elements() {
        return numbers("x", "a vector, or a matrix for all its elements");
    }

    static Shape flattened(Shape shape) {
        return shape.rank() > 1 ? Shape.of(shape.size()) : shape;
    }

    /** How many numbers an argument holds; it is refused when they are fewer than {@code least}. */
    static int size(Arguments arguments, String name, int least) {
        int size = arguments.shape(name).size();
        if (size < least) {
            throw new Mistake(name + " must hold at least " + (least == 1 ? "one number" : least + " numbers")
                    + ", but " + (size == 0 ? "is empty" : "holds " + size));
        }
        return size;
    }

    /** The work for arguments that {@link #shape} has accepted. */
    abstract Calculation calculation(Operands operands);

    @Override
    public final Description description() {
        return description;
    }

    @Override
    public Value apply(Arguments arguments) {
        Shape shape = shape(arguments);
        OneRow result = new OneRow(shape.size());
        calculation(new Operands(description, arguments, 1)).run(new double[0][], result, 1);
        return Numbers.of(shape, result.elements());
    }

    @Override
    public final Optional<BlockFunction> onBlocks(Arguments arguments) {
        Calculation calculation = calculation(new Operands(description, arguments, BlockFunction.MAX_ROWS));
        return Optional.of((in, out, count) -> calculation.run(in, element -> out[element], count));
    }

    /** Gathers a fixed result through a single column, since a column for each of ten million elements would not fit. */
    private static final class OneRow implements IntFunction<double[]> {
        private final double[] column = new double[1];
        private final double[] elements;
        private int open = -1;

        OneRow(int size) {
            elements = new double[size];
        }

        @Override
        public double[] apply(int element) {
            keep();
            open = element;
            return column;
        }

        double[] elements() {
            keep();
            return elements;
        }

        private void keep() {
            if (open >= 0) {
                elements[open] = column[0];
            }
        }
    }
}
