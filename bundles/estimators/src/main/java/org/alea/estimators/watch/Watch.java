package org.alea.estimators.watch;

import java.util.ArrayList;
import java.util.List;
import org.alea.api.estimator.BlockSink;
import org.alea.api.estimator.Chunk;
import org.alea.estimators.moments.MomentTally;
import org.alea.estimators.moments.Moments;

/**
 * Takes the moments and the tails of the values whose mean is wanted. For each chunk, a summariser calls {@link #start},
 * hands over the blocks, and keeps what {@link #take} gives in its summary. Used by one thread.
 */
public final class Watch implements BlockSink {
    private final MomentTally[] moments;
    private final TailTally[] tails;

    /** A watch on the first {@code outputs} columns of each block. */
    public Watch(int outputs) {
        moments = new MomentTally[outputs];
        tails = new TailTally[outputs];
        for (int output = 0; output < outputs; output++) {
            moments[output] = new MomentTally();
            tails[output] = new TailTally(Tail.capacity(outputs));
        }
    }

    public void start(Chunk chunk) {
        for (TailTally tail : tails) {
            tail.start(chunk.index(), chunk.size());
        }
    }

    @Override
    public void accept(double[][] columns, int count) {
        for (int output = 0; output < moments.length; output++) {
            add(output, columns[output], count);
        }
    }

    /** Takes a block of one output, such as its weighted values. */
    public void add(int output, double[] x, int count) {
        moments[output].add(x, count);
        tails[output].add(x, count);
    }

    /** What was seen since {@link #start}. */
    public Watched take() {
        List<Moments> takenMoments = new ArrayList<>(moments.length);
        List<Tail> takenTails = new ArrayList<>(moments.length);
        for (int output = 0; output < moments.length; output++) {
            var lanes = moments[output].running();
            Moments whole = moments[output].take();
            takenMoments.add(whole);
            takenTails.add(tails[output].take(whole, lanes));
        }
        return new Watched(takenMoments, takenTails);
    }
}
