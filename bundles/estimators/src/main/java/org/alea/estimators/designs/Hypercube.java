package org.alea.estimators.designs;

import org.alea.api.engine.Source;
import org.alea.estimators.designs.Schedule.Group;

/** A Latin hypercube: in each dimension, one point in each of as many slices as there are points, in a random order. */
final class Hypercube implements Points {
    /** The permutations of one hypercube take at most 32 MB. */
    private static final int MOST_SLICES = 1 << 23;

    private final int[][] slices;
    private double[] random = {};

    Hypercube(int dimensions) {
        slices = new int[dimensions][0];
    }

    /** Into how many hypercubes a chunk must be cut for each to fit in memory: a power of two. */
    static int fewestInChunk(int dimensions, int chunkSize) {
        int fewest = 1;
        while ((long) dimensions * (chunkSize / fewest) > MOST_SLICES) {
            fewest *= 2;
        }
        return fewest;
    }

    @Override
    public int dimensions(int size) {
        return slices.length;
    }

    @Override
    public void place(Group group, int from, int count, double[][] uniforms, int row, Source source) {
        double width = 1.0 / group.size();
        for (int dimension = 0; dimension < slices.length; dimension++) {
            if (from == 0) {
                shuffle(dimension, group.size(), source);
            }
            source.uniforms(random, count);
            double[] column = uniforms[dimension];
            int[] order = slices[dimension];
            for (int i = 0; i < count; i++) {
                column[row + i] = Cube.inside((order[from + i] + random[i]) * width);
            }
        }
    }

    /** Fisher and Yates's shuffle, inside out, which does not depend on what the array held. */
    private void shuffle(int dimension, int size, Source source) {
        if (random.length < size) {
            random = new double[size];
        }
        if (slices[dimension].length < size) {
            slices[dimension] = new int[size];
        }
        int[] order = slices[dimension];
        source.uniforms(random, size);
        for (int i = 0; i < size; i++) {
            int other = (int) (random[i] * (i + 1));
            order[i] = order[other];
            order[other] = i;
        }
    }
}
