package org.alea.language.program;

import java.util.Arrays;
import org.alea.api.value.Scalar;
import org.alea.kernels.Arithmetic;
import org.alea.language.syntax.Limits;
import org.alea.language.syntax.Span;

/**
 * A loop whose length is random, or too great to write out. Rows leave the block as they finish, so the body never
 * draws for a finished row, and a rare long loop does not slow the others.
 *
 * <p>The inputs are the two ends of the range, the carried columns, then the body's captured columns. The outputs are
 * the carried columns, then 1 for each row that no {@code given} dropped. The body's parameters are
 * {@link #OWN_COLUMNS} of the loop's own, of which the first is the loop's variable, then the carried columns; its
 * results are the carried columns after one trip.
 */
public record Loop(Program body, Span span) implements Operation {
    public static final int OWN_COLUMNS = 3;

    /** How many numbers {@code from..to} holds. The allowance keeps 0.1 + 0.7 from losing the last one. */
    public static double length(double from, double to) {
        return Math.max(0, Math.floor(to - from + 1e-10) + 1);
    }

    @Override
    public Step open(double[][] in, double[][] out, Machine machine) {
        return new Running(in, out, body.open(machine.inner()), new Selection(machine.rows()), span);
    }

    private record Running(double[][] in, double[][] out, Frame frame, Selection selection, Span span) implements Step {
        private static final int VARIABLE = 0;
        private static final int TRIPS_LEFT = 1;
        private static final int HOME_ROW = 2;

        @Override
        public int run(int count) {
            double[][] state = frame.inputs();
            enter(count);
            int active = retire(count);
            while (active > 0) {
                active = frame.run(active);
                for (int i = 0; i < frame.results().length; i++) {
                    System.arraycopy(frame.results()[i], 0, state[OWN_COLUMNS + i], 0, active);
                }
                Arithmetic.add(state[VARIABLE], 1, state[VARIABLE], active);
                Arithmetic.add(state[TRIPS_LEFT], -1, state[TRIPS_LEFT], active);
                active = retire(active);
            }
            return count;
        }

        private void enter(int count) {
            double[][] state = frame.inputs();
            for (int row = 0; row < count; row++) {
                double trips = length(in[0][row], in[1][row]);
                if (!(trips <= Limits.LOOP_TRIPS)) {
                    throw span.mistake("a loop may make at most " + Limits.LOOP_TRIPS + " trips, but this one is over "
                            + Scalar.of(in[0][row]) + ".." + Scalar.of(in[1][row]));
                }
                state[VARIABLE][row] = in[0][row];
                state[TRIPS_LEFT][row] = trips;
                state[HOME_ROW][row] = row;
            }
            for (int i = OWN_COLUMNS; i < state.length; i++) {
                System.arraycopy(in[i - 1], 0, state[i], 0, count);
            }
            Arrays.fill(out[out.length - 1], 0, count, 0);
        }

        /** Sends the finished rows home, and packs the others. */
        private int retire(int active) {
            double[][] state = frame.inputs();
            if (selection.where(state[TRIPS_LEFT], false, active) == 0) {
                return active;
            }
            for (int i = 0; i < out.length - 1; i++) {
                selection.send(state[OWN_COLUMNS + i], state[HOME_ROW], out[i]);
            }
            selection.mark(state[HOME_ROW], out[out.length - 1]);
            int left = selection.where(state[TRIPS_LEFT], true, active);
            for (double[] column : state) {
                selection.gather(column, column);
            }
            return left;
        }
    }
}
