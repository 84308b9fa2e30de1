package org.alea.functions;

import org.alea.api.Arguments;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.function.FunctionProvider;
import org.alea.api.value.Shape;
import org.alea.kernels.Arithmetic;
import org.osgi.service.component.annotations.Component;

/** Products and lengths of vectors and matrices. */
public final class LinearAlgebra {
    private LinearAlgebra() {}

    @Component(service = FunctionProvider.class)
    public static final class Dot extends ColumnFunction {
        public Dot() {
            super(
                    "dot",
                    "The inner product of two vectors, or the product with a matrix",
                    "dot([1, 2, 3], [4, 5, 6])",
                    numbers("a", "a vector or matrix"),
                    numbers("b", "a vector or matrix"));
        }

        @Override
        public Shape shape(Arguments arguments) {
            Shape a = side(arguments, "a");
            Shape b = side(arguments, "b");
            int inner = a.length(a.rank() - 1);
            if (inner != b.length(0)) {
                throw new Mistake("a is " + a + ", so b must have " + inner + (b.rank() == 1 ? " elements" : " rows")
                        + ", but is " + b);
            }
            return a.rank() == 1 ? b.element() : b.element().times(a.length(0));
        }

        private static Shape side(Arguments arguments, String name) {
            Shape shape = arguments.shape(name);
            if (shape.rank() != 1 && shape.rank() != 2) {
                throw new Mistake(name + " must be a vector or matrix, but is " + shape
                        + (shape.rank() == 0 ? "; multiply by a number with *" : ""));
            }
            return shape;
        }

        @Override
        Calculation calculation(Operands operands) {
            Operand a = operands.get("a");
            Operand b = operands.get("b");
            int inner = b.shape().length(0);
            int width = b.shape().element().size();
            int size = shape(operands.arguments()).size();
            RunningSum sum = new RunningSum(operands);
            double[] product = operands.column();
            return (in, out, count) -> {
                for (int element = 0; element < size; element++) {
                    Cancelled.check();
                    int left = element / width * inner;
                    int right = element % width;
                    sum.clear(count);
                    for (int k = 0; k < inner; k++) {
                        Arithmetic.multiply(
                                a.column(in, left + k, count), b.column(in, right + k * width, count), product, count);
                        sum.add(product, count);
                    }
                    sum.read(out.apply(element), count);
                }
            };
        }
    }

    @Component(service = FunctionProvider.class)
    public static final class Norm extends ColumnFunction {
        public Norm() {
            super("norm", "The Euclidean length: the root of the sum of squares", "norm([3, 4])", elements());
        }

        @Override
        Calculation calculation(Operands operands) {
            Operand x = operands.get("x");
            int size = x.shape().size();
            RunningSum sum = new RunningSum(operands);
            double[] square = operands.column();
            return (in, out, count) -> {
                double[] norm = out.apply(0);
                sum.clear(count);
                for (int k = 0; k < size; k++) {
                    double[] column = x.column(in, k, count);
                    Arithmetic.multiply(column, column, square, count);
                    sum.add(square, count);
                }
                sum.read(norm, count);
                Arithmetic.sqrt(norm, norm, count);
                for (int i = 0; i < count; i++) {
                    if (norm[i] < 0x1p-480 || norm[i] == Double.POSITIVE_INFINITY) {
                        norm[i] = rescaled(x, in, i, norm[i] < 1 ? 0x1p600 : 0x1p-600);
                    }
                }
            };
        }

        /** For a row whose squares overflow or underflow. A power of two scales without rounding. */
        private static double rescaled(Operand x, double[][] in, int row, double scale) {
            double squares = 0;
            for (int k = 0, size = x.shape().size(); k < size; k++) {
                double scaled = x.at(in, k, row) * scale;
                squares += scaled * scaled;
            }
            return Math.sqrt(squares) / scale;
        }
    }
}
