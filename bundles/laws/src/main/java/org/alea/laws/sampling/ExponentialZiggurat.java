package org.alea.laws.sampling;

import org.alea.api.engine.Source;
import org.alea.kernels.Log;

/** Draws Exponential(1) by the {@link Ziggurat}: ten bits of a word choose the layer, and 52 the magnitude. */
public final class ExponentialZiggurat extends BlockSampler {
    static final Ziggurat ZIGGURAT = new Ziggurat(new Decay(), 9);
    private static final int RECTANGLES = ZIGGURAT.rectangles();
    private static final double[] WIDTHS = ZIGGURAT.widths(0x1p-53);

    public ExponentialZiggurat(Source source) {
        super(source);
    }

    /** Never 0. */
    @Override
    public double next() {
        long word = source.bits();
        return layer(word) < RECTANGLES ? inside(word) : outside(word);
    }

    /** The loops repeat the normal's, so that each is compiled with its own table and limit as constants. */
    @Override
    protected void fillBlock(double[] out, int count) {
        long[] words = words(count);
        for (int i = run(words, out, 0, count); i < count; i = run(words, out, i + 1, count)) {
            out[i] = outside(words[i]);
        }
    }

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

    private static double inside(long word) {
        return WIDTHS[layer(word)] * (double) (word >>> 11 | 1);
    }

    private double outside(long word) {
        return ZIGGURAT.outside(word & -Ziggurat.LAYERS, 1, source);
    }

    private static final class Decay implements Ziggurat.Curve {
        @Override
        public double height(double x) {
            return StrictMath.exp(-x);
        }

        @Override
        public double decay(double x) {
            return 1;
        }

        @Override
        public double curvature(double left, double right) {
            return 1;
        }

        @Override
        public double area() {
            return 1;
        }

        @Override
        public double areaBeyond(double x) {
            return height(x);
        }

        @Override
        public double drawBeyond(double x, double sign, Source source) {
            return x - Log.of(source.uniform());
        }
    }
}
