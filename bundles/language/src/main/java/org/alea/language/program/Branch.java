package org.alea.language.program;

import java.util.Arrays;

/**
 * Runs a program only on the rows where a test, its first input, has the wanted truth. The other inputs are the
 * program's captured columns. The results in the other rows are 0.
 */
public record Branch(Program body, boolean wanted) implements Operation {

    @Override
    public Step open(double[][] in, double[][] out, Machine machine) {
        Frame frame = body.open(machine.inner());
        Selection selection = new Selection(machine.rows());
        return count -> {
            int taken = selection.where(in[0], wanted, count);
            for (int i = 1; i < in.length; i++) {
                selection.gather(in[i], frame.inputs()[i - 1]);
            }
            frame.run(taken);
            for (int i = 0; i < out.length; i++) {
                Arrays.fill(out[i], 0, count, 0);
                selection.scatter(frame.results()[i], out[i]);
            }
            return count;
        };
    }
}
