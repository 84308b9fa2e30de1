package org.alea.estimators.designs;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.alea.api.estimator.BlockSink;
import org.alea.estimators.designs.Schedule.Group;
import org.alea.estimators.moments.Moments;
import org.alea.estimators.quantiles.Stored;

/** The size of each replicate, and its mean of each output. Immutable. */
final class ReplicateMeans {
    private final long[] sizes = new long[Schedule.REPLICATES];

    /** As {@code [replicate][output]}; empty for a replicate of size 0. */
    private final double[][] means = new double[Schedule.REPLICATES][];

    private ReplicateMeans() {
        Arrays.fill(means, new double[0]);
    }

    long total() {
        return Arrays.stream(sizes).sum();
    }

    ReplicateMeans plus(ReplicateMeans later) {
        ReplicateMeans both = new ReplicateMeans();
        for (int r = 0; r < sizes.length; r++) {
            both.sizes[r] = sizes[r] + later.sizes[r];
            if (sizes[r] == 0 || later.sizes[r] == 0) {
                both.means[r] = sizes[r] == 0 ? later.means[r] : means[r];
            } else {
                double share = (double) later.sizes[r] / both.sizes[r];
                both.means[r] = means[r].clone();
                for (int output = 0; output < means[r].length; output++) {
                    both.means[r][output] += share * (later.means[r][output] - means[r][output]);
                }
            }
        }
        return both;
    }

    /** The standard error of a mean of clusters, which for equal sizes is that of the replicates' means. */
    ErrorBar errorBar(int output, Moments values, Confidence confidence) {
        int[] used = IntStream.range(0, sizes.length).filter(r -> sizes[r] > 0).toArray();
        double mean = values.mean();
        // In units of the range, powers neither overflow nor vanish.
        double range = values.max() - values.min();
        double squares = 0;
        double cubes = 0;
        for (int r : used) {
            double deviation = (means[r][output] - mean) / range * sizes[r] / values.count();
            squares += deviation * deviation;
            cubes += deviation * deviation * deviation;
        }
        int count = used.length;
        double stdError = range * Math.sqrt(squares * count / (count - 1));
        if (!Double.isFinite(stdError)) {
            // Sums of values near the largest double have overflowed, which the moments guard against.
            return new ErrorBar(mean, values.stdError(), confidence.student(count), false);
        }
        double skewness = squares == 0 ? 0 : cubes / squares * Math.sqrt(count / squares);
        double[] sorted =
                Arrays.stream(used).mapToDouble(r -> means[r][output]).sorted().toArray();
        double rounding = ErrorBar.rounding(values.min(), values.max());
        long dissenting = Arrays.stream(sorted)
                .filter(each -> Math.abs(each - sorted[count / 2]) > rounding)
                .count();
        return new ErrorBar(mean, stdError, confidence.student(count, skewness), dissenting <= ErrorBar.FEW);
    }

    void store(DoubleConsumer out) {
        for (int r = 0; r < sizes.length; r++) {
            out.accept((double) sizes[r]);
            Stored.put(means[r], out);
        }
    }

    static ReplicateMeans restore(DoubleBuffer in) {
        ReplicateMeans restored = new ReplicateMeans();
        for (int r = 0; r < Schedule.REPLICATES; r++) {
            restored.sizes[r] = (long) in.get();
            restored.means[r] = Stored.array(in);
        }
        return restored;
    }

    /** Averages the groups of one chunk, no two of which belong to the same replicate. */
    static final class Tally implements BlockSink {
        private final ReplicateMeans found = new ReplicateMeans();
        private final List<Group> groups;

        /** Sums are taken about a group's first value, so that they stay small for values far from 0. */
        private final double[] shifts;

        private final double[] sums;
        private int current;
        private int seen;

        Tally(List<Group> groups, int outputs) {
            this.groups = groups;
            this.shifts = new double[outputs];
            this.sums = new double[outputs];
        }

        @Override
        public void accept(double[][] columns, int count) {
            for (int row = 0; row < count; ) {
                Group group = groups.get(current);
                int end = Math.min(count, row + group.size() - seen);
                for (int output = 0; output < sums.length; output++) {
                    if (seen == 0) {
                        shifts[output] = columns[output][row];
                        sums[output] = 0;
                    }
                    sums[output] += sum(columns[output], row, end, shifts[output]);
                }
                seen += end - row;
                row = end;
                if (seen == group.size()) {
                    close(group);
                }
            }
        }

        /** To be called once, after the chunk's last block. */
        ReplicateMeans means() {
            return found;
        }

        private void close(Group group) {
            double[] means = new double[sums.length];
            Arrays.setAll(means, output -> shifts[output] + sums[output] / group.size());
            found.sizes[group.replicate()] = group.size();
            found.means[group.replicate()] = means;
            current++;
            seen = 0;
        }

        private static double sum(double[] x, int from, int to, double shift) {
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += x[i] - shift;
            }
            return sum;
        }
    }
}
