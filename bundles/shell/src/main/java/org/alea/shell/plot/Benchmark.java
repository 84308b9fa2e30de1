package org.alea.shell.plot;

import java.util.function.DoubleUnaryOperator;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.law.Law;

/** A law that a sample is compared with, and its name for the legend. */
public record Benchmark(String label, Law law) {
    /** The second colour of the palette, since the sample has the first. */
    static final int COLOUR = 1;

    /**
     * A figure of the law at each point. Where the law cannot resolve one there is a gap, as NaN; if it has none at all,
     * its reason is thrown.
     */
    double[] at(double[] points, DoubleUnaryOperator figure) {
        double[] figures = new double[points.length];
        int refused = 0;
        for (int i = 0; i < points.length; i++) {
            Cancelled.check();
            try {
                figures[i] = figure.applyAsDouble(points[i]);
            } catch (Mistake mistake) {
                if (++refused == points.length) {
                    throw new Mistake("cannot draw " + label + ": " + mistake.getMessage(), mistake);
                }
                figures[i] = Double.NaN;
            }
        }
        return figures;
    }
}
