package org.alea.laws.completion;

import java.util.Arrays;
import org.alea.api.Cancelled;
import org.alea.api.engine.Source;
import org.alea.api.law.Sampler;
import org.alea.laws.numeric.Curve;
import org.alea.laws.numeric.Inverse;
import org.alea.laws.numeric.QuantileLaw;

/**
 * A fast form of a quantile function: a polynomial of degree 5 on each of many equal cells of probability, within 1e-10
 * in probability. A cell that no polynomial fits, as at the ends or around a step, asks the function itself.
 */
final class QuantileTable {
    private static final int CELLS = 1 << 11;
    private static final double TOLERANCE = 2.5e-11;
    private static final double[] NODES = {0, 0.0955, 0.3455, 0.6545, 0.9045, 1};
    private static final int ROW = NODES.length;

    private final Curve quantile;
    private final double[] table = new double[CELLS * ROW];

    QuantileTable(Curve quantile, boolean discrete) {
        this.quantile = quantile;
        QuantileLaw.checkedGrid(quantile);
        for (int cell = 0; cell < CELLS; cell++) {
            Cancelled.check();
            if (cell == 0 || cell == CELLS - 1 || !fit(cell, discrete)) {
                table[cell * ROW] = Double.NaN;
            }
        }
    }

    Sampler sampler(Source source) {
        return (out, count) -> {
            source.uniforms(out, count);
            for (int i = 0; i < count; i++) {
                double place = out[i] * CELLS;
                double start = Math.floor(place);
                double x = polynomial(ROW * (int) start, place - start);
                out[i] = Double.isNaN(x) ? quantile.applyAsDouble(out[i]) : x;
            }
        };
    }

    private double polynomial(int row, double t) {
        double[] c = table;
        return c[row] + t * (c[row + 1] + t * (c[row + 2] + t * (c[row + 3] + t * (c[row + 4] + t * c[row + 5]))));
    }

    private double exact(int cell, double t) {
        return quantile.applyAsDouble((cell + t) / CELLS);
    }

    private boolean fit(int cell, boolean discrete) {
        double first = exact(cell, 0);
        table[cell * ROW] = first;
        if (exact(cell, 1) == first) {
            return true;
        }
        if (discrete) {
            return false;
        }
        double[] x = new double[ROW];
        Arrays.setAll(x, i -> exact(cell, NODES[i]) - first);
        System.arraycopy(Inverse.polynomial(NODES, x), 1, table, cell * ROW + 1, ROW - 1);
        for (int i = 1; i < ROW; i++) {
            double t = (NODES[i - 1] + NODES[i]) / 2;
            double slope = (x[i] - x[i - 1]) / (NODES[i] - NODES[i - 1]) * CELLS;
            double miss = Math.abs(polynomial(cell * ROW, t) - exact(cell, t));
            if (!(slope > 0 && miss <= TOLERANCE * slope + 2 * Math.ulp(first))) {
                return false;
            }
        }
        return true;
    }
}
