package org.alea.language.program;

import org.alea.kernels.Arithmetic;
import org.alea.kernels.Logic;

/** The operators on two numbers. Constants and columns give the same bits. */
public enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    POWER,
    LESS,
    LESS_OR_EQUAL,
    GREATER,
    GREATER_OR_EQUAL,
    EQUAL,
    NOT_EQUAL;

    /** Whole powers up to this are multiplied out, which is far quicker and errs by under 8 ulp. */
    private static final int SMALL_POWER = 8;

    public static Operator of(String symbol) {
        return switch (symbol) {
            case "+" -> ADD;
            case "-" -> SUBTRACT;
            case "*" -> MULTIPLY;
            case "/" -> DIVIDE;
            case "%" -> REMAINDER;
            case "^" -> POWER;
            case "<" -> LESS;
            case "<=" -> LESS_OR_EQUAL;
            case ">" -> GREATER;
            case ">=" -> GREATER_OR_EQUAL;
            case "==" -> EQUAL;
            case "!=" -> NOT_EQUAL;
            default -> throw new IllegalArgumentException(symbol);
        };
    }

    public double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> remainder(a, b);
            case POWER -> power(a, b);
            case LESS -> truth(a < b, a, b);
            case LESS_OR_EQUAL -> truth(a <= b, a, b);
            case GREATER -> truth(a > b, a, b);
            case GREATER_OR_EQUAL -> truth(a >= b, a, b);
            case EQUAL -> truth(a == b, a, b);
            case NOT_EQUAL -> truth(a != b, a, b);
        };
    }

    void apply(double[] a, double[] b, double[] out, int count) {
        switch (this) {
            case ADD -> Arithmetic.add(a, b, out, count);
            case SUBTRACT -> Arithmetic.subtract(a, b, out, count);
            case MULTIPLY -> Arithmetic.multiply(a, b, out, count);
            case DIVIDE -> Arithmetic.divide(a, b, out, count);
            case LESS -> Logic.less(a, b, out, count);
            case LESS_OR_EQUAL -> Logic.lessOrEqual(a, b, out, count);
            case GREATER -> Logic.less(b, a, out, count);
            case GREATER_OR_EQUAL -> Logic.lessOrEqual(b, a, out, count);
            case EQUAL -> Logic.equal(a, b, out, count);
            case NOT_EQUAL -> Logic.notEqual(a, b, out, count);
            case REMAINDER, POWER -> {
                for (int i = 0; i < count; i++) {
                    out[i] = this == POWER ? power(a[i], b[i]) : remainder(a[i], b[i]);
                }
            }
        }
    }

    private static double truth(boolean holds, double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
    }

    /** Has the sign of the divisor, as in R and NumPy. */
    private static double remainder(double a, double b) {
        double truncated = a % b;
        return truncated != 0 && (truncated < 0) != (b < 0) ? truncated + b : truncated + 0.0;
    }

    static boolean isSmallPower(double exponent) {
        return exponent >= 2 && exponent <= SMALL_POWER && exponent == Math.rint(exponent);
    }

    private static double power(double base, double exponent) {
        if (isSmallPower(exponent)) {
            double product = base;
            for (int i = 1; i < exponent; i++) {
                product *= base;
            }
            return product;
        }
        if (exponent == 0.5) {
            return Math.sqrt(base);
        }
        return base == 1 && Double.isInfinite(exponent) ? 1 : StrictMath.pow(base, exponent);
    }
}
