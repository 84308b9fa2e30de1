package org.alea.laws.numeric;

import java.util.stream.DoubleStream;
import org.alea.api.Cancelled;
import org.alea.api.law.Law;
import org.alea.api.law.Support;

/** Lists the values of a discrete law in increasing order. Their probabilities are the law's {@code mass}. */
public final class AtomWalk {
    /** Laws allow a quantile this much rounding, so a smaller step in probability finds the same value again. */
    private static final double LEAST_STEP = 0x1p-44;

    private AtomWalk() {}

    /** The values from {@code min} to {@code max}, both included, found as they are read: the stream may not end. */
    public static DoubleStream between(Law law, double min, double max) {
        return DoubleStream.iterate(
                after(law, Math.nextDown(min)), x -> x <= max && Double.isFinite(x), x -> after(law, x));
    }

    /** All the values but those in either tail beyond a probability of {@code neglected}. */
    public static DoubleStream of(Law law, double neglected) {
        return between(law, law.quantile(neglected), law.inverseSurvival(neglected));
    }

    /**
     * The least value above x, or infinity. Unless it is the next whole number, a value is passed over whose
     * probability is under 1e-13 of the tail that it lies in.
     */
    public static double after(Law law, double x) {
        Cancelled.check();
        Support support = law.support();
        if (x >= support.max()) {
            return Double.POSITIVE_INFINITY;
        }
        double near = x < support.min() ? support.min() : Math.floor(x) + 1;
        if ((x < support.min() || support.kind() == Support.Kind.WHOLE) && near > x && law.mass(near) > 0) {
            return near;
        }
        double below = law.cdf(x);
        double above = below < 0.5 ? 1 : law.survival(x);
        if (above == 0) {
            return Double.POSITIVE_INFINITY;
        }
        for (double step = LEAST_STEP; step < 1; step *= 16) {
            double next = below < 0.5
                    ? law.quantile(Math.max(Double.MIN_NORMAL, below * (1 + step)))
                    : law.inverseSurvival(above * (1 - step));
            if (next > x) {
                return next;
            }
        }
        return Doubles.least(x, support.max(), y -> below < 0.5 ? law.cdf(y) > below : law.survival(y) < above);
    }
}
