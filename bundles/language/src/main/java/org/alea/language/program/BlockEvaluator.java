package org.alea.language.program;

import org.alea.api.engine.Source;
import org.alea.api.estimator.BlockSink;
import org.alea.api.estimator.Evaluator;
import org.alea.contracts.GuardedSource;
import org.alea.language.syntax.Limits;
import org.alea.language.syntax.Span;
import org.jspecify.annotations.Nullable;

/**
 * Runs a model's program. Blocks are always drawn whole, so that a longer sample starts with the shorter one. Where the
 * order of the uniforms can be seen, a block is one replication, so that they are used as on paper and none is wasted.
 */
public final class BlockEvaluator implements Evaluator {
    private final Machine machine;
    private final Frame frame;
    private final @Nullable Span given;
    private double[][] collected = new double[0][];
    private long tried;
    private long kept;

    /** {@code given} is the place of the model's first condition, if it has one. */
    public BlockEvaluator(Program program, int blockSize, @Nullable Span given) {
        this.machine = new Machine(blockSize);
        this.frame = program.open(machine);
        this.given = given;
    }

    @Override
    public void run(Source source, int count, BlockSink sink) {
        machine.drawFrom(source);
        tried = 0;
        kept = 0;
        boolean traced = source instanceof GuardedSource guarded && guarded.isTraced();
        for (int left = count; left > 0; ) {
            if (source.isSequential() && !traced) {
                int rows = Math.min(left, machine.rows());
                sink.accept(oneByOne(source, rows), rows);
                left -= rows;
            } else {
                int rows = Math.min(left, block(source, traced ? 1 : machine.rows()));
                sink.accept(frame.results(), rows);
                left -= rows;
            }
        }
    }

    private double[][] oneByOne(Source source, int rows) {
        double[][] results = frame.results();
        if (collected.length == 0) {
            collected = new double[results.length][machine.rows()];
        }
        for (int row = 0; row < rows; row++) {
            block(source, 1);
            for (int output = 0; output < results.length; output++) {
                collected[output][row] = results[output][0];
            }
        }
        return collected;
    }

    /** Runs blocks until one keeps some rows, and returns how many. */
    private int block(Source source, int rows) {
        if (given == null) {
            return frame.run(rows);
        }
        while (true) {
            int left = frame.run(rows);
            tried += rows;
            kept += left;
            if (source instanceof GuardedSource guarded) {
                guarded.countGiven(rows, left);
            }
            if (left > 0) {
                return left;
            }
            if (tried >= Limits.GIVEN_TRIES * (kept + 1)) {
                throw given.mistake("given kept " + (kept == 0 ? "none" : "only " + kept) + " of " + tried
                        + " replications, which is the limit; its condition is impossible, or too rare to wait for");
            }
        }
    }
}
