package org.alea.estimators.describe;

import java.util.Arrays;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.law.Law;
import org.alea.api.law.Support;

/**
 * A law's standardised moments: a sum of masses, or an integral of its quantile by the tanh-sinh rule (Takahasi and
 * Mori, 1974). They are trusted only if the same rule gives back the law's mean and variance, and the far tails add
 * nothing.
 */
final class StandardMoments {
    private static final double TOLERANCE = 1e-10;
    private static final double STEP = 1.0 / 32;
    /** The last node lies about 1e-100 from its end. */
    private static final int NODES = 160;

    private static final double LAST_MASS = 1e-40;
    private static final int MOST_ATOMS = 1_000_000;

    private final double mean;
    private final double sd;
    private final double[] moments = new double[5];
    /** For each order, the size of what lies at the last nodes. */
    private final double[] edges = new double[5];

    StandardMoments(Law law, double mean, double sd) {
        this.mean = mean;
        this.sd = sd;
        try {
            if (sd > 0 && law.support().kind() == Support.Kind.CONTINUOUS) {
                integrate(law);
            } else if (sd > 0 && law.support().kind() == Support.Kind.WHOLE) {
                sum(law);
            }
        } catch (Mistake refusal) {
            Arrays.fill(moments, Double.NaN);
        }
    }

    /** NaN where it is infinite or cannot be trusted. */
    double of(int order) {
        boolean trusted = Math.abs(moments[0] - 1) < TOLERANCE
                && Math.abs(moments[1]) < TOLERANCE
                && Math.abs(moments[2] - 1) < TOLERANCE
                && edges[order] < TOLERANCE / 100;
        return trusted ? moments[order] : Double.NaN;
    }

    /** Each half on its own, so that the upper tail keeps its digits. */
    private void integrate(Law law) {
        for (int i = -NODES; i <= NODES; i++) {
            Cancelled.check();
            double odds = StrictMath.exp(Math.PI * StrictMath.sinh(i * STEP));
            double p = 0.5 * odds / (1 + odds);
            double weight = STEP * Math.PI * StrictMath.cosh(i * STEP) * p / (1 + odds);
            add(law.quantile(p), weight, i == -NODES);
            add(law.inverseSurvival(p), weight, i == -NODES);
        }
    }

    private void sum(Law law) {
        double first = law.quantile(LAST_MASS);
        double last = law.inverseSurvival(LAST_MASS);
        if (last - first < MOST_ATOMS) {
            for (int i = 0; i <= last - first; i++) {
                Cancelled.check();
                add(first + i, law.mass(first + i), false);
            }
            add(first, LAST_MASS, true);
            add(last, LAST_MASS, true);
        }
    }

    private void add(double x, double weight, boolean atEdge) {
        double term = weight;
        for (int order = 0; order < moments.length; order++) {
            moments[order] += term;
            edges[order] += atEdge ? Math.abs(term) : 0;
            term *= (x - mean) / sd;
        }
    }
}
