package org.alea.laws.continuous;

import org.alea.api.engine.Source;
import org.alea.api.law.Sampler;
import org.alea.kernels.Arithmetic;
import org.alea.kernels.Exp;
import org.alea.kernels.Log;
import org.alea.laws.family.ContinuousLaw;
import org.alea.laws.sampling.Candidates;
import org.alea.laws.sampling.ExponentialZiggurat;
import org.apache.commons.numbers.gamma.LogGamma;

/** The law with survival exp(-weight (x / scale)^shape). The weight is 1 for Weibull and 1/2 for Rayleigh. */
final class WeibullLaw extends ContinuousLaw {
    /** zeta(k) (2^k - 2) / k for k from 2 on, with alternating signs: the series of ln Gamma(1 + 2h) - 2 ln Gamma(1 + h). */
    private static final double[] SPREAD = {
        1.6449340668482264,
        -2.4041138063191885,
        3.7881313179889835,
        -6.22156653086022,
        10.51254497383931,
        -18.150286992874612,
        31.879456059284735
    };

    private final double shape;
    private final double scale;
    private final double weight;

    WeibullLaw(double shape, double scale, double weight, String method) {
        super(0, INFINITY, method);
        this.shape = shape;
        this.scale = scale;
        this.weight = weight;
    }

    @Override
    protected double logDensityInside(double x) {
        if (x == 0) {
            return shape == 1 ? -StrictMath.log(scale) : shape < 1 ? INFINITY : -INFINITY;
        }
        double hazard = hazard(x);
        return hazard == INFINITY
                ? -INFINITY
                : StrictMath.log(shape * weight) - StrictMath.log(x) + shape * logRatio(x) - hazard;
    }

    @Override
    protected double lowerTail(double x) {
        return -StrictMath.expm1(-hazard(x));
    }

    @Override
    protected double upperTail(double x) {
        return StrictMath.exp(-hazard(x));
    }

    @Override
    protected double lowerQuantile(double p) {
        return atHazard(-StrictMath.log1p(-p));
    }

    @Override
    protected double upperQuantile(double p) {
        return atHazard(-StrictMath.log(p));
    }

    @Override
    public double mean() {
        return StrictMath.exp(logMean());
    }

    @Override
    public double variance() {
        double h = 1 / shape;
        double spread = 0;
        if (h > 0.01) {
            spread = LogGamma.value(1 + 2 * h) - 2 * LogGamma.value(1 + h);
        } else {
            for (int k = SPREAD.length - 1; k >= 0; k--) {
                spread = spread * h + SPREAD[k];
            }
            spread *= h * h;
        }
        return Double.isFinite(spread)
                ? StrictMath.exp(2 * logMean() + spread + StrictMath.log(-StrictMath.expm1(-spread)))
                : INFINITY;
    }

    @Override
    protected Sampler sampler(String method, Source source) {
        if (!method.equals("ziggurat")) {
            throw unknown(method);
        }
        Sampler exponential = new ExponentialZiggurat(Candidates.hidden(source));
        return (out, count) -> {
            exponential.fill(out, count);
            if (shape == 2) {
                Arithmetic.multiply(out, 1 / weight, out, count);
                Arithmetic.sqrt(out, out, count);
            } else {
                Log.of(out, out, count);
                Arithmetic.divide(out, shape, out, count);
                Exp.of(out, out, count);
            }
            Arithmetic.multiply(out, scale, out, count);
        };
    }

    private double logMean() {
        return 1 / shape > 1e300
                ? INFINITY
                : StrictMath.log(scale) - StrictMath.log(weight) / shape + LogGamma.value(1 + 1 / shape);
    }

    private double hazard(double x) {
        return weight * StrictMath.exp(shape * logRatio(x));
    }

    /** Near the scale, a large shape would magnify the rounding of the ratio; far from it, the ratio may overflow. */
    private double logRatio(double x) {
        return Math.abs(x - scale) < scale / 2
                ? StrictMath.log1p((x - scale) / scale)
                : StrictMath.log(x) - StrictMath.log(scale);
    }

    private double atHazard(double hazard) {
        double power = StrictMath.pow(hazard / weight, Math.min(1 / shape, Double.MAX_VALUE));
        return power >= Double.MIN_NORMAL && power < INFINITY
                ? scale * power
                : StrictMath.exp(StrictMath.log(scale) + StrictMath.log(hazard / weight) / shape);
    }
}
