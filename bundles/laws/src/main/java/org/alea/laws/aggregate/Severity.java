package org.alea.laws.aggregate;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.alea.laws.numeric.AtomWalk;
import org.apache.commons.numbers.core.Sum;

/** The law of one amount, as a grid needs it: where it starts, its atoms and their unit, and its discretisation. */
final class Severity {
    private static final double NEGLECTED = 1e-26;
    private static final int PROBES = 64;

    private final Law law;
    private final double least;
    private final double[] atoms;
    private final double[] masses;
    private final boolean listed;
    private final double unit;

    Severity(Law law) {
        this.law = law;
        Support support = law.support();
        boolean whole = support.kind() == Support.Kind.WHOLE;
        least = support.min() == 0 && !(law.cdf(law.quantile(0.5) / 2) < NEGLECTED) ? 0 : law.quantile(NEGLECTED);
        int limit = whole ? 1 << 15 : 1 << 21;
        double[] all =
                support.isDiscrete() ? AtomWalk.of(law, NEGLECTED).limit(limit).toArray() : new double[0];
        listed = all.length > 0 && all.length < limit;
        atoms = listed ? all : support.kind() == Support.Kind.MIXED ? probe(law) : new double[0];
        masses = Arrays.stream(atoms).map(law::mass).toArray();
        unit = whole && !listed ? 1 : Unit.of(atoms);
    }

    /** An atom that no probe meets is spread over its cell, and shows there as roughness. */
    private static double[] probe(Law law) {
        DoubleStream body =
                DoubleStream.iterate(0, p -> p <= 1, p -> p + 1.0 / PROBES).map(law::quantile);
        DoubleStream tails = DoubleStream.iterate(1.0 / PROBES, p -> p > 1e-8, p -> p / 2)
                .flatMap(p -> DoubleStream.of(0, law.quantile(p), law.inverseSurvival(p)));
        return DoubleStream.concat(body, tails)
                .map(x -> x + 0.0)
                .distinct()
                .filter(x -> Double.isFinite(x) && law.mass(x) > 0)
                .sorted()
                .toArray();
    }

    /** Amounts below this are too rare to count. */
    double least() {
        return least;
    }

    /** What every atom is a multiple of, or 0. */
    double unit() {
        return unit;
    }

    boolean isDiscrete() {
        return law.support().isDiscrete();
    }

    boolean hasAtomsOffZero() {
        return isDiscrete() || Arrays.stream(atoms).anyMatch(x -> x != 0);
    }

    /** The size of an ordinary amount that is not 0. */
    double scale() {
        double above = law.survival(0);
        return above > 0 ? law.inverseSurvival(above / 2) : -law.quantile(law.cdf(-Double.MIN_NORMAL) / 2);
    }

    /** The node at which the amounts start, in steps from 0. */
    double first(double step) {
        return Math.floor(Unit.snapped(least / step));
    }

    /**
     * The survival function at each node from the first, once each value is shared between its two nodes so as to keep
     * its mean. That is the mean of the true survival function over each cell.
     */
    double[] survival(double step, int cells) {
        double first = first(step);
        if (!listed) {
            return CellMeans.of(law, first, step, cells);
        }
        double[] survival = new double[cells];
        Sum above = Sum.create();
        for (int cell = cells - 1, atom = atoms.length - 1; cell >= 0; cell--) {
            double inside = 0;
            double share = 0;
            for (; atom >= 0; atom--) {
                double place = Unit.snapped(atoms[atom] / step) - first - cell;
                if (place < 0) {
                    break;
                }
                if (place >= 1) {
                    above.add(masses[atom]);
                } else {
                    inside += masses[atom];
                    share += masses[atom] * place;
                }
            }
            survival[cell] = above.getAsDouble() + share;
            above.add(inside);
        }
        return survival;
    }

    /** As {@link #survival}, where only the atoms count and all other amounts lie at infinity. They must be on nodes. */
    double[] survivalOfAtoms(double step, int cells) {
        double[] survival = new double[cells];
        double first = first(step);
        double left = 1;
        for (int cell = 0, atom = 0; cell < cells; cell++) {
            while (atom < atoms.length && Math.rint(atoms[atom] / step) - first <= cell) {
                left -= masses[atom++];
            }
            survival[cell] = left;
        }
        return survival;
    }
}
