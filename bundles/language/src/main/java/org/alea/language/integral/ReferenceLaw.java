package org.alea.language.integral;

import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.Sampler;
import org.alea.api.law.Support;
import org.alea.kernels.Exp;
import org.alea.kernels.Log;

/**
 * The law from which a variable of integration is drawn, for {@code min < max}.
 *
 * <ul>
 *   <li>On a finite range it is uniform.
 *   <li>On the whole line its density is 1 / (2 (1 + |x|)^2), so the variance is finite for any bounded integrand that
 *       falls faster than |x|^-1.5.
 *   <li>On a half-line from a, the integrand may live next to a, on the scale of |a|, or around 0. So the density is in
 *       proportion to 1 / (1 + d), which gives each decade of d the same share, where d is the distance from a, or from
 *       0 if that is inside and nearer. Past d = |a| it falls as 1 / (1 + d)^2.
 * </ul>
 *
 * The static methods serve ranges that change from row to row. They are seeded paths.
 */
record ReferenceLaw(double min, double max) implements Law {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** The quantile at p, where q = 1 - p. Both are given, so that neither tail loses digits. */
    static double point(double min, double max, double p, double q) {
        if (max < INFINITY) {
            return min > -INFINITY ? Math.min(min + (max - min) * p, max) : -halfLinePoint(-max, q, p);
        }
        return min > -INFINITY ? halfLinePoint(min, p, q) : (p - q) / (2 * Math.min(p, q));
    }

    /** The reciprocal of the density, and 0 outside the range. */
    static double volume(double min, double max, double x) {
        if (x < min || x > max) {
            return 0;
        }
        if (max < INFINITY) {
            return min > -INFINITY ? max - min : halfLineVolume(-max, -x);
        }
        return min > -INFINITY ? halfLineVolume(min, x) : 2 * (1 + Math.abs(x)) * (1 + Math.abs(x));
    }

    @Override
    public Support support() {
        return Support.continuous(min, max);
    }

    @Override
    public double density(double x) {
        return x < min || x > max ? 0 : 1 / volume(min, max, x);
    }

    @Override
    public double cdf(double x) {
        return above(-max, -min, -x);
    }

    @Override
    public double survival(double x) {
        return above(min, max, x);
    }

    @Override
    public double quantile(double p) {
        return point(min, max, p, 1 - p);
    }

    @Override
    public double inverseSurvival(double p) {
        return point(min, max, 1 - p, p);
    }

    @Override
    public Sampler sampler(Source source) {
        return (out, count) -> {
            source.uniforms(out, count);
            for (int i = 0; i < count; i++) {
                out[i] = point(min, max, out[i], 1 - out[i]);
            }
        };
    }

    private static double above(double min, double max, double x) {
        if (x <= min || x >= max) {
            return x <= min ? 1 : 0;
        }
        if (max < INFINITY) {
            return min > -INFINITY ? (max - x) / (max - min) : 1 - halfLineAbove(-max, -x);
        }
        return min > -INFINITY ? halfLineAbove(min, x) : x > 0 ? 0.5 / (1 + x) : 1 - 0.5 / (1 - x);
    }

    private static double halfLinePoint(double a, double p, double q) {
        double half = halfGap(a);
        double total = total(a);
        double origin = Math.max(a, 0);
        if (q * total <= 1) {
            return origin + Math.abs(a) + (1 + Math.abs(a)) * (p - q * (total - 1)) / (q * total);
        }
        double mass = p * total;
        if (mass < half) {
            return a + (Exp.of(mass) - 1);
        }
        return mass < 2 * half ? 1 - Exp.of(2 * half - mass) : origin + (Exp.of(mass - 2 * half) - 1);
    }

    private static double halfLineVolume(double a, double x) {
        double d = x < 0 ? Math.min(x - a, -x) : x - Math.max(a, 0);
        return total(a) * (1 + d) * Math.max(1, (1 + d) / (1 + Math.abs(a)));
    }

    private static double halfLineAbove(double a, double x) {
        double d = x - Math.max(a, 0);
        if (d >= Math.abs(a)) {
            return (1 + Math.abs(a)) / (1 + d) / total(a);
        }
        double below =
                x < a / 2 && a < 0 ? Log.of(1 + (x - a)) : 2 * halfGap(a) + Math.copySign(Log.of(1 + Math.abs(d)), d);
        return 1 - below / total(a);
    }

    /** The mass, before it is normalised, of either half of the stretch from a negative end to 0. */
    private static double halfGap(double a) {
        return a < 0 ? Log.of(1 - a / 2) : 0;
    }

    private static double total(double a) {
        return a == 0 ? 1 : 2 * halfGap(a) + Log.of(1 + Math.abs(a)) + 1;
    }
}
