package org.alea.estimators.designs;

/**
 * What the groups say about one output's mean.
 *
 * @param critical how many standard errors make the half-width
 * @param unanimous whether all or nearly all groups agree, so that their spread says little about the error
 */
record ErrorBar(double mean, double stdError, double critical, boolean unanimous) {
    /** With no more dissenting groups than this, their number is far from normal. */
    static final int FEW = 10;

    /** How far rounding can move a mean of values between these. */
    static double rounding(double min, double max) {
        return 8 * Math.ulp(Math.max(Math.abs(min), Math.abs(max)));
    }
}
