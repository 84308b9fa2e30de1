package org.alea.laws.aggregate;

/**
 * A figure as one grid gives it.
 *
 * @param noise the error from rounding
 * @param roughness the error that comparing grids may miss: that of an atom or a kink which lies between nodes
 */
record Reading(double value, double noise, double roughness) {
    static final Reading OFF_GRID = new Reading(Double.NaN, Double.NaN, Double.NaN);
}
