package org.alea.laws.aggregate;

import java.util.Arrays;
import org.alea.api.Cancelled;
import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.api.law.Support;

/**
 * The mean of a survival function over each cell of a grid. Where one quartic fits a run of cells, it stands in for the
 * law, so a million cells cost some thousands of the law's values. Jumps and kinks are closed in on by halving.
 */
final class CellMeans {
    private static final double SMOOTH = 1e-9;
    private static final int MAX_PANELS = 4_000_000;
    private static final double[] GAUSS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

    private final Law law;
    private final boolean whole;
    private final double first;
    private final double step;
    private final double[] means;
    private int panels;

    private CellMeans(Law law, double first, double step, int cells) {
        this.law = law;
        this.first = first;
        this.step = step;
        whole = law.support().kind() == Support.Kind.WHOLE;
        means = new double[cells];
    }

    /** The cells start at {@code first} steps from 0. Their number is a power of two. */
    static double[] of(Law law, double first, double step, int cells) {
        CellMeans grid = new CellMeans(law, first, step, cells);
        grid.add(0, cells, grid.at(0), grid.at(cells / 2.0), grid.at(cells));
        return grid.means;
    }

    /** At a step of a law on the whole numbers, the middle of the step: a smooth curve through those has the same area. */
    private double at(double cell) {
        double x = (first + cell) * step;
        return whole && x == Math.rint(x) ? (law.survival(x - 1) + law.survival(x)) / 2 : law.survival(x);
    }

    private void add(double from, double width, double left, double middle, double right) {
        Cancelled.check();
        if (++panels > MAX_PANELS) {
            throw new NoFormula("functions, since its severity has too many steps");
        }
        if (left < 1e-30) {
            return;
        }
        if (whole && width * step <= 4 && (width <= 1 || step <= 1)) {
            addSteps(from, width);
            return;
        }
        double second = at(from + width / 4);
        double fourth = at(from + 3 * width / 4);
        double d1 = second - left;
        double d2 = (middle - second) - d1;
        double d3 = (fourth - 2 * middle + second) - d2;
        double d4 = (right - 3 * fourth + 3 * middle - second) - d3;
        // Within one cell, a survival function that is 1 - cdf must not be chased into its rounding.
        boolean fits = Math.abs(d4) <= SMOOTH * left + (width <= 1 && left > 1e-13 ? 2e-15 : 0);
        if (!fits && width > 0x1p-50 * from && width > 0x1p-200) {
            add(from, width / 2, left, second, middle);
            add(from + width / 2, width / 2, middle, fourth, right);
        } else if (width <= 1) {
            means[(int) from] += width * (7 * (left + right) + 32 * (second + fourth) + 12 * middle) / 90;
        } else {
            for (int cell = 0; cell < width; cell++) {
                double sum = 0;
                for (int node = 0; node < GAUSS.length; node++) {
                    double t = 4 * (cell + GAUSS[node]) / width;
                    sum += (node == 1 ? 8 : 5) * t * (d1 + (t - 1) / 2 * (d2 + (t - 2) / 3 * (d3 + (t - 3) / 4 * d4)));
                }
                means[(int) from + cell] = left + sum / 18;
            }
        }
    }

    private void addSteps(double from, double width) {
        double stride = Math.min(width, 1 / step);
        for (int k = 0; k * stride < width; k++) {
            double cell = from + k * stride;
            double survival = law.survival((first + cell) * step);
            if (stride > 1) {
                Arrays.fill(means, (int) cell, (int) (cell + stride), survival);
            } else {
                means[(int) cell] += stride * survival;
            }
        }
    }
}
