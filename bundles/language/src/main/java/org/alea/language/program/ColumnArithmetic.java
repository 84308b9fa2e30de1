package org.alea.language.program;

import org.alea.api.value.BlockFunction;
import org.alea.kernels.Arithmetic;
import org.alea.kernels.Logic;
import org.jspecify.annotations.Nullable;

/** Adds operators to a graph, in the cheapest form that leaves every bit as it would be. */
public record ColumnArithmetic(Graph graph) {
    private static final Operation SELECT =
            Operation.total((in, out, count) -> Logic.select(in[0], in[1], in[2], out[0], count));

    public Column apply(Operator operator, Column a, Column b) {
        if (a.isConstant() && b.isConstant()) {
            return Column.of(operator.apply(a.value(), b.value()));
        }
        Column special = b.isConstant()
                ? withConstant(operator, a, b.value())
                : a.isConstant() ? constantWith(operator, a.value(), b) : null;
        return special != null
                ? special
                : graph.compute(Operation.total((in, out, count) -> operator.apply(in[0], in[1], out[0], count)), a, b);
    }

    /** {@code a} where the test is true, {@code b} where it is false, and NaN where it is NaN. */
    public Column select(Column test, Column a, Column b) {
        if (test.isConstant()) {
            return Double.isNaN(test.value()) ? test : test.value() != 0 ? a : b;
        }
        return graph.compute(SELECT, test, a, b);
    }

    private @Nullable Column withConstant(Operator operator, Column x, double c) {
        return switch (operator) {
            case ADD -> shifted(x, c);
            case SUBTRACT -> shifted(x, -c);
            case MULTIPLY -> graph.compute(new Scale(c), x);
            case DIVIDE -> unary(x, (in, out, count) -> Arithmetic.divide(in[0], c, out[0], count));
            case POWER -> raised(x, c);
            default -> null;
        };
    }

    private @Nullable Column constantWith(Operator operator, double c, Column x) {
        return switch (operator) {
            case ADD, MULTIPLY -> withConstant(operator, x, c);
            case SUBTRACT -> unary(x, (in, out, count) -> Arithmetic.subtract(c, in[0], out[0], count));
            case DIVIDE -> unary(x, (in, out, count) -> Arithmetic.divide(c, in[0], out[0], count));
            default -> null;
        };
    }

    private Column shifted(Column x, double shift) {
        Instruction before = x.definition();
        if (before != null && before.operation instanceof Scale scale) {
            double factor = scale.factor();
            return unary(before.in.get(0), (in, out, count) -> Arithmetic.affine(in[0], factor, shift, out[0], count));
        }
        return unary(x, (in, out, count) -> Arithmetic.add(in[0], shift, out[0], count));
    }

    private @Nullable Column raised(Column x, double exponent) {
        if (Operator.isSmallPower(exponent)) {
            Column product = x;
            for (int i = 1; i < exponent; i++) {
                product = apply(Operator.MULTIPLY, product, x);
            }
            return product;
        }
        return exponent == 0.5 ? unary(x, (in, out, count) -> Arithmetic.sqrt(in[0], out[0], count)) : null;
    }

    private Column unary(Column x, BlockFunction kernel) {
        return graph.compute(Operation.total(kernel), x);
    }

    private record Scale(double factor) implements Operation {

        @Override
        public Step open(double[][] in, double[][] out, Machine machine) {
            return count -> {
                Arithmetic.multiply(in[0], factor, out[0], count);
                return count;
            };
        }

        @Override
        public boolean isTotal() {
            return true;
        }
    }
}
