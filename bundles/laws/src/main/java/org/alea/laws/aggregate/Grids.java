package org.alea.laws.aggregate;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.alea.api.law.Law;

/**
 * Chooses the grids for each figure, and keeps them for the next. A grid of level k is 2^k units wide, and the level
 * follows from the point asked about alone, so an answer never depends on what was asked before.
 */
final class Grids {
    /** Refinement stops at this relative error. */
    private static final double TARGET = 1e-6;

    private static final int COARSEST = 13;
    private static final int FINEST = 20;
    private static final int FINEST_EXACT = 22;
    private static final int NARROWEST_EXACT = 12;
    private static final int MAX_MOVES = 300;

    private final Count count;
    private final Severity severity;
    private final Floor floor;
    private final double atZero;
    private final double unit;
    private final double typicalCount;
    private final Map<Integer, SoftReference<Grid>> made = new HashMap<>();

    Grids(Law counts, Count count, Severity severity, double atZero) {
        this.count = count;
        this.severity = severity;
        this.atZero = atZero;
        typicalCount = counts.quantile(0.5);
        floor = Floor.of(count, counts.support(), typicalCount, severity);
        unit = severity.unit() > 0 ? severity.unit() : 1;
    }

    Severity severity() {
        return severity;
    }

    double floor() {
        return floor.value();
    }

    /** The level of the narrowest grids that reach x. */
    int level(double x) {
        double reach = Math.max(x - floor.value(), 1e-6 * Math.abs(floor.value()));
        int level = Math.getExponent(Math.max(Grid.PADDING * reach, floor.narrowest()) / unit) + 1;
        return Math.max(level, isLattice() ? NARROWEST_EXACT : -900);
    }

    /** The level for the point whose survival is p, found on coarse grids. */
    int levelOfTail(double p) {
        int bits = typicalCount > 1e6 ? 19 : typicalCount > 1e4 ? 16 : COARSEST;
        int level = level(floor.value() + 8 * severity.scale() * Math.sqrt(1 + typicalCount));
        for (int move = 0; move < MAX_MOVES && level < 1000; move++) {
            Grid grid = grid(level, isLattice() ? Math.min(level, bits) : bits);
            double x = grid.inverseSurvival(p).value();
            int better = Double.isNaN(x) ? level + Math.min(8, 1 + move / 2) : level(x + 2 * grid.step());
            if (!Double.isNaN(x) && better >= level - 1) {
                return better;
            }
            level = better;
        }
        return level;
    }

    /** Whether the atoms of the sum lie on the nodes of the finest grid of this level. */
    boolean resolvesAtoms(int level) {
        return severity.unit() > 0 && level <= (isLattice() ? FINEST_EXACT : FINEST);
    }

    /**
     * Reads a figure on ever finer grids. The error of spreading the amounts falls as the square of the step, so
     * Richardson's extrapolation is tried too. The result has the least error seen, all of it given as noise.
     *
     * @param scale for a value, what its error is to be small beside
     */
    Reading refine(int level, Function<Grid, Reading> figure, DoubleUnaryOperator scale) {
        if (level >= 1000) {
            return Reading.OFF_GRID;
        }
        if (isLattice() && resolvesAtoms(level)) {
            return figure.apply(grid(level, level));
        }
        Reading best = new Reading(Double.NaN, Double.POSITIVE_INFINITY, 0);
        double before = Double.NaN;
        double changeBefore = Double.NaN;
        int coarsest = resolvesAtoms(level) ? Math.max(COARSEST, Math.min(level, FINEST - 2)) : COARSEST;
        for (int bits = coarsest; bits <= FINEST; bits++) {
            Reading reading = figure.apply(grid(level, bits));
            double change = reading.value() - before;
            double plain = Math.max(Math.abs(change), Math.abs(changeBefore) / 4);
            double extrapolated = Math.abs(4 * change - changeBefore) / 3;
            double error = Math.min(plain, extrapolated) + reading.noise() + reading.roughness();
            if (error < best.noise()) {
                best = new Reading(reading.value() + (extrapolated < plain ? change / 3 : 0), error, 0);
            }
            if (best.noise() <= TARGET * scale.applyAsDouble(best.value()) || plain < reading.noise() / 4) {
                break;
            }
            before = reading.value();
            changeBefore = change;
        }
        return best;
    }

    /** The grid of a level with the longest step that has the atoms on its nodes. */
    Grid aligned(int level) {
        return grid(level, isLattice() ? level : Math.max(COARSEST, level));
    }

    private boolean isLattice() {
        return severity.isDiscrete() && severity.unit() > 0;
    }

    private synchronized Grid grid(int level, int bits) {
        int key = level * Integer.SIZE + bits;
        SoftReference<Grid> kept = made.get(key);
        Grid grid = kept == null ? null : kept.get();
        if (grid == null) {
            grid = new Grid(count, severity, floor, atZero, Math.scalb(unit, level - bits), 1 << bits);
            made.put(key, new SoftReference<>(grid));
        }
        return grid;
    }
}
