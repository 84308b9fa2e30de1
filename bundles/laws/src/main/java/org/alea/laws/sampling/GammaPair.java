package org.alea.laws.sampling;

import java.util.Arrays;
import org.alea.api.engine.Source;
import org.alea.kernels.Arithmetic;
import org.alea.kernels.Exp;
import org.jspecify.annotations.Nullable;

/**
 * Draws two independent gammas of scale 1, up to a common factor, for laws that need only their ratio. A tiny shape
 * would make both underflow. Then each is a gamma of shape + 1 times exp(-E / shape), the two exponents are subtracted,
 * and only the smaller gamma is shrunk.
 */
public final class GammaPair {
    /** From this shape on, a gamma underflows less than once in 1e30 draws. */
    public static final double LEAST_PLAIN_SHAPE = 0.1;

    private final Source source;
    private final MarsagliaTsang gamma;
    private final Scratch firsts = new Scratch();
    private final Scratch seconds = new Scratch();
    private final Scratch shapesA = new Scratch();
    private final Scratch shapesB = new Scratch();
    private final Scratch gaps = new Scratch();
    private final Scratch work = new Scratch();
    private @Nullable ExponentialZiggurat exponential;

    public GammaPair(Source source) {
        this.source = Candidates.hidden(source);
        gamma = new MarsagliaTsang(this.source);
    }

    /** The first gammas of the last draw. */
    public double[] first() {
        return firsts.doubles(0);
    }

    public double[] second() {
        return seconds.doubles(0);
    }

    public void draw(double a, double b, int count) {
        if (!BlockSampler.isSingly(source, count) && Math.min(a, b) >= LEAST_PLAIN_SHAPE) {
            gamma.fill(a, firsts.doubles(count), count);
            gamma.fill(b, seconds.doubles(count), count);
        } else {
            Arrays.fill(shapesA.doubles(count), 0, count, a);
            Arrays.fill(shapesB.doubles(count), 0, count, b);
            draw(shapesA.doubles(count), shapesB.doubles(count), count);
        }
    }

    public void draw(double[] a, double[] b, int count) {
        double[] first = firsts.doubles(count);
        double[] second = seconds.doubles(count);
        if (BlockSampler.isSingly(source, count)) {
            for (int i = 0; i < count; i++) {
                drawOne(a[i], b[i], first, second, i);
            }
        } else if (anyTiny(a, count) || anyTiny(b, count)) {
            drawTiny(a, b, first, second, count);
        } else {
            gamma.fill(a, first, count);
            gamma.fill(b, second, count);
        }
    }

    public static boolean anyTiny(double[] shapes, int count) {
        for (int i = 0; i < count; i++) {
            if (shapes[i] < LEAST_PLAIN_SHAPE) {
                return true;
            }
        }
        return false;
    }

    private void drawOne(double a, double b, double[] first, double[] second, int i) {
        boolean tiny = Math.min(a, b) < LEAST_PLAIN_SHAPE;
        first[i] = gamma.next(tiny ? a + 1 : a);
        second[i] = gamma.next(tiny ? b + 1 : b);
        if (tiny) {
            double gap = gap(exponential().next(), a, exponential().next(), b);
            (gap > 0 ? first : second)[i] *= Exp.of(-Math.abs(gap));
        }
    }

    private void drawTiny(double[] a, double[] b, double[] first, double[] second, int count) {
        double[] column = work.doubles(count);
        double[] gap = gaps.doubles(count);
        Arithmetic.add(a, 1, column, count);
        gamma.fill(column, first, count);
        Arithmetic.add(b, 1, column, count);
        gamma.fill(column, second, count);
        exponential().fill(gap, count);
        exponential().fill(column, count);
        for (int i = 0; i < count; i++) {
            gap[i] = gap(gap[i], a[i], column[i], b[i]);
            column[i] = -Math.abs(gap[i]);
        }
        Exp.of(column, column, count);
        for (int i = 0; i < count; i++) {
            (gap[i] > 0 ? first : second)[i] *= column[i];
        }
    }

    /** e / a - f / b, which is never NaN, although both terms may overflow. */
    private static double gap(double e, double a, double f, double b) {
        double least = Math.min(a, b);
        return (e * (least / a) - f * (least / b)) / least;
    }

    private ExponentialZiggurat exponential() {
        if (exponential == null) {
            exponential = new ExponentialZiggurat(source);
        }
        return exponential;
    }
}
