package org.alea.laws.discrete;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.law.Sampler;
import org.alea.kernels.Arithmetic;
import org.alea.kernels.Log;
import org.alea.laws.family.Column;
import org.alea.laws.family.Family;
import org.alea.laws.family.Lazy;
import org.alea.laws.sampling.InverseGaussianDraws;
import org.alea.laws.sampling.PoissonDraws;
import org.alea.laws.sampling.Scratch;
import org.alea.laws.special.SaddlePoint;
import org.osgi.service.component.annotations.Component;

/** The Poisson law mixed by an inverse Gaussian one, in actuar's parametrisation. */
@Component(service = LawProvider.class)
public final class PoissonInverseGaussian extends Family {
    private static final Range SHAPES = Range.between(1e-100, 1e100);

    public PoissonInverseGaussian() {
        super(Description.of(
                        "PoissonInverseGaussian",
                        "A Poisson count whose mean is InverseGaussian(mean, shape), as actuar's dpoisinvgauss",
                        Parameter.number("mean", Range.between(1e-100, 1e15), "the mean"),
                        Parameter.number("shape", SHAPES, "the variance is mean + mean^3 / shape")
                                .byDefault(1),
                        Parameter.number("dispersion", SHAPES, "1 / shape, given in its place")
                                .insteadOf("shape"))
                .method("table", "An alias table; for random parameters or a wide law, the mixture itself")
                .example("PoissonInverseGaussian(2, 1)"));
    }

    @Override
    public Law create(Arguments arguments) {
        double shape = arguments.has("dispersion") ? 1 / arguments.number("dispersion") : arguments.number("shape");
        return new Member(arguments.number("mean"), shape, arguments.method());
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        boolean inverted = arguments.has("dispersion");
        Column mean = new Column(arguments, rows, "mean");
        Column other = new Column(arguments, rows, inverted ? "dispersion" : "shape");
        InverseGaussianDraws mixing = new InverseGaussianDraws(rows.source());
        PoissonDraws poisson = new PoissonDraws(rows.source());
        Scratch rates = new Scratch();
        return (which, out, count) -> {
            double[] means = mean.read(which, count);
            double[] shapes = other.read(which, count);
            if (inverted) {
                Arithmetic.divide(1, shapes, out[0], count);
            }
            double[] rate = rates.doubles(count);
            mixing.fill(means, inverted ? out[0] : shapes, rate, count);
            poisson.fill(rate, out[0], count);
        };
    }

    private static final class Member extends SummedLaw {
        /** From this count on, the terms that Debye's expansion leaves out are below 1e-11. */
        private static final int EXPANSION_FROM = 64;

        /** Past this count, every mass is 0 as a double. */
        private static final double FARTHEST = 1e150;

        private static final double TABLE_SCALE = 500;

        private final double mean;
        private final double shape;

        /** 2 mean^2 / shape, the length over which the upper tail falls by e. */
        private final double scale;

        private final Lazy<double[]> firstLogMasses = new Lazy<>(this::recur);

        Member(double mean, double shape, String method) {
            super(0, INFINITY, method);
            this.mean = mean;
            this.shape = shape;
            scale = 2 * mean * mean / shape;
        }

        @Override
        double logMass(double k, double offset) {
            double x = k + offset;
            if (x > FARTHEST) {
                return -x * StrictMath.log1p(1 / scale);
            }
            return x < EXPANSION_FROM ? firstLogMasses.get()[(int) x] : expansion(x);
        }

        /** The recurrence of the Bessel function K, on the ratios of successive masses. All its terms are positive. */
        private double[] recur() {
            double[] logs = new double[EXPANSION_FROM];
            double root = Math.sqrt(1 + scale);
            double ratio = mean / root;
            logs[0] = -2 * mean / (1 + root);
            for (int k = 1; k < logs.length; k++) {
                logs[k] = logs[k - 1] + Log.of(ratio);
                ratio = scale / (1 + scale) * (k - 0.5) / (k + 1) + mean / ratio * mean / (1 + scale) / (k * (k + 1));
            }
            return logs;
        }

        /**
         * The mixture's integrand in ln t at its peak, where nothing cancels, times Debye's expansion of K (DLMF 10.41)
         * with order v and argument z.
         */
        private double expansion(double k) {
            double v = k - 0.5;
            double z = shape / mean * Math.sqrt(1 + scale);
            double r = StrictMath.hypot(v, z);
            double t = (v + r) * (0.5 * scale / (1 + scale));
            // The two are equal at the peak. The first holds when the mixing law is narrower than the rounding of t.
            double exponent =
                    z > 1e18 && scale < 1 ? (v - t) * (t - mean) / (t + mean) : (t - mean) / t * (t - mean) / scale;
            double s = v / r * (v / r);
            double u1 = (3 - 5 * s) / 24;
            double u2 = (81 + s * (-462 + s * 385)) / 1152;
            double u3 = (30_375 + s * (-369_603 + s * (765_765 - s * 425_425))) / 414_720;
            double u4 = (4_465_125 + s * (-94_121_676 + s * (349_922_430 + s * (-446_185_740 + s * 185_910_725))))
                    / 39_813_120;
            double series = 1 - (u1 - (u2 - (u3 - u4 / r) / r) / r) / r;
            return SaddlePoint.logPoisson(k, t) - exponent + 0.5 * (Log.of(shape / r) - Log.of(t)) + Log.of(series);
        }

        @Override
        public double mean() {
            return mean;
        }

        @Override
        public double variance() {
            return mean * (1 + scale / 2);
        }

        @Override
        protected Sampler sampler(String method, Source source) {
            if (!method.equals("table")) {
                throw unknown(method);
            }
            InverseGaussianDraws mixing = new InverseGaussianDraws(source);
            MixedPoisson mixture = new MixedPoisson(source, (means, count) -> mixing.fill(mean, shape, means, count));
            return variance() <= TABLE_VARIANCE / 2 && scale <= TABLE_SCALE
                    ? tabulated(source, mixture::next)
                    : mixture;
        }
    }
}
