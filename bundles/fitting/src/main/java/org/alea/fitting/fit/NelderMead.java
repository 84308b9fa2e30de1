package org.alea.fitting.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The simplex search of Nelder and Mead, restarted until it gains no more. It needs no smoothness, and bears infinite costs. */
final class NelderMead {
    private static final int MOVES_PER_COORDINATE = 150;

    private final Slice slice;
    private final List<Vertex> simplex = new ArrayList<>();

    private NelderMead(Slice slice) {
        this.slice = slice;
    }

    /**
     * The parameters of least cost.
     *
     * @param reach the change in cost across the first simplex
     * @param tolerance a change in cost that is too small to matter
     */
    static double[] minimise(Slice slice, double reach, double tolerance, int mostRuns) {
        NelderMead search = new NelderMead(slice);
        Vertex best = search.vertex(slice.origin());
        double change = reach;
        for (int run = 0; run < mostRuns && best.t.length > 0 && Double.isFinite(best.cost); run++) {
            Vertex next = search.run(best, change, tolerance + 1e-14 * Math.abs(best.cost));
            double gain = best.cost - next.cost;
            best = next;
            if (gain <= 10 * tolerance) {
                break;
            }
            change = Math.min(reach, gain);
        }
        return slice.theta(best.t);
    }

    private Vertex run(Vertex from, double reach, double tolerance) {
        int k = from.t.length;
        simplex.clear();
        simplex.add(from);
        for (int i = 0; i < k; i++) {
            double step = slice.step(from.t, from.cost, i, reach);
            Vertex up = vertex(Slice.shifted(from.t, i, step));
            simplex.add(Double.isFinite(up.cost) ? up : vertex(Slice.shifted(from.t, i, -step)));
        }
        for (int moves = 0; ; moves++) {
            simplex.sort(Comparator.comparingDouble(vertex -> vertex.cost));
            if (moves == MOVES_PER_COORDINATE * k || simplex.get(k).cost - simplex.get(0).cost <= tolerance) {
                return simplex.get(0);
            }
            move(k);
        }
    }

    private void move(int k) {
        Vertex best = simplex.get(0);
        Vertex worst = simplex.get(k);
        double[] toCentre = new double[k];
        for (int i = 0; i < k; i++) {
            toCentre = Slice.along(toCentre, 1.0 / k, Slice.along(simplex.get(i).t, -1, worst.t));
        }
        Vertex next = vertex(Slice.along(worst.t, 2, toCentre));
        if (next.cost < best.cost) {
            Vertex further = vertex(Slice.along(worst.t, 3, toCentre));
            next = further.cost < next.cost ? further : next;
        } else if (next.cost >= simplex.get(k - 1).cost) {
            double toBeat = Math.min(next.cost, worst.cost);
            next = vertex(Slice.along(worst.t, next.cost < worst.cost ? 1.5 : 0.5, toCentre));
            if (next.cost >= toBeat) {
                for (int i = 1; i <= k; i++) {
                    simplex.set(i, vertex(Slice.along(best.t, 0.5, Slice.along(simplex.get(i).t, -1, best.t))));
                }
                return;
            }
        }
        simplex.set(k, next);
    }

    private Vertex vertex(double[] t) {
        return new Vertex(t, slice.at(t));
    }

    private static final class Vertex {
        final double[] t;
        final double cost;

        Vertex(double[] t, double cost) {
            this.t = t;
            this.cost = cost;
        }
    }
}
