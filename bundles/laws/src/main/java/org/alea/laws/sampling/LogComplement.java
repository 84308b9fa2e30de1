package org.alea.laws.sampling;

import org.alea.kernels.Arithmetic;
import org.alea.kernels.Log;
import org.alea.laws.special.BinomialMass;

/** The block form of {@link BinomialMass#logOfComplement}. */
public final class LogComplement {

    private LogComplement() {}

    /** ln(1 - p) for each p from 0 to 1. {@code out} is another array than {@code p}. */
    public static void of(double[] p, double[] out, int count) {
        Arithmetic.subtract(1, p, out, count);
        Log.of(out, out, count);
        for (int i = 0; i < count; i++) {
            double q = 1 - p[i];
            // The added term changes no q but 0, where it keeps the correction from being 0 / 0.
            out[i] += (1 - q - p[i]) / (q + Double.MIN_NORMAL);
        }
    }
}
