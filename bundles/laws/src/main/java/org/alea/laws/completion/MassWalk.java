package org.alea.laws.completion;

import org.alea.laws.numeric.DensityLaw;
import org.alea.laws.numeric.Shortcut;

/** One quantile of a law on whole numbers, by adding its masses from the least value until they are seen to sum to 1. */
record MassWalk(Written written) implements Shortcut {
    private static final int MAX_TERMS = 1 << 16;
    private static final int LONG_TAIL = 512;

    @Override
    public double quantile(double p) {
        double min = written.support().min();
        double found = Double.NaN;
        double sum = 0;
        for (int n = 1; n <= MAX_TERMS && Double.isFinite(min); n++) {
            double k = min + (n - 1);
            double mass = written.density(k);
            sum += mass;
            if (!(mass >= 0 && sum <= 1 + DensityLaw.NEAR_ONE) || (sum == 0 && n > LONG_TAIL)) {
                break;
            }
            found = Double.isNaN(found) && sum >= p * (1 - 0x1p-47) ? k : found;
            boolean ended = k >= written.support().max() || mass < 1e-9;
            boolean whole = (ended && sum >= 1 - DensityLaw.NEAR_ONE)
                    || (n >= LONG_TAIL && Integer.bitCount(n) == 1 && tailMakesOne(n, mass, sum));
            if (whole && !Double.isNaN(found)) {
                return found;
            }
        }
        return Double.NaN;
    }

    /** Whether the masses after the first n, continued as a power law, are what the sum still lacks. */
    private boolean tailMakesOne(int n, double mass, double sum) {
        double halfway = written.density(written.support().min() + (n >> 1) - 1);
        double rest = mass * n / (StrictMath.log(halfway / mass) / StrictMath.log(2) - 1);
        return rest > 0 && rest < 0.05 && Math.abs(sum + rest - 1) <= 0.02 * rest;
    }
}
