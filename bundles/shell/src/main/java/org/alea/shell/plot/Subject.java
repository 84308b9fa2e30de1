package org.alea.shell.plot;

import java.util.List;
import org.alea.api.Mistake;
import org.alea.api.estimator.BlockSink;
import org.alea.shell.format.Digits;

/** What is plotted: some outputs of a model, or columns of data. */
sealed interface Subject permits ModelSubject, DataSubject {
    /** The most values of a column that are kept in memory. */
    int MOST_VALUES = 20_000_000;

    /** One for each column. */
    List<String> names();

    /** Hands over the values in order, a block at a time. */
    Facts feed(BlockSink sink);

    /** All the values, a column for each name. */
    default Columns collect() {
        if (size() > MOST_VALUES) {
            throw new Mistake("this plot holds at most " + Digits.count(MOST_VALUES) + " values, but there are "
                    + Digits.count(size()) + "; only convergence takes any number");
        }
        double[][] columns = new double[names().size()][(int) size()];
        int[] done = {0};
        Facts facts = feed((block, count) -> {
            for (int i = 0; i < columns.length; i++) {
                System.arraycopy(block[i], 0, columns[i], done[0], count);
            }
            done[0] += count;
        });
        return new Columns(List.of(columns), facts);
    }

    /** How many values there will be. */
    long size();

    /** Values, with where they came from. */
    record Columns(List<double[]> values, Facts facts) {}
}
