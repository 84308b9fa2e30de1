package org.alea.laws.composite;

import org.alea.api.Cancelled;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.laws.sampling.Scratch;

/**
 * Draws from a restricted law with random parameters. Rows try again in rounds while their candidates are rejected,
 * and the few that still have none get a law of their own, which works however little of it is kept.
 */
final class Retries implements RowSampler {
    /** About the number of candidates that cost as much as making one law. */
    private static final int ROUNDS = 200;

    private final Condition condition;
    private final Rows arguments;
    private final RowSampler candidates;
    private final Scratch openPlaces = new Scratch();
    private final Scratch openRows = new Scratch();
    private final Scratch column = new Scratch();
    private final double[][] drawn = new double[1][];

    /** Restricts the parameter named {@code law}. */
    Retries(Rows arguments, Condition condition) {
        this.arguments = arguments;
        this.condition = condition;
        candidates = arguments.values("law");
    }

    @Override
    public void fill(int[] rows, double[][] out, int count) {
        condition.read(rows, count);
        int piece = arguments.source().isSequential() ? 1 : count;
        for (int first = 0; first < count; first += piece) {
            settle(rows, out[0], first, piece);
        }
    }

    private void settle(int[] rows, double[] out, int first, int count) {
        Source source = arguments.source();
        boolean reports = source.isSequential();
        int[] places = openPlaces.ints(count);
        int[] open = openRows.ints(count);
        double[] x = column.doubles(count);
        drawn[0] = x;
        for (int i = 0; i < count; i++) {
            places[i] = first + i;
            open[i] = rows[first + i];
        }
        int size = count;
        for (int round = 0; round < ROUNDS && size > 0; round++) {
            candidates.fill(open, drawn, size);
            int left = 0;
            for (int i = 0; i < size; i++) {
                int place = places[i];
                boolean holds = condition.holds(x[i], place);
                out[place] = x[i];
                places[left] = place;
                open[left] = open[i];
                left += (reports ? source.judge(x[i], holds) : holds) ? 0 : 1;
            }
            size = left;
        }
        for (int i = 0; i < size; i++) {
            Cancelled.check();
            condition
                    .restrict((Law) arguments.law("law", open[i]), places[i])
                    .sampler(source)
                    .fill(x, 1);
            out[places[i]] = x[0];
        }
    }

    /** What a draw must satisfy, at each place of a block. */
    interface Condition {
        default void read(int[] rows, int count) {}

        boolean holds(double x, int place);

        Law restrict(Law law, int place);
    }
}
