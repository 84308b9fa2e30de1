package org.alea.laws.sampling;

import org.alea.api.engine.Source;
import org.alea.kernels.Log;

/** Draws Normal(0, 1) by the {@link Ziggurat}: ten bits of a word choose the layer, and 53 the signed magnitude. */
public final class NormalZiggurat extends BlockSampler {
    static final Ziggurat ZIGGURAT = new Ziggurat(new Bell(), 4);
    private static final int RECTANGLES = ZIGGURAT.rectangles();
    private static final double[] WIDTHS = ZIGGURAT.widths(0x1p-53);

    public NormalZiggurat(Source source) {
        super(source);
    }

    @Override
    public double next() {
        long word = source.bits();
        return layer(word) < RECTANGLES ? inside(word) : outside(word);
    }

    @Override
    protected void fillBlock(double[] out, int count) {
        long[] words = words(count);
        for (int i = run(words, out, 0, count); i < count; i = run(words, out, i + 1, count)) {
            out[i] = outside(words[i]);
        }
    }

    /** Converts words up to the first miss, and returns its place. With no call in it, the loop stays in registers. */
    private static int run(long[] words, double[] out, int from, int count) {
        for (int i = from; i < count; i++) {
            long word = words[i];
            if (layer(word) >= RECTANGLES) {
                return i;
            }
            out[i] = inside(word);
        }
        return count;
    }

    private static int layer(long word) {
        return (int) word & (Ziggurat.LAYERS - 1);
    }

    /** Odd magnitudes are symmetric about 0, and never 0. */
    private static double inside(long word) {
        return WIDTHS[layer(word)] * (double) (word >> Ziggurat.INDEX_BITS | 1);
    }

    private double outside(long word) {
        return ZIGGURAT.outside(word << 1 & -2L << Ziggurat.INDEX_BITS, (double) (word >> 63 | 1), source);
    }

    private static final class Bell implements Ziggurat.Curve {
        @Override
        public double height(double x) {
            return StrictMath.exp(-0.5 * x * x);
        }

        @Override
        public double decay(double x) {
            return x;
        }

        @Override
        public double curvature(double left, double right) {
            return Math.max(Math.abs(left * left - 1), Math.abs(right * right - 1));
        }

        @Override
        public double area() {
            return Math.sqrt(Math.PI / 2);
        }

        /** Laplace's continued fraction for Mills' ratio, which has converged by this depth for x near 4. */
        @Override
        public double areaBeyond(double x) {
            double fraction = x;
            for (int k = 100; k > 0; k--) {
                fraction = x + k / fraction;
            }
            return height(x) / fraction;
        }

        /** Marsaglia's rejection from an exponential. */
        @Override
        public double drawBeyond(double x, double sign, Source source) {
            while (true) {
                double excess = -Log.of(source.uniform()) / x;
                if (source.judge(sign * (x + excess), -2 * Log.of(source.uniform()) > excess * excess)) {
                    return sign * (x + excess);
                }
            }
        }
    }
}
