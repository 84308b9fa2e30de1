package org.alea.fitting.gof;

import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.law.Law;
import org.alea.kernels.Log;

/** The three distances between a sample's cdf and that of a continuous law. */
record Distances(double ks, double cramerVonMises, double andersonDarling) {
    /** Above this cdf, one minus it would lose more than a digit of the upper tail. */
    private static final double UPPER_TAIL = 0.9;

    static Distances of(double[] sorted, Law law) {
        int n = sorted.length;
        double widest = 0;
        double squares = 1 / (12.0 * n);
        double weighted = 0;
        for (int i = 0; i < n; i++) {
            double below = law.cdf(sorted[i]);
            double above = below > UPPER_TAIL ? law.survival(sorted[i]) : 1 - below;
            if (!(below >= 0 && above >= 0)) {
                throw new Mistake("the law's cdf at " + Written.number(sorted[i]) + " is no probability");
            }
            double middle = (i + 0.5) / n;
            double gap = below - middle;
            widest = Math.max(widest, Math.abs(gap));
            squares += gap * gap;
            // Taking the 1 off each term keeps the sum small, so that millions of terms lose no digits.
            weighted -= 1 + 2 * (middle * Log.of(below) + (1 - middle) * Log.of(above));
            if (i % 1024 == 0) {
                Cancelled.check();
            }
        }
        return new Distances(widest + 0.5 / n, squares, weighted);
    }
}
