package org.alea.laws.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A density integrated to 1e-8 or better over what a {@link Glance} finds, with no care for the digits of its tails. */
public final class DensitySketch implements Shortcut {
    private static final double PANEL_ERROR = 1e-10;
    private static final double TOTAL_ERROR = 1e-8;
    private static final int MAX_PANELS = 2000;

    private final Curve density;
    private final List<Piece> pieces = new ArrayList<>();
    private double total;
    private double error;

    private DensitySketch(Curve density, double min, double max, boolean dense) {
        this.density = density;
        Glance glance = new Glance(density, min, max, dense);
        List<double[]> open = glance.stretches();
        if (!open.isEmpty()) {
            addEnd(glance, 0, min, glance.first());
            addEnd(glance, 1, max, glance.last());
        }
        while (!open.isEmpty() && pieces.size() + open.size() < MAX_PANELS) {
            open = refine(open);
        }
        if (!open.isEmpty() || !(total > 0 && Double.isFinite(total) && error <= TOTAL_ERROR * total)) {
            total = Double.NaN;
        }
        pieces.sort(Comparator.comparingDouble(Piece::low));
    }

    /** The law whose density is proportional to a function. */
    public static Shortcut of(Curve function, double min, double max) {
        DensitySketch sketch = new DensitySketch(function, min, max, true);
        return Double.isNaN(sketch.total) ? NONE : sketch;
    }

    /** A density that must integrate to 1, which proves that a first, sparse look has missed nothing. */
    public static Shortcut ofNormalised(Curve density, double min, double max) {
        DensitySketch sketch = new DensitySketch(density, min, max, false);
        if (Math.abs(sketch.total - 1) <= TOTAL_ERROR) {
            return sketch;
        }
        sketch = new DensitySketch(density, min, max, true);
        return Math.abs(sketch.total - 1) <= DensityLaw.NEAR_ONE ? sketch : NONE;
    }

    @Override
    public double quantile(double p) {
        double left = p * total;
        for (Piece piece : pieces) {
            if (left <= piece.mass()) {
                return piece instanceof Piece.Power power
                        ? power.reaching(left)
                        : CdfRoot.solve(
                                x -> piece.below(x) / total,
                                left / total,
                                piece.low(),
                                0,
                                piece.high(),
                                piece.mass() / total);
            }
            left -= piece.mass();
        }
        return Double.NaN;
    }

    @Override
    public double cdf(double x) {
        double below = 0;
        for (Piece piece : pieces) {
            below += x >= piece.high() ? piece.mass() : x > piece.low() ? piece.below(x) : 0;
        }
        return Math.min(1, below / total);
    }

    /** Continues the density as a power law from the outermost point to its bound. */
    private void addEnd(Glance glance, int end, double bound, double edge) {
        double origin = Double.isFinite(bound) ? bound : 0;
        if (!glance.isEmptyAt(end, Math.abs(edge - origin))) {
            Piece.Power power = Piece.Power.fit(density, origin, edge - origin, Double.isFinite(bound) ? 2 : 0.5);
            boolean integrable = Double.isFinite(bound) ? power.power() > 1e-3 : power.power() < -1e-3;
            total += integrable ? power.mass() : Double.NaN;
            error += power.error();
            pieces.add(power);
        }
    }

    /** Fits all the open stretches from one block of values, and gives the halves of those that did not fit. */
    private List<double[]> refine(List<double[]> open) {
        int size = Chebyshev.POINTS;
        double[] x = new double[open.size() * size];
        for (int i = 0; i < open.size(); i++) {
            System.arraycopy(Chebyshev.points(open.get(i)[0], open.get(i)[1]), 0, x, i * size, size);
        }
        double[] f = density.at(x);
        for (double value : f) {
            if (!(value >= 0 && Double.isFinite(value))) {
                total = Double.NaN;
                return List.of();
            }
        }
        Chebyshev[] fits = new Chebyshev[open.size()];
        double whole = total;
        for (int i = 0; i < fits.length; i++) {
            fits[i] = new Chebyshev(Arrays.copyOfRange(f, i * size, (i + 1) * size));
            whole += fits[i].mean() * (open.get(i)[1] - open.get(i)[0]);
        }
        List<double[]> halves = new ArrayList<>();
        for (int i = 0; i < fits.length; i++) {
            double low = open.get(i)[0];
            double high = open.get(i)[1];
            double middle = low + (high - low) / 2;
            double slack = fits[i].error() * (high - low);
            if (slack > PANEL_ERROR * whole && middle > low && middle < high) {
                halves.add(new double[] {low, middle});
                halves.add(new double[] {middle, high});
            } else {
                double mass = Math.max(0, fits[i].mean()) * (high - low);
                pieces.add(new Piece.Panel(low, high, mass, slack, fits[i].antiderivative(), false, 0));
                total += mass;
                error += slack;
            }
        }
        return halves;
    }
}
