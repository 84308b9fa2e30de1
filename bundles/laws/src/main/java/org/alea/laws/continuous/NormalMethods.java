package org.alea.laws.continuous;

import org.alea.api.engine.Source;
import org.alea.api.law.Sampler;
import org.alea.kernels.Exp;
import org.alea.kernels.Log;
import org.alea.laws.family.ScalarLaw;
import org.alea.laws.sampling.NormalZiggurat;
import org.alea.laws.special.NormalQuantiles;

/** The ways to draw Normal(0, 1). */
final class NormalMethods {
    private static final double TWO_27 = 0x1p27;

    private NormalMethods() {}

    static Sampler sampler(String method, Source source) {
        return switch (method) {
            case "ziggurat" -> new NormalZiggurat(source);
            case ScalarLaw.INVERSION -> inversion(source);
            case "box-muller" -> new BoxMuller(source);
            case "polar" -> new Polar(source);
            case "sum-of-twelve" -> sumOfTwelve(source);
            case "laplace-rejection" -> Recipe.of(() -> laplaceRejection(source));
            case "r-inversion" -> Recipe.of(() -> asInR(source));
            default -> throw ScalarLaw.unknown(method);
        };
    }

    private static Sampler inversion(Source source) {
        NormalQuantiles quantiles = new NormalQuantiles();
        return (out, count) -> {
            source.uniforms(out, count);
            quantiles.invert(out, count);
        };
    }

    private static Recipe sumOfTwelve(Source source) {
        double[] uniforms = new double[12];
        return () -> {
            source.closedUniforms(uniforms, uniforms.length);
            double sum = 0;
            for (double u : uniforms) {
                sum += u;
            }
            return sum - 6;
        };
    }

    /** With c = root(2e / pi), the ratio f / (c g) is exp(-(|y| - 1)^2 / 2). */
    private static double laplaceRejection(Source source) {
        while (true) {
            double u = source.uniform();
            double y = u <= 0.5 ? Log.of(2 * u) : -Log.of(2 * (1 - u));
            double offset = Math.abs(y) - 1;
            if (source.judge(y, source.uniform() <= Exp.of(-offset * offset / 2))) {
                return y;
            }
        }
    }

    /** The sum can round up to 2^27, whose quantile would be infinite. */
    private static double asInR(Source source) {
        double p = (Math.floor(TWO_27 * source.uniform()) + source.uniform()) / TWO_27;
        return NormalQuantiles.of(Math.min(p, Math.nextDown(1.0)));
    }

    /** A method that makes two normals at a time, and keeps the second for the next draw. */
    private abstract static class Paired implements Recipe {
        final double[] pair = new double[2];
        private boolean hasSpare;

        abstract void drawPair();

        @Override
        public final double next() {
            if (!hasSpare) {
                drawPair();
            }
            hasSpare = !hasSpare;
            return pair[hasSpare ? 0 : 1];
        }
    }

    private static final class BoxMuller extends Paired {
        private final Source source;

        BoxMuller(Source source) {
            this.source = source;
        }

        @Override
        void drawPair() {
            double radius = Math.sqrt(-2 * Log.of(source.uniform()));
            double angle = 2 * Math.PI * source.uniform();
            pair[0] = radius * StrictMath.cos(angle);
            pair[1] = radius * StrictMath.sin(angle);
        }
    }

    /** Its candidates are points of the square, since one outside the disk stands for no value. */
    private static final class Polar extends Paired {
        private final Source source;

        Polar(Source source) {
            this.source = source;
        }

        @Override
        void drawPair() {
            double w;
            do {
                pair[0] = 2 * source.uniform() - 1;
                pair[1] = 2 * source.uniform() - 1;
                w = pair[0] * pair[0] + pair[1] * pair[1];
            } while (!source.judge(pair, w > 0 && w < 1));
            double s = Math.sqrt(-2 * Log.of(w) / w);
            pair[0] *= s;
            pair[1] *= s;
        }
    }
}
