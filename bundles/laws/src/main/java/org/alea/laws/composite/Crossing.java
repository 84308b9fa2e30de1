package org.alea.laws.composite;

import java.util.function.DoubleUnaryOperator;
import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.alea.laws.numeric.Doubles;

/** The quantile of any law, atoms and gaps included, by halving the doubles of its support. */
final class Crossing {
    private Crossing() {}

    /**
     * The least x at which {@code excess} is not negative. An atom that misses by the rounding of p reaches it, so that
     * the quantile of an atom's own cdf is the atom.
     *
     * @param excess how far the tail at x is past p, growing with x
     */
    static double of(Law law, double p, DoubleUnaryOperator excess) {
        Support support = law.support();
        double low = Math.nextDown(support.min());
        if (support.kind() != Support.Kind.CONTINUOUS) {
            double nearer = Math.min(p, 1 - p);
            double rounding = Math.min(nearer / 4, 0x1p-48 * nearer + Math.ulp(p));
            double atom = Doubles.least(low, support.max(), x -> excess.applyAsDouble(x) >= -rounding);
            if (support.isDiscrete() || law.mass(atom) > 0) {
                return atom;
            }
        }
        return Doubles.least(low, support.max(), x -> excess.applyAsDouble(x) >= 0);
    }
}
