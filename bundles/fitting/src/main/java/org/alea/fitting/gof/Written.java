package org.alea.fitting.gof;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as a user would have typed them, the same on every JDK. */
final class Written {
    private Written() {}

    /** With at most 15 digits, which gives back any decimal of that length. */
    static BigDecimal decimal(double finite) {
        return new BigDecimal(finite).round(new MathContext(15)).stripTrailingZeros();
    }

    static String number(double x) {
        if (Double.isInfinite(x)) {
            return x > 0 ? "inf" : "-inf";
        }
        BigDecimal decimal = decimal(x);
        return Math.abs(x) < 1e15 && decimal.scale() <= 0
                ? decimal.toPlainString()
                : decimal.toString().replace("E+", "e").replace('E', 'e');
    }
}
