package org.alea.functions;

import java.util.ArrayList;
import java.util.List;
import org.alea.api.Arguments;
import org.alea.api.Mistake;
import org.alea.api.function.FunctionProvider;
import org.alea.api.value.Shape;
import org.alea.kernels.Arithmetic;
import org.osgi.service.component.annotations.Component;

/** The least and the greatest. A NaN among the numbers gives NaN. */
public final class Extremes {
    private Extremes() {}

    @Component(service = FunctionProvider.class)
    public static final class Min extends Extreme {
        public Min() {
            super(
                    "min",
                    "The least element of one vector; of several arguments, the least element by element",
                    "min([3, -1, 2], 0)");
        }

        @Override
        void choose(double[] a, double[] b, double[] out, int count) {
            Arithmetic.min(a, b, out, count);
        }

        @Override
        void choose(double[] a, double b, double[] out, int count) {
            Arithmetic.min(a, b, out, count);
        }
    }

    @Component(service = FunctionProvider.class)
    public static final class Max extends Extreme {
        public Max() {
            super(
                    "max",
                    "The greatest element of one vector; of several arguments, the greatest element by element",
                    "max([3, -1, 2], 0)");
        }

        @Override
        void choose(double[] a, double[] b, double[] out, int count) {
            Arithmetic.max(a, b, out, count);
        }

        @Override
        void choose(double[] a, double b, double[] out, int count) {
            Arithmetic.max(a, b, out, count);
        }
    }

    abstract static class Extreme extends ColumnFunction {
        Extreme(String name, String summary, String example) {
            super(
                    name,
                    summary,
                    example,
                    numbers("x", "one vector, or several numbers and vectors").repeated());
        }

        abstract void choose(double[] a, double[] b, double[] out, int count);

        abstract void choose(double[] a, double b, double[] out, int count);

        @Override
        public Shape shape(Arguments arguments) {
            List<Operand> all = new Operands(description(), arguments, 0).all("x");
            if (all.size() > 1) {
                return commonShape(all);
            }
            if (all.get(0).shape().size() == 0) {
                throw new Mistake("x must hold at least one number, but is empty");
            }
            return Shape.SCALAR;
        }

        @Override
        Calculation calculation(Operands operands) {
            List<Operand> all = new ArrayList<>(operands.all("x"));
            if (all.size() == 1) {
                return within(all.get(0));
            }
            // The order changes no bit, and with a random argument first no constant needs a column.
            all.sort((a, b) -> Boolean.compare(a.isFixed(), b.isFixed()));
            return across(all.toArray(new Operand[0]), commonShape(all).size());
        }

        private Calculation within(Operand x) {
            int size = x.shape().size();
            return (in, out, count) -> {
                double[] best = out.apply(0);
                System.arraycopy(x.column(in, 0, count), 0, best, 0, count);
                for (int k = 1; k < size; k++) {
                    choose(best, x.column(in, k, count), best, count);
                }
            };
        }

        private Calculation across(Operand[] all, int size) {
            return (in, out, count) -> {
                for (int k = 0; k < size; k++) {
                    double[] result = out.apply(k);
                    double[] best = all[0].column(in, stretched(all[0], k), count);
                    for (int j = 1; j < all.length; j++) {
                        Operand next = all[j];
                        if (next.isFixed()) {
                            choose(best, next.at(in, stretched(next, k), 0), result, count);
                        } else {
                            choose(best, next.column(in, stretched(next, k), count), result, count);
                        }
                        best = result;
                    }
                }
            };
        }

        private static int stretched(Operand x, int element) {
            return x.shape().rank() == 0 ? 0 : element;
        }

        private static Shape commonShape(List<Operand> all) {
            Shape common = Shape.SCALAR;
            for (Operand operand : all) {
                Shape shape = operand.shape();
                if (common.rank() == 0) {
                    common = shape;
                } else if (shape.rank() > 0 && !shape.equals(common)) {
                    throw new Mistake(
                            "several arguments are compared element by element and must have the same shape, but one is "
                                    + common + " and another is " + shape);
                }
            }
            return common;
        }
    }
}
