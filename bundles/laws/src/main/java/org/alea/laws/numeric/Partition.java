package org.alea.laws.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.value.Scalar;
import org.jspecify.annotations.Nullable;

/** Cuts a density into pieces, each right to 1e-14 of the whole and, where it can be, to 1e-12 of its own tail. */
final class Partition {
    private static final int MAX_PIECES = 60_000;
    private static final int PIECES_FOR_TAILS = 16_000;
    private static final int CUTS_FOR_TAILS = 10;

    /** How many doubles beside a pole are too few for quadrature. */
    private static final int POLE_ZONE = 1024;

    private final Survey density;
    private final double min;
    private final double max;
    private List<Piece> pieces = new ArrayList<>();

    private Partition(Survey density, double min, double max) {
        this.density = density;
        this.min = min;
        this.max = max;
    }

    static List<Piece> of(Survey density, double min, double max) {
        Partition partition = new Partition(density, min, max);
        partition.start();
        boolean changed = true;
        while (changed && partition.pieces.size() < MAX_PIECES) {
            changed = partition.refine();
        }
        partition.check();
        return partition.pieces;
    }

    private void start() {
        NavigableSet<Double> anchors = new TreeSet<>(List.of(min + 0.0, max + 0.0, Doubles.clamp(0, min, max) + 0.0));
        density.peaks().stream().filter(x -> Math.abs(x) > 1e-290).forEach(anchors::add);
        NavigableSet<Double> edges = new TreeSet<>(anchors);
        edges.addAll(density.troughs());
        for (int exponent = -1000; exponent <= 1000; exponent += Math.abs(exponent) < 40 ? 1 : 4) {
            edges.add(Math.scalb(1.0, exponent));
            edges.add(-Math.scalb(1.0, exponent));
        }
        List<Piece.Power> powers = new ArrayList<>();
        for (double anchor : anchors) {
            for (int side = -1; side <= 1; side += 2) {
                Piece.Power power =
                        Double.isFinite(anchor) ? pole(anchor, side) : anchor * side > 0 ? tail(side) : null;
                if (power != null) {
                    powers.add(power);
                }
            }
        }
        for (int step = 0; step < 56; step += 2) {
            edges.add(Doubles.clamp(min + Math.scalb(Math.ulp(min), step), min, max));
            edges.add(Doubles.clamp(max - Math.scalb(Math.ulp(max), step), min, max));
        }
        edges.removeIf(x -> !(x >= min && x <= max && Math.abs(x) <= Grid.HORIZON));
        for (Piece.Power power : powers) {
            edges.subSet(power.low(), false, power.high(), false).clear();
            edges.add(power.edge());
            edges.add(power.power() > 0 ? power.origin() : power.edge());
        }
        pieces.addAll(powers);
        double low = edges.first();
        for (double high : edges) {
            double from = low;
            if (high > low && powers.stream().noneMatch(power -> power.low() <= from && high <= power.high())) {
                pieces.add(panel(low, high, 0));
            }
            low = high;
        }
        pieces.sort(Comparator.comparingDouble(Piece::low));
    }

    /** The power law on one side of a point, if the density grows without bound there. */
    private Piece.@Nullable Power pole(double anchor, int side) {
        double reach = side * Math.max(POLE_ZONE * Math.ulp(anchor), 4 / Grid.HORIZON);
        double far = anchor + 32 * reach;
        if (!(far > min && far < max)) {
            return null;
        }
        double height = density.applyAsDouble(anchor + reach);
        if (!(density.applyAsDouble(anchor + reach / 4) > 1.01 * height && density.applyAsDouble(far) > 0)) {
            return null;
        }
        // The highest finite value lies beside the pole, not on it.
        Piece.Power best = Piece.Power.fit(density, anchor, reach, 4);
        for (double origin : new double[] {Math.nextDown(anchor), Math.nextUp(anchor)}) {
            Piece.Power other = Piece.Power.fit(density, origin, reach, 4);
            best = anchor != 0 && origin > min && origin < max && other.error() < best.error() ? other : best;
        }
        if (!(best.power() > 1e-9)) {
            throw notIntegrable("near x = " + Scalar.of(anchor));
        }
        return best;
    }

    /** The power law that continues a tail from where its formula overflows or underflows. */
    private Piece.@Nullable Power tail(int side) {
        double least = Math.max(density.scaled(1e-290), 1e-305);
        for (double x = side * Grid.HORIZON; Math.abs(x) > 1e3 && x / 256 > min && x / 256 < max; x /= 2) {
            double height = density.applyAsDouble(x);
            if (height > least) {
                Piece.Power power = Piece.Power.fit(density, 0, x / 2, 0.25);
                boolean pastPeak = !(side > 0
                                ? density.peaks().tailSet(x / 64)
                                : density.peaks().headSet(x / 64))
                        .isEmpty();
                // This near, a density that stops short or has only just peaked ends there in truth.
                if (Math.abs(x) < 1e30 && (height > 1e20 * least || pastPeak)) {
                    return null;
                }
                if (power.power() > -1e-9) {
                    throw notIntegrable("towards " + (side > 0 ? "inf" : "-inf"));
                }
                return power.error() < 0.1 * power.mass() ? power : null;
            }
        }
        return null;
    }

    private static Mistake notIntegrable(String place) {
        return new Mistake("the density is not integrable: its integral is infinite " + place);
    }

    private Piece.Panel panel(double low, double high, int extraCuts) {
        double[] x = Chebyshev.points(low, high);
        double[] f = density.at(x);
        double width = high - low;
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (double value : f) {
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
        double doubles = width / Math.ulp(Math.max(-low, high));
        boolean indivisible = Math.nextUp(low) == high || width <= 1 / Grid.HORIZON;
        if (indivisible) {
            Arrays.fill(f, least);
        }
        Chebyshev fit = new Chebyshev(doubles > 200 && doubles < 1e14 ? unrounded(x, f) : f);
        double mass = Math.max(0, fit.mean()) * width;
        boolean ragged = least == 0 && most > 0 && !indivisible;
        return new Piece.Panel(
                low, high, mass, indivisible ? 0 : fit.error() * width, fit.antiderivative(), ragged, extraCuts);
    }

    /** Far from 0 the points are rounded visibly; Newton's form carries their values to where they should have been. */
    private static double[] unrounded(double[] x, double[] f) {
        int last = Chebyshev.DEGREE;
        double[] t = new double[x.length];
        for (int i = 0; i <= last; i++) {
            t[i] = (x[i] - x[0]) / (x[last] - x[0]);
        }
        double[] differences = f.clone();
        for (int order = 1; order <= last; order++) {
            for (int i = last; i >= order; i--) {
                differences[i] = (differences[i] - differences[i - 1]) / (t[i] - t[i - order]);
            }
        }
        double[] moved = new double[f.length];
        for (int i = 0; i <= last; i++) {
            double value = 0;
            double slope = 0;
            for (int k = last; k >= 0; k--) {
                slope = slope * (Chebyshev.share(i) - t[k]) + value;
                value = value * (t[i] - t[k]) + differences[k];
            }
            moved[i] = f[i] + slope * (Chebyshev.share(i) - t[i]);
        }
        return moved;
    }

    private boolean refine() {
        double[] above = new double[pieces.size() + 1];
        for (int i = pieces.size() - 1; i >= 0; i--) {
            above[i] = above[i + 1] + pieces.get(i).mass();
        }
        List<Piece> finer = new ArrayList<>();
        double below = 0;
        double underflow = Math.max(1e-320, density.scaled(1e-320));
        for (int i = 0; i < pieces.size(); i++) {
            Cancelled.check();
            Piece piece = pieces.get(i);
            below += piece.mass();
            boolean needed = piece.error() > 1e-14 * above[0];
            boolean forTail = piece.error() > Math.max(1e-305, 1e-12 * Math.min(below, above[i]))
                    && piece.error() > underflow * (piece.high() - piece.low())
                    && pieces.size() < PIECES_FOR_TAILS;
            if (piece instanceof Piece.Panel panel
                    && (needed
                            || (panel.ragged() && panel.mass() > 1e-30 * above[0])
                            || (forTail && panel.extraCuts() < CUTS_FOR_TAILS))) {
                double cut = Doubles.cut(panel.low(), panel.high());
                int extraCuts = panel.extraCuts() + (needed ? 0 : 1);
                finer.add(panel(panel.low(), cut, extraCuts));
                finer.add(panel(cut, panel.high(), extraCuts));
            } else {
                finer.add(piece);
            }
        }
        boolean changed = finer.size() > pieces.size();
        pieces = finer;
        return changed;
    }

    private void check() {
        double mass = 0;
        double error = 0;
        Piece worst = pieces.get(0);
        for (Piece piece : pieces) {
            mass += piece.mass();
            error += piece.error();
            worst = piece.error() > worst.error() ? piece : worst;
        }
        if (error <= 2e-10 * mass && mass > 0 && Double.isFinite(mass)) {
            return;
        }
        if (mass == 0) {
            throw new Mistake("no mass was found: the density is above 0 only at single points");
        }
        if (worst instanceof Piece.Power power) {
            throw new Mistake("the density is not integrable, or too nearly so to be integrated to 1e-10, near x = "
                    + Scalar.of(power.power() > 0 ? power.origin() : power.edge()));
        }
        throw Survey.tooUneven(worst.low());
    }
}
