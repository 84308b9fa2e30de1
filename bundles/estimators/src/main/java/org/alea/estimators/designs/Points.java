package org.alea.estimators.designs;

import org.alea.api.engine.Source;
import org.alea.estimators.designs.Schedule.Group;

/** Places the points of a group in the unit cube. */
interface Points {

    /** How many dimensions it fills, for groups of at least this size. */
    int dimensions(int size);

    /**
     * Writes {@code count} points of a group, from its point {@code from}, to {@code uniforms[dimension][row...]}. The
     * stretches of a group are asked for in order.
     */
    void place(Group group, int from, int count, double[][] uniforms, int row, Source source);
}
