package org.alea.laws.copula;

import org.alea.api.law.Law;
import org.alea.kernels.Exp;

/**
 * A probability u held in one double with all the digits of its nearer tail: u itself up to one half, and u - 1, which
 * is negative, above it. A margin's far upper quantiles would be lost in u.
 */
final class Rank {
    private static final double BELOW_ONE = 1 - 0x1p-53;

    private Rank() {}

    /** A tail of at most one half. One that has underflowed counts as the least there is, to keep draws finite. */
    static double of(double tail, boolean upper) {
        double positive = Math.max(tail, Double.MIN_NORMAL);
        return upper ? -positive : positive;
    }

    /** The rank of exp(-depth). */
    static double ofDepth(double depth) {
        return depth > 0.6931471805599453 ? of(Exp.of(-depth), false) : of(-NearOne.expm1(-depth), true);
    }

    /** -ln u. */
    static double depth(double rank) {
        return rank > 0 ? -StrictMath.log(rank) : -StrictMath.log1p(rank);
    }

    /** Strictly between 0 and 1. */
    static double probability(double rank) {
        return rank > 0 ? rank : Math.min(1 + rank, BELOW_ONE);
    }

    static void probabilities(double[] ranks, int count) {
        for (int i = 0; i < count; i++) {
            ranks[i] = probability(ranks[i]);
        }
    }

    static double quantile(Law law, double rank) {
        return rank > 0 ? law.quantile(rank) : law.inverseSurvival(-rank);
    }
}
