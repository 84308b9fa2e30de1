package org.alea.laws.aggregate;

import org.apache.commons.numbers.core.Sum;

/**
 * A sum's law on equally spaced nodes. Its survival function is kept in two parts: steps, from the atoms that lie on
 * nodes, and a smooth rest, whose value at a node stands for the middle of the cell that follows.
 */
final class Grid {
    static final double TILT = 28;

    /** Figures are read in the first quarter of a grid, where undoing the tilt magnifies rounding by e^7 at most. */
    static final int PADDING = 4;

    /** Nodes below the floor, so that every reading has neighbours. */
    private static final int MARGIN = 4;

    private final double step;
    private final double first;
    private final int size;
    private final double[] total;
    private final double[] steps;
    private final double[] areas;
    private final double noise;
    private final double neglected;
    private final boolean exact;

    Grid(Count count, Severity severity, Floor floor, double atZero, double step, int size) {
        this.step = step;
        this.size = size;
        first = floor.first(severity, step) - MARGIN;
        int kept = size / PADDING + size / 16;
        Inversion inversion = new Inversion(count, size, severity.first(step), first);
        total = inversion.survival(severity.survival(step, size), kept);
        boolean onNodes = step <= severity.unit();
        exact = onNodes && severity.isDiscrete();
        if (exact) {
            steps = total;
        } else if (onNodes) {
            steps = inversion.survival(severity.survivalOfAtoms(step, size), kept);
        } else {
            steps = new double[kept];
            for (int j = 0; j < kept && first + j < 0; j++) {
                steps[j] = atZero;
            }
        }
        noise = inversion.noise();
        neglected = count.neglected() + 1e-24;
        areas = new double[kept];
        Sum area = Sum.create();
        for (int j = 1; j < kept; j++) {
            areas[j] = area.add(total[j - 1]).getAsDouble();
        }
    }

    double step() {
        return step;
    }

    Reading survival(double x) {
        double place = place(x);
        if (!isInside(place)) {
            return Reading.OFF_GRID;
        }
        return new Reading(steps[(int) place] + smooth(place), noise(place), roughness(place));
    }

    /** The atom at x, which is on a node. */
    Reading mass(double x) {
        double place = place(x);
        return isInside(place)
                ? new Reading(steps[(int) place - 1] - steps[(int) place], 2 * noise(place), 0)
                : Reading.OFF_GRID;
    }

    Reading density(double x) {
        double place = place(x);
        if (!isInside(place)) {
            return Reading.OFF_GRID;
        }
        double fall = smooth(place - 0.5) - smooth(place + 0.5);
        return new Reading(fall / step, noise(place) / step, roughness(place) / step);
    }

    /** E[min(S, x)]. The severity's quadrature has an error that every grid shares, so it counts as noise. */
    Reading limitedMean(double x) {
        double place = place(x);
        if (!isInside(place)) {
            return Reading.OFF_GRID;
        }
        int j = (int) place;
        double t = place - j;
        double bend = t * (1 - t) / 2 * (rest(j - 1) - rest(j + 1)) / 2;
        double value = (first + areas[j] + t * total[j] + bend) * step;
        double error = noise(place) * Math.min(place, size / TILT) * step + (exact ? 1e-15 : 1e-12) * Math.abs(value);
        return new Reading(value, error, roughness(place) * step);
    }

    /** The least x whose survival is at most p. */
    Reading inverseSurvival(double p) {
        int j = MARGIN - 1;
        while (isInside(j) && !(total[j] <= p + (exact ? noise(j) : 0))) {
            j++;
        }
        if (!isInside(j + 1)) {
            return Reading.OFF_GRID;
        }
        double node = (first + j) * step;
        boolean resolved = noise(j) <= 1e-3 * Math.min(p, 1 - p);
        if (exact || (steps[j - 1] + smooth(j) > p + noise(j) && steps[j] + smooth(j) <= p)) {
            return new Reading(node, resolved ? 0 : Double.POSITIVE_INFINITY, 0);
        }
        double low = j - 1;
        double high = j + 1;
        for (int halving = 0; halving < 40; halving++) {
            double middle = (low + high) / 2;
            if (steps[(int) middle] + smooth(middle) <= p) {
                high = middle;
            } else {
                low = middle;
            }
        }
        double fall = Math.abs(total[j - 1] - total[j]);
        return new Reading(
                (first + high) * step,
                resolved ? noise(j) / fall * step : Double.POSITIVE_INFINITY,
                Math.min(1, roughness(high) / fall) * step);
    }

    private double place(double x) {
        return Unit.snapped(x / step) - first;
    }

    private boolean isInside(double place) {
        return place >= MARGIN - 1 && place < total.length - MARGIN;
    }

    private double noise(double place) {
        return noise * StrictMath.exp(TILT * place / size) + 4 * Math.ulp(total[(int) place]) + neglected;
    }

    private double rest(int j) {
        return total[Math.max(0, j)] - steps[Math.max(0, j)];
    }

    /** The cubic through the four nearest middles of cells. */
    private double smooth(double place) {
        int j = (int) (place - 0.5);
        double t = place - 0.5 - j;
        double d1 = rest(j + 1) - rest(j);
        double d2 = d1 - (rest(j) - rest(j - 1));
        return rest(j) + t * (d1 + (t - 1) / 2 * (d2 + (t + 1) / 3 * thirdDifference(j)));
    }

    private double roughness(double place) {
        int j = (int) (place - 0.5);
        return Math.max(Math.abs(thirdDifference(j)), Math.abs(thirdDifference(j + 1))) / 2;
    }

    private double thirdDifference(int j) {
        return rest(j + 2) - rest(j - 1) - 3 * (rest(j + 1) - rest(j));
    }
}
