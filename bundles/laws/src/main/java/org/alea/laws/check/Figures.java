package org.alea.laws.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.alea.api.value.Scalar;

/** Numbers as a finding shows them. */
final class Figures {
    private Figures() {}

    /** Enough digits to show any disagreement that fails a check. */
    static String of(double x) {
        return rounded(x, 10);
    }

    /** A place on the axis: short, unless rounding would move it to or from a whole number. */
    static String place(double x) {
        return Math.abs(x - Math.rint(x)) <= 1e-5 * Math.abs(x) && Math.abs(x) < 0x1p53 ? exact(x) : rounded(x, 6);
    }

    static String exact(double x) {
        return Scalar.of(x).toString();
    }

    static String rounded(double x, int digits) {
        return exact(
                Double.isFinite(x)
                        ? new BigDecimal(x).round(new MathContext(digits)).doubleValue()
                        : x);
    }

    static String count(long n) {
        return String.format(Locale.ROOT, "%,d", n);
    }
}
