package org.alea.language.program;

import org.alea.language.syntax.Span;

/** {@code given}: drops the rows where its one input is 0. Its outputs are all the live buffers, packed in place. */
public record Keep(Span span) implements Operation {

    @Override
    public Step open(double[][] in, double[][] out, Machine machine) {
        Selection selection = new Selection(machine.rows());
        return count -> {
            for (int i = 0; i < count; i++) {
                if (Double.isNaN(in[0][i])) {
                    throw span.mistake("the condition of given is NaN in some replications, so it is neither true "
                            + "nor false; rule those out first, as in: given X > 0 and log(X) < 1");
                }
            }
            int kept = selection.where(in[0], true, count);
            for (int i = 0; kept < count && i < out.length; i++) {
                selection.gather(out[i], out[i]);
            }
            return kept;
        };
    }
}
