package org.alea.fitting.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A cost as a function of the parameters that are not held, in coordinates that range over the whole line. */
final class Slice {
    private static final int MOST_RESCALINGS = 60;

    private final ToDoubleFunction<double[]> cost;
    private final double[] base;
    private final int[] moving;
    private final List<Axis> axes;

    Slice(PinnedFamily family, ToDoubleFunction<double[]> cost, double[] base, Set<Integer> held) {
        this.cost = cost;
        this.base = base;
        this.moving =
                IntStream.range(0, base.length).filter(i -> !held.contains(i)).toArray();
        this.axes = Arrays.stream(moving)
                .mapToObj(i -> Axis.of(family.unknowns().get(i).range()))
                .toList();
    }

    Axis axis(int i) {
        return axes.get(i);
    }

    /** The place of a coordinate among the free parameters. */
    int parameter(int i) {
        return moving[i];
    }

    double[] origin() {
        return IntStream.range(0, moving.length)
                .mapToDouble(i -> axis(i).coordinate(base[moving[i]]))
                .toArray();
    }

    double[] theta(double[] t) {
        double[] theta = base.clone();
        for (int i = 0; i < t.length; i++) {
            theta[moving[i]] = axis(i).value(t[i]);
        }
        return theta;
    }

    double at(double[] t) {
        double value = cost.applyAsDouble(theta(t));
        return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
    }

    /** A step along one coordinate that changes the cost by roughly {@code change}: this frees a search from units. */
    double step(double[] t, double here, int i, double change) {
        boolean linear = axis(i).isLinear();
        double step = linear && t[i] != 0 ? 0.03 * Math.abs(t[i]) : 0.03;
        boolean shrunk = false;
        for (int tries = 0; tries < MOST_RESCALINGS; tries++) {
            double up = Math.abs(at(shifted(t, i, step)) - here);
            double down = Math.abs(at(shifted(t, i, -step)) - here);
            double seen = Double.isFinite(up + down) ? Math.max(up, down) : Math.min(up, down);
            if (!(seen < 4 * change)) {
                step /= 4;
                shrunk = true;
            } else if (seen < change / 4 && !shrunk && (linear || step < 0.4)) {
                step *= 4;
            } else {
                break;
            }
        }
        return step;
    }

    static double[] shifted(double[] t, int i, double by) {
        double[] moved = t.clone();
        moved[i] += by;
        return moved;
    }

    /** {@code t + times * direction}. */
    static double[] along(double[] t, double times, double[] direction) {
        double[] moved = t.clone();
        for (int i = 0; i < t.length; i++) {
            moved[i] += times * direction[i];
        }
        return moved;
    }
}
