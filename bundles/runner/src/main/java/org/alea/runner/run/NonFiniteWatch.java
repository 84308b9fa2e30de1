package org.alea.runner.run;

import java.util.List;
import java.util.stream.IntStream;
import org.alea.api.Warning;
import org.alea.api.estimator.BlockSink;
import org.alea.contracts.NonFinite;

/** Passes a sample on, and counts its values that are NaN or infinite. */
public final class NonFiniteWatch implements BlockSink {
    private final List<String> outputs;
    private final BlockSink sink;
    private final long[] counts;
    private final long[] firsts;
    private long seen;

    public NonFiniteWatch(List<String> outputs, BlockSink sink) {
        this.outputs = outputs;
        this.sink = sink;
        this.counts = new long[outputs.size()];
        this.firsts = new long[outputs.size()];
    }

    @Override
    public void accept(double[][] columns, int count) {
        for (int output = 0; output < counts.length; output++) {
            double[] column = columns[output];
            for (int row = 0; row < count; row++) {
                if (!Double.isFinite(column[row]) && counts[output]++ == 0) {
                    firsts[output] = seen + row + 1;
                }
            }
        }
        seen += count;
        sink.accept(columns, count);
    }

    public List<Warning> warnings() {
        List<NonFinite> found = IntStream.range(0, counts.length)
                .filter(output -> counts[output] > 0)
                .mapToObj(output -> new NonFinite(outputs.get(output), counts[output], firsts[output]))
                .toList();
        return NonFinite.warning(found, seen).stream().toList();
    }
}
