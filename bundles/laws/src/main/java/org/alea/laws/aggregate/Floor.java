package org.alea.laws.aggregate;

import org.alea.api.law.NoFormula;
import org.alea.api.law.Support;

/**
 * Where a sum's grids start. With many amounts that is far above 0: by Chernoff's bound, P(S &le; a) is at most
 * e^(t a) E[e^(-t S)] for any rate t, and the rate that gives the highest a is searched for.
 *
 * @param value the sum is below this with a probability of 1e-20 at most
 * @param narrowest the narrowest grid on which what lies below stays negligible, though the tilt magnifies it
 * @param amounts where the floor is the least sum, the number of amounts in it; otherwise NaN
 */
record Floor(double value, double narrowest, double amounts) {
    private static final double DEPTH = 46;
    private static final int CELLS = 1 << 15;
    private static final int MAX_STEPS = 60;

    static Floor of(Count count, Support counts, double typicalCount, Severity severity) {
        double least = severity.least();
        double amounts = least < 0 ? counts.max() : count.least();
        double narrowest = 4 * Math.max(0, -least);
        Floor hard = new Floor(least == 0 ? 0 : amounts * least, narrowest, amounts);
        if (least >= 0 && typicalCount < DEPTH) {
            return hard;
        }
        double rate = 4 / (Math.max(severity.scale(), -least / 4) * Math.sqrt(1 + typicalCount));
        double best = bound(count, severity, rate);
        for (double factor : new double[] {0.5, 2}) {
            for (int step = 0; step < MAX_STEPS; step++) {
                double next = bound(count, severity, rate * factor);
                if (!(next > best + 1 / rate) && best > Double.NEGATIVE_INFINITY) {
                    break;
                }
                best = next;
                rate *= factor;
            }
        }
        if (!Double.isFinite(Math.max(best, hard.value))) {
            throw new NoFormula("functions, since its lower tail is too heavy");
        }
        boolean gains = best > hard.value + 8 / rate;
        return gains ? new Floor(best, Math.max(narrowest, Grid.TILT / rate), Double.NaN) : hard;
    }

    /** The first node of a grid, in steps from 0. */
    double first(Severity severity, double step) {
        return Double.isNaN(amounts) ? Math.floor(value / step) : amounts * severity.first(step);
    }

    /** Spreading and capping the amounts can only raise E[e^(-t S)], so the bound holds for the true law. */
    private static double bound(Count count, Severity severity, double rate) {
        double step = Math.scalb(1.0, -Math.getExponent(rate) - 11);
        double[] survival = severity.survival(step, CELLS);
        double decay = StrictMath.exp(-rate * step);
        double sum = 0;
        for (int j = CELLS - 1; j >= 0; j--) {
            sum = sum * decay + survival[j];
        }
        double logLaplace = StrictMath.log1p(StrictMath.expm1(-rate * step) * sum) - rate * step * severity.first(step);
        double bound = -(count.log(logLaplace) + DEPTH) / rate;
        return Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
    }
}
