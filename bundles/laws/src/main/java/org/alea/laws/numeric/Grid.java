package org.alea.laws.numeric;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The points at which a function of unknown place and scale is first looked at. */
final class Grid {
    /** Nothing is evaluated further from 0 than this, or nearer than its inverse. */
    static final double HORIZON = 0x1p1000;

    private static final int EVEN_STEPS = 2048;
    private static final double[] COARSE = mirrored(DoubleStream.concat(
            IntStream.rangeClosed(-1000, 1000).mapToDouble(exponent -> Math.scalb(1.0, exponent)), roundNumbers()));

    private Grid() {}

    /** Increasing points strictly between the bounds: powers of two, round numbers, even steps, steps to each bound. */
    static double[] coarse(double min, double max) {
        DoubleStream.Builder more = DoubleStream.builder();
        for (int i = 1; i < EVEN_STEPS; i++) {
            more.add(min + (max - min) / EVEN_STEPS * i);
        }
        for (int i = 0; i < 256; i++) {
            more.add(min + Math.scalb(Math.ulp(min), i / 2) * (2 + i % 2));
            more.add(max - Math.scalb(Math.ulp(max), i / 2) * (2 + i % 2));
        }
        double[] extra = more.build()
                .filter(x -> Math.abs(x) >= 1 / HORIZON && Math.abs(x) <= HORIZON)
                .sorted()
                .toArray();
        return merged(COARSE, extra, min, max);
    }

    /** The coarse points, and those of a ratio of 1.00005 for sizes from 1 to 1e7. */
    static double[] fine(double min, double max) {
        return merged(coarse(min, max), Fine.POINTS, min, max);
    }

    static double[] merged(double[] a, double[] b, double min, double max) {
        int j = firstAbove(b, min);
        int end = firstAbove(b, max);
        double[] all = new double[a.length + end - j];
        int count = 0;
        double last = min;
        for (int i = 0; i < a.length || j < end; ) {
            double x = j == end || (i < a.length && a[i] < b[j]) ? a[i++] : b[j++];
            if (x > last && x < max) {
                all[count++] = x;
                last = x;
            }
        }
        return Arrays.copyOf(all, count);
    }

    private static int firstAbove(double[] sorted, double x) {
        int place = Arrays.binarySearch(sorted, x);
        return place < 0 ? -place - 1 : place + 1;
    }

    private static DoubleStream roundNumbers() {
        return IntStream.rangeClosed(-10, 13).boxed().flatMapToDouble(exponent -> {
            double power = StrictMath.pow(10, Math.abs(exponent));
            return IntStream.range(100, 1000).mapToDouble(digits -> exponent < 0 ? digits / power : digits * power);
        });
    }

    private static double[] mirrored(DoubleStream sizes) {
        double[] positive = sizes.sorted().toArray();
        double[] all = new double[2 * positive.length + 1];
        for (int i = 0; i < positive.length; i++) {
            all[positive.length + 1 + i] = positive[i];
            all[positive.length - 1 - i] = -positive[i];
        }
        return all;
    }

    /** Made only when a density needs it. */
    private static final class Fine {
        static final double[] POINTS = mirrored(DoubleStream.iterate(1, x -> x < 1e7, x -> x * 1.00005));
    }
}
