package org.alea.estimators.designs;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.alea.api.Cancelled;
import org.alea.api.estimator.BlockSink;
import org.alea.api.estimator.Chunk;
import org.alea.api.estimator.SteeredModel.SteeredEvaluator;
import org.alea.api.law.Sampler;
import org.alea.estimators.designs.Schedule.Group;
import org.alea.estimators.moments.Moments;

/**
 * A design whose groups are dealt to a fixed number of independent replicates.
 *
 * @param points gives the points for one thread
 */
record Replicates(Cube cube, Schedule schedule, Supplier<Points> points) implements Design<ReplicateMeans> {

    @Override
    public Sampler<ReplicateMeans> sampler() {
        return new Dealer(cube, schedule, points.get());
    }

    @Override
    public ReplicateMeans merge(ReplicateMeans earlier, ReplicateMeans later) {
        return earlier.plus(later);
    }

    @Override
    public void store(ReplicateMeans groups, DoubleConsumer out) {
        groups.store(out);
    }

    @Override
    public ReplicateMeans restore(DoubleBuffer in) {
        return ReplicateMeans.restore(in);
    }

    @Override
    public int tied() {
        return 1;
    }

    @Override
    public boolean hasGroups(ReplicateMeans groups) {
        return groups.total() > Schedule.REPLICATES;
    }

    @Override
    public ErrorBar errorBar(ReplicateMeans groups, int output, Moments values, Confidence confidence) {
        return groups.errorBar(output, values, confidence);
    }

    /** Evaluates a chunk in whole blocks, wherever its groups begin and end. */
    private static final class Dealer implements Sampler<ReplicateMeans> {
        private final Cube cube;
        private final Schedule schedule;
        private final Points points;
        private final SteeredEvaluator evaluator;
        private double[][] uniforms = {};

        Dealer(Cube cube, Schedule schedule, Points points) {
            this.cube = cube;
            this.schedule = schedule;
            this.points = points;
            this.evaluator = cube.model().evaluator();
        }

        @Override
        public ReplicateMeans run(Chunk chunk, BlockSink sink) {
            List<Group> groups = schedule.groups(chunk);
            int dimensions = points.dimensions(groups.get(groups.size() - 1).size());
            if (uniforms.length != dimensions) {
                uniforms = new double[dimensions][cube.blockSize()];
            }
            ReplicateMeans.Tally tally = new ReplicateMeans.Tally(groups, cube.outputs());
            int row = 0;
            int left = chunk.size();
            for (Group group : groups) {
                for (int from = 0; from < group.size(); ) {
                    int count = Math.min(group.size() - from, cube.blockSize() - row);
                    points.place(group, from, count, uniforms, row, chunk.source());
                    from += count;
                    row += count;
                    left -= count;
                    if (row == cube.blockSize() || left == 0) {
                        Cancelled.check();
                        double[][] columns = evaluator.evaluate(uniforms, row, chunk.source());
                        sink.accept(columns, row);
                        tally.accept(columns, row);
                        row = 0;
                    }
                }
            }
            return tally.means();
        }
    }
}
