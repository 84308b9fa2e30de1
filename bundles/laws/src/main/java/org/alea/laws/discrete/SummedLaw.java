package org.alea.laws.discrete;

import org.alea.kernels.Exp;
import org.alea.laws.family.Tail;
import org.alea.laws.family.WholeLaw;

/**
 * A law whose tails have no formula, and whose masses turn at most once. A tail is summed outwards: term by term where
 * the masses change quickly or an end of the support is near, and elsewhere in long panels by {@link GramRule}. So a
 * tail takes a few thousand terms at most, however many numbers it spans.
 */
abstract class SummedLaw extends WholeLaw {
    private static final double NEGLIGIBLE = 0x1p-56;

    /** How far the log mass may change along a panel, and sag at its middle, for the rule to keep every digit. */
    private static final double MAX_CHANGE = 8;

    private static final double MAX_SAG = 0.5;

    /** Up to here, one minus a tail loses at most a digit. */
    private static final double MAX_COMPLEMENTED = 0.9;

    SummedLaw(double min, double max, String method) {
        super(min, max, method);
    }

    /**
     * The log mass at k + offset, continued smoothly between the whole numbers. The offset comes apart from k so that
     * a large k does not round it; it is a fraction only at 64 or more from the ends of the support.
     */
    abstract double logMass(double k, double offset);

    @Override
    protected final double logMass(double k) {
        return support().min() == support().max() ? 0 : logMass(k, 0);
    }

    @Override
    protected final double lowerTail(double k) {
        return tail(k, Tail.LOWER);
    }

    @Override
    protected final double upperTail(double k) {
        return tail(k, Tail.UPPER);
    }

    private double tail(double k, Tail tail) {
        Tail outer = k < mean() ? Tail.LOWER : Tail.UPPER;
        double sum = sum(k, outer);
        return tail == outer ? sum : sum <= MAX_COMPLEMENTED ? 1 - sum : sum(k, tail);
    }

    private double sum(double cut, Tail tail) {
        int direction = -tail.sign();
        double end = tail == Tail.LOWER ? support().min() : support().max();
        double endMass = Double.isFinite(end) ? Exp.of(logMass(end, 0)) : 0;
        double k = tail == Tail.LOWER ? cut : cut + 1;
        double previous = -INFINITY;
        double sum = 0;
        while (k != end) {
            double log = logMass(k, 0);
            // No endless tail here is heavier than 1/k over 40 e-folds, so 64 k times its first mass bounds it.
            double reach = Double.isFinite(end) ? Math.abs(end - k) + 1 : 64 * (k + 1);
            double mass = Exp.of(log);
            if (log <= previous && !(Math.max(mass, endMass) * reach > NEGLIGIBLE * sum)) {
                return Math.min(1, sum);
            }
            double length = panel(k, direction, log);
            double from = k;
            sum += length == 1 ? mass : GramRule.sum(offset -> Exp.of(logMass(from, direction * offset)), length);
            k += direction * length;
            previous = log;
        }
        return Math.min(1, sum + endMass);
    }

    /** The longest panel from k that is smooth and no longer than its distance from either end; else 1. */
    private double panel(double k, int direction, double log) {
        double below = k - support().min();
        double above = support().max() - k;
        double room = direction > 0 ? Math.min(below, above / 2) : Math.min(above, below / 2);
        double length = 1;
        if (room >= GramRule.SHORTEST) {
            double middle = logMass(k, direction * 0.5 * GramRule.SHORTEST);
            for (double trial = GramRule.SHORTEST; trial <= room; ) {
                double far = logMass(k, direction * trial);
                if (!(Math.abs(far - log) <= MAX_CHANGE && Math.abs(middle - 0.5 * (far + log)) <= MAX_SAG)) {
                    break;
                }
                length = trial;
                // Where the masses have barely moved, trials in between would tell nothing.
                boolean leaps = Math.abs(far - log) < 1e-3 && 32 * trial <= room;
                trial *= leaps ? 32 : 2;
                middle = leaps ? logMass(k, direction * 0.5 * trial) : far;
            }
        }
        return length;
    }
}
