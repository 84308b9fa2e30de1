package org.alea.functions;

import org.alea.api.function.FunctionProvider;
import org.osgi.service.component.annotations.Component;

/** Signs and whole parts. */
public final class Rounding {
    private Rounding() {}

    @Component(service = FunctionProvider.class)
    public static final class Abs extends OfOneNumber {
        public Abs() {
            super("abs", "The absolute value", "abs(-2.5)");
        }

        @Override
        void fill(double[] x, double[] out, int count) {
            for (int i = 0; i < count; i++) {
                out[i] = Math.abs(x[i]);
            }
        }
    }

    @Component(service = FunctionProvider.class)
    public static final class Sign extends OfOneNumber {
        public Sign() {
            super("sign", "-1, 0 or 1, as x is negative, zero or positive", "sign(-2.5)");
        }

        @Override
        void fill(double[] x, double[] out, int count) {
            for (int i = 0; i < count; i++) {
                out[i] = Math.signum(x[i]);
            }
        }
    }

    @Component(service = FunctionProvider.class)
    public static final class Floor extends OfOneNumber {
        public Floor() {
            super("floor", "The greatest whole number not above x", "floor(2.7)");
        }

        @Override
        void fill(double[] x, double[] out, int count) {
            for (int i = 0; i < count; i++) {
                out[i] = Math.floor(x[i]);
            }
        }
    }

    @Component(service = FunctionProvider.class)
    public static final class Ceil extends OfOneNumber {
        public Ceil() {
            super("ceil", "The least whole number not below x", "ceil(2.1)");
        }

        @Override
        void fill(double[] x, double[] out, int count) {
            for (int i = 0; i < count; i++) {
                out[i] = Math.ceil(x[i]);
            }
        }
    }

    @Component(service = FunctionProvider.class)
    public static final class Round extends ColumnFunction {
        public Round() {
            super(
                    "round",
                    "The nearest number with so many decimals; a half goes to the even one",
                    "round(3.14159, 2)",
                    number("x", "a number"),
                    number("digits", "decimals to keep; -3 rounds to thousands").byDefault(0));
        }

        @Override
        Calculation calculation(Operands operands) {
            Operand x = operands.get("x");
            Operand digits = operands.get("digits");
            if (digits.isFixed() && operands.arguments().number("digits") == 0) {
                return (in, out, count) -> toWhole(x.column(in, 0, count), out.apply(0), count);
            }
            return (in, out, count) ->
                    toDigits(x.column(in, 0, count), digits.column(in, 0, count), out.apply(0), count);
        }

        private static void toWhole(double[] x, double[] out, int count) {
            for (int i = 0; i < count; i++) {
                out[i] = Math.rint(x[i]);
            }
        }

        private static void toDigits(double[] x, double[] digits, double[] out, int count) {
            double power = 1;
            for (int i = 0; i < count; i++) {
                double places = Math.rint(digits[i]);
                if (i == 0 || digits[i] != digits[i - 1]) {
                    power = StrictMath.pow(10, Math.abs(places));
                }
                out[i] = Double.isNaN(places) ? Double.NaN : rounded(x[i], power, places >= 0);
            }
        }

        /** Scales, rounds and scales back, as NumPy does. From 2^52 on, a double has no fraction to lose. */
        private static double rounded(double x, double power, boolean decimals) {
            double whole = Math.rint(decimals ? x * power : x / power);
            if (whole == 0) {
                return whole;
            }
            if (Math.abs(whole) < 0x1p52) {
                return decimals ? whole / power : whole * power;
            }
            return x;
        }
    }
}
