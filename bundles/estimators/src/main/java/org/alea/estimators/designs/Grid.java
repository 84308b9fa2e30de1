package org.alea.estimators.designs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.alea.api.engine.Source;
import org.alea.estimators.designs.Schedule.Group;

/**
 * One uniform point in each of as many boxes of equal volume as the group has points. The cube is cut into slabs, and
 * each slab again along the next dimension; a slab that holds one more box is wider, so any number of boxes fits.
 */
final class Grid implements Points {
    /** A dimension joins the grid once each can have 2^2 slabs: coarser ones remove too little variance. */
    private static final int BITS_PER_DIMENSION = 2;

    private final int available;
    private final Map<Shape, Boxes> made = new HashMap<>();
    private double[] jitter = {};

    Grid(int available) {
        this.available = available;
    }

    @Override
    public int dimensions(int size) {
        int bits = Integer.numberOfTrailingZeros(Integer.highestOneBit(size));
        return Math.min(available, Math.max(1, bits / BITS_PER_DIMENSION));
    }

    @Override
    public void place(Group group, int from, int count, double[][] uniforms, int row, Source source) {
        Boxes boxes = made.computeIfAbsent(new Shape(group.size(), uniforms.length), Boxes::new);
        if (jitter.length < count) {
            jitter = new double[count];
        }
        for (int dimension = 0; dimension < uniforms.length; dimension++) {
            source.uniforms(jitter, count);
            double[] column = uniforms[dimension];
            double[] low = boxes.low[dimension];
            double[] width = boxes.width[dimension];
            for (int i = 0; i < count; i++) {
                column[row + i] = Cube.inside(low[from + i] + width[from + i] * jitter[i]);
            }
        }
    }

    private record Shape(int size, int dimensions) {}

    /** The corner and the sides of each box, as {@code [dimension][box]}. */
    private static final class Boxes {
        private final double[][] low;
        private final double[][] width;

        Boxes(Shape shape) {
            low = new double[shape.dimensions()][shape.size()];
            width = new double[shape.dimensions()][shape.size()];
            cut(0, 0, shape.size());
        }

        private void cut(int dimension, int first, int count) {
            if (dimension == low.length) {
                return;
            }
            int slabs = (int) Math.round(StrictMath.pow(count, 1.0 / (low.length - dimension)));
            for (int slab = 0; slab < slabs; slab++) {
                int start = (int) ((long) count * slab / slabs);
                int end = (int) ((long) count * (slab + 1) / slabs);
                Arrays.fill(low[dimension], first + start, first + end, (double) start / count);
                Arrays.fill(width[dimension], first + start, first + end, (double) (end - start) / count);
                cut(dimension + 1, first + start, end - start);
            }
        }
    }
}
