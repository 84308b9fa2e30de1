package org.alea.laws.copula;

import org.alea.kernels.Exp;
import org.alea.kernels.Log;

/** Functions that keep their digits near 0, made from the kernels, since StrictMath's are native calls on JDK 17. */
final class NearOne {
    private NearOne() {}

    /** exp(x) - 1, to 14 digits. */
    static double expm1(double x) {
        return Math.abs(x) > 0x1p-6
                ? Exp.of(x) - 1
                : x
                        * (1
                                + x
                                        * (1.0 / 2
                                                + x
                                                        * (1.0 / 6
                                                                + x
                                                                        * (1.0 / 24
                                                                                + x
                                                                                        * (1.0 / 120
                                                                                                + x
                                                                                                        * (1.0 / 720
                                                                                                                + x
                                                                                                                        / 5040))))));
    }

    /** ln(1 + x) for a finite x. The quotient undoes the rounding of the sum. */
    static double log1p(double x) {
        double sum = 1 + x;
        return sum == 1 ? x : Log.of(sum) * (x / (sum - 1));
    }
}
