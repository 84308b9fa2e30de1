package org.alea.laws.numeric;

import java.util.function.DoubleUnaryOperator;
import org.alea.api.law.NoFormula;

/** The derivative of a function that never falls, by Richardson's extrapolation of one-sided differences. */
public final class Slope {
    private static final int ORDERS = 6;

    private Slope() {}

    /** The slope at x from whichever side gives more digits, with steps that stay between the bounds. */
    public static double of(DoubleUnaryOperator function, double x, double min, double max, double scale) {
        double value = function.applyAsDouble(x);
        double best = Double.NaN;
        double leastError = Double.POSITIVE_INFINITY;
        for (int side = 1; side >= -1; side -= 2) {
            double step = Math.scalb(1.0, Math.getExponent(Math.min(scale, side > 0 ? max - x : x - min) / 2));
            double[] row = new double[ORDERS];
            for (int n = 0; n < 60 && step > 4 * Math.ulp(x); n++, step /= 2) {
                double[] previous = row.clone();
                double next = x + side * step;
                row[0] = (function.applyAsDouble(next) - value) / (next - x);
                for (int k = 1; k <= Math.min(n, ORDERS - 1); k++) {
                    row[k] = row[k - 1] + (row[k - 1] - previous[k - 1]) / ((1 << k) - 1);
                }
                double error = Math.abs(row[ORDERS - 1] - previous[ORDERS - 1]) + 8 * Math.ulp(value) / step;
                // A long step that looked right is dropped once a shorter one contradicts it.
                boolean contradicts = Math.abs(row[ORDERS - 1] - best) > 1e6 * (error + leastError);
                if (n >= ORDERS && (error < leastError || (contradicts && error < 1e-6 * row[ORDERS - 1]))) {
                    leastError = error;
                    best = row[ORDERS - 1];
                }
            }
        }
        if (!(leastError <= 1e-6 * Math.abs(best) + 1e-10 / scale)) {
            throw new NoFormula("density at this point");
        }
        return best > leastError ? best : 0;
    }
}
