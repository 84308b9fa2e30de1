package org.alea.estimators.designs;

import org.alea.api.engine.Source;
import org.alea.estimators.designs.Schedule.Group;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Sobol's sequence with Joe and Kuo's direction numbers, scrambled anew for each replicate and dimension. Immutable.
 *
 * <p>A coordinate is held with its binary digits reversed, so that in a product or a sum each digit depends on the
 * coarser ones alone, as in Owen's nested scrambling. Under x -> ax + b, with a odd and both random, any two points have
 * the joint law that Owen's scrambling gives them, and so a mean has the same variance. The steps x ^= cx around it, with
 * c even, are nested too. They break up the linear pattern, under which errors would be mostly tiny and now and then
 * large, and a few replicates would understate them.
 */
final class ScrambledNet implements Points {
    /** The length of Joe and Kuo's table. */
    private static final int MOST_DIMENSIONS = 21_201;

    /** After 2^30 points a replicate starts the sequence again, under a new scramble. */
    private static final int DIGITS = 30;

    private static final long GOLDEN = 0x9e3779b97f4a7c15L;

    private final int[][] directions;
    private final long key;

    /** The scrambles are hashed from the source's first uniforms, so they are unrelated to any other use of those. */
    ScrambledNet(int dimensions, Source source) {
        directions = directions(Math.min(dimensions, MOST_DIMENSIONS));
        long first = mix(Double.doubleToLongBits(source.uniform()));
        key = mix(first + Double.doubleToLongBits(source.uniform()));
    }

    @Override
    public int dimensions(int size) {
        return directions.length;
    }

    @Override
    public void place(Group group, int from, int count, double[][] uniforms, int row, Source source) {
        long place = group.start() + from;
        int index = (int) (place & ((1 << DIGITS) - 1));
        long state = mix(key + GOLDEN * ((place >>> DIGITS) * Schedule.REPLICATES + group.replicate()));
        for (int dimension = 0; dimension < directions.length; dimension++) {
            fill(directions[dimension], state + GOLDEN * (4L * dimension), index, count, uniforms[dimension], row);
        }
    }

    /** In the order of the Gray code, where each point differs from the one before by one direction. */
    private static void fill(int[] direction, long seed, int index, int count, double[] column, int row) {
        long before = word(seed, 0) << 1;
        long factor = word(seed, 1) | 1;
        long shift = word(seed, 2);
        long after = word(seed, 3) << 1;
        int point = 0;
        for (int gray = index ^ (index >>> 1); gray != 0; gray &= gray - 1) {
            point ^= direction[Integer.numberOfTrailingZeros(gray)];
        }
        for (int i = 0; i < count; i++) {
            long x = (point ^ (point * before)) * factor + shift;
            x ^= x * after;
            x ^= x * (GOLDEN << 1);
            // The middle of a cell of width 2^-52, and so neither 0 nor 1.
            column[row + i] = Double.longBitsToDouble(0x3ffL << 52 | Long.reverse(x) >>> 12) - (1 - 0x1p-53);
            point ^= direction[Integer.numberOfTrailingZeros(index + i + 1)];
        }
    }

    /** Direction k is the point whose Gray code is 2^k. One more, left at 0, serves the step past the last point. */
    private static int[][] directions(int dimensions) {
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimensions);
        int[][] directions = new int[dimensions][DIGITS + 1];
        for (int k = 0; k < DIGITS; k++) {
            double[] point = sequence.skipTo((2 << k) - 1);
            for (int dimension = 0; dimension < dimensions; dimension++) {
                directions[dimension][k] = Integer.reverse((int) (long) (point[dimension] * 0x1p32));
            }
        }
        return directions;
    }

    private static long word(long seed, int index) {
        return mix(seed + GOLDEN * index);
    }

    /** The finaliser of SplitMix64 (Steele, Lea and Flood, 2014). */
    private static long mix(long seed) {
        long z = (seed ^ (seed >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
