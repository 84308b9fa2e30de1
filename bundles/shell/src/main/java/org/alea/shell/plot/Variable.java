package org.alea.shell.plot;

import org.alea.api.Mistake;
import org.alea.shell.format.SortedSample;

/** The finite values of an output or a column, of which there is at least one. */
public record Variable(String name, SortedSample sample) {
    public Variable {
        if (sample.size() == 0) {
            throw new Mistake(name + " has no finite value to plot");
        }
    }

    public static Variable of(String name, double[] values) {
        return new Variable(name, new SortedSample(values));
    }
}
