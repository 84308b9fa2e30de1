package org.alea.functions;

/** A function of one number, as a loop over a column. */
abstract class OfOneNumber extends ColumnFunction {
    OfOneNumber(String name, String summary, String example) {
        super(name, summary, example, number("x", "a number"));
    }

    abstract void fill(double[] x, double[] out, int count);

    @Override
    final Calculation calculation(Operands operands) {
        Operand x = operands.get("x");
        return (in, out, count) -> fill(x.column(in, 0, count), out.apply(0), count);
    }

    /** For a function that costs so much more than a call that a loop of its own would gain nothing. */
    abstract static class Costly extends OfOneNumber {
        Costly(String name, String summary, String example) {
            super(name, summary, example);
        }

        abstract double at(double x);

        @Override
        final void fill(double[] x, double[] out, int count) {
            for (int i = 0; i < count; i++) {
                out[i] = at(x[i]);
            }
        }
    }
}
