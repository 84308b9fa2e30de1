package org.alea.laws.sampling;

import java.util.Arrays;
import org.alea.api.engine.Source;
import org.alea.kernels.Arithmetic;
import org.alea.kernels.Exp;
import org.alea.kernels.Log;

/** Draws Student's t as Z / root(G / a), where G is a gamma whose shape a is half the degrees of freedom. */
public final class StudentDraws {
    private final Source source;
    private final NormalZiggurat normal;
    private final MarsagliaTsang gamma;
    private final Scratch gammas = new Scratch();
    private final Scratch shapes = new Scratch();
    private final Scratch work = new Scratch();

    public StudentDraws(Source source) {
        this.source = Candidates.hidden(source);
        normal = new NormalZiggurat(this.source);
        gamma = new MarsagliaTsang(this.source);
    }

    public void fill(double a, double[] out, int count) {
        if (BlockSampler.isSingly(source, count) || a < GammaPair.LEAST_PLAIN_SHAPE) {
            Arrays.fill(shapes.doubles(count), 0, count, a);
            fill(shapes.doubles(count), out, count);
            return;
        }
        double[] g = gammas.doubles(count);
        normal.fill(out, count);
        gamma.fill(a, g, count);
        for (int i = 0; i < count; i++) {
            out[i] *= Math.sqrt(a / g[i]);
        }
    }

    /** A tiny shape's gamma would underflow, so it is one of shape a + 1 times U^(1/a), and the root is taken in logs. */
    public void fill(double[] a, double[] out, int count) {
        if (BlockSampler.isSingly(source, count)) {
            for (int i = 0; i < count; i++) {
                out[i] = next(a[i]);
            }
            return;
        }
        double[] g = gammas.doubles(count);
        normal.fill(out, count);
        if (!GammaPair.anyTiny(a, count)) {
            gamma.fill(a, g, count);
            for (int i = 0; i < count; i++) {
                out[i] *= Math.sqrt(a[i] / g[i]);
            }
            return;
        }
        double[] column = work.doubles(count);
        Arithmetic.add(a, 1, column, count);
        gamma.fill(column, g, count);
        source.uniforms(column, count);
        for (int i = 0; i < count; i++) {
            out[i] = stretch(out[i], a[i], g[i], column[i]);
        }
    }

    private double next(double a) {
        double z = normal.next();
        return a < GammaPair.LEAST_PLAIN_SHAPE
                ? stretch(z, a, gamma.next(a + 1), source.uniform())
                : z * Math.sqrt(a / gamma.next(a));
    }

    private static double stretch(double z, double a, double raised, double u) {
        return z * Exp.of((Log.of(a) - Log.of(raised) - Log.of(u) / a) / 2);
    }
}
