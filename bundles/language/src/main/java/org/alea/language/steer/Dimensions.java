package org.alea.language.steer;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.alea.api.engine.Source;
import org.alea.api.law.RowSampler;
import org.alea.api.value.BlockFunction;
import org.alea.language.draw.RowSamplers;
import org.alea.language.program.Uniforms;

/**
 * The dimensions that belong to one law in one statement: {@code width} for each of the {@code uses} that a
 * replication may make of it.
 */
record Dimensions(int first, int width, int uses) {
    private static final int[] EVERY_ROW =
            IntStream.range(0, BlockFunction.MAX_ROWS).toArray();

    /**
     * Hands each row its next unused dimensions, and numbers from the source once it has none left. No uniform is
     * handed out twice, so the draws have the right law in whatever order they are asked for.
     */
    RowSampler reader(RowSamplers samplers) {
        return new Reader(this, samplers.uniforms(), samplers.source());
    }

    private static final class Reader implements RowSampler {
        private final Dimensions range;
        private final Uniforms uniforms;
        private final Source source;
        private long block = -1;
        /** The uses that every row has made, for as long as all have been asked together. */
        private int together;

        private boolean aligned;
        private int[] used = {};

        Reader(Dimensions range, Uniforms uniforms, Source source) {
            this.range = range;
            this.uniforms = uniforms;
            this.source = source;
        }

        @Override
        public void fill(int[] rows, double[][] out, int count) {
            if (block != uniforms.block()) {
                block = uniforms.block();
                together = 0;
                aligned = true;
            }
            if (aligned && count == uniforms.rows() && Arrays.equals(rows, 0, count, EVERY_ROW, 0, count)) {
                copy(out, count);
                return;
            }
            if (aligned) {
                aligned = false;
                used = used.length < uniforms.rows() ? new int[uniforms.rows()] : used;
                Arrays.fill(used, together);
            }
            gather(rows, out, count);
        }

        private void copy(double[][] out, int count) {
            double[][] columns = uniforms.columns();
            for (int k = 0; k < range.width; k++) {
                int dimension = range.first + together * range.width + k;
                if (together < range.uses && dimension < columns.length) {
                    System.arraycopy(columns[dimension], 0, out[k], 0, count);
                } else {
                    source.uniforms(out[k], count);
                }
            }
            together = Math.min(together + 1, range.uses);
        }

        private void gather(int[] rows, double[][] out, int count) {
            double[][] columns = uniforms.columns();
            for (int i = 0; i < count; i++) {
                int row = rows[i];
                int use = used[row];
                used[row] = Math.min(use + 1, range.uses);
                for (int k = 0; k < range.width; k++) {
                    int dimension = range.first + use * range.width + k;
                    out[k][i] =
                            use < range.uses && dimension < columns.length ? columns[dimension][row] : source.uniform();
                }
            }
        }
    }
}
