package org.alea.functions;

import static org.alea.functions.Calls.call;
import static org.alea.functions.Calls.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.alea.api.value.Scalar;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberFunctionsTest {
    /** References from mpmath at 40 digits. */
    @ParameterizedTest
    @CsvSource({
        "sqrt, 2, 1.4142135623730951",
        "exp, 1, 2.718281828459045",
        "exp, -700, 9.85967654375977e-305",
        "expm1, 1e-10, 1.00000000005e-10",
        "log, 10, 2.302585092994046",
        "ln, 0.3, -1.2039728043259361",
        "log10, 7, 0.8450980400142568",
        "log1p, 1e-10, 9.999999999500001e-11",
        "sin, 10000000000.0, -0.4875060250875107",
        "cos, 2, -0.4161468365471424",
        "tan, 2, -2.185039863261519",
        "asin, 0.3, 0.3046926540153975",
        "acos, 0.3, 1.2661036727794992",
        "atan, 3, 1.2490457723982544",
        "sinh, 0.3, 0.3045202934471426",
        "cosh, 3, 10.067661995777765",
        "tanh, 0.3, 0.2913126124515909",
        "gamma, 0.5, 1.772453850905516",
        "gamma, -2.5, -0.9453087204829419",
        "gamma, 170.5, 5.56209241456e+305",
        "lgamma, 1000, 5905.220423209181",
        "lgamma, -2.5, -0.056243716497674054",
        "lgamma, -0.5, 1.2655121234846454",
        "lgamma, 1e-200, 460.51701859880916",
        "erf, 1, 0.8427007929497149",
        "erf, -1e-09, -1.1283791670955127e-09"
    })
    void agreesWithMpmath(String name, double x, double expected) {
        assertThat(number(name, x)).isCloseTo(expected, withinPercentage(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "abs, -2, 2",
        "sign, -3, -1",
        "sign, 0, 0",
        "floor, -2.5, -3",
        "ceil, -2.5, -2",
        "round, 2.5, 2",
        "round, 3.5, 4",
        "log, -1, NaN",
        "log, 0, -Infinity",
        "sqrt, -1, NaN",
        "gamma, 6, 120",
        "gamma, 0, Infinity",
        "gamma, -1, NaN",
        "gamma, 172, Infinity",
        "gamma, -Infinity, NaN",
        "lgamma, -3, Infinity",
        "lgamma, 0, Infinity",
        "lgamma, 1, 0",
        "lgamma, 1e308, Infinity",
        "lgamma, NaN, NaN",
        "gamma, NaN, NaN",
        "erf, NaN, NaN",
        "erf, -Infinity, -1"
    })
    void isExactAtEdges(String name, double x, double expected) {
        assertThat(call(name, x)).isEqualTo(Scalar.of(expected));
    }

    @ParameterizedTest
    @CsvSource({
        "round, 3.14159, 2, 3.14",
        "round, 0.125, 2, 0.12",
        "round, 2500, -3, 2000",
        "round, 1e300, 20, 1e300",
        "round, 0, 400, 0",
        "round, 5, -400, 0",
        "round, 5, NaN, NaN",
        "log, 1000, 10, 3",
        "log, 125, 5, 3",
        "log, 0.125, 2, -3",
        "log, 2, -1, NaN",
        "atan2, 1, -1, 2.356194490192345"
    })
    void takesASecondNumber(String name, double x, double y, double expected) {
        assertThat(call(name, x, y)).isEqualTo(Scalar.of(expected));
    }
}
