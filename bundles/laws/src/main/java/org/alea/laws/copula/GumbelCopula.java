package org.alea.laws.copula;

import java.util.Arrays;
import org.alea.api.Cancelled;
import org.alea.api.Description;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.engine.Source;
import org.alea.api.law.LawProvider;
import org.alea.kernels.Arithmetic;
import org.alea.kernels.Exp;
import org.alea.kernels.Log;
import org.osgi.service.component.annotations.Component;

/** Gumbel's copula, C(u) = exp(-t^(1/theta)) with t the sum of (-ln u)^theta. */
@Component(service = LawProvider.class)
public final class GumbelCopula extends Archimedean {
    public GumbelCopula() {
        super(Description.of(
                        "GumbelCopula",
                        "Uniforms whose large values come together; Kendall's tau is 1 - 1 / theta",
                        Parameter.number("theta", Range.atLeast(1), "the strength: 1 is independence"),
                        dimension())
                .method(
                        "frailty",
                        "Marshall and Olkin's: exp(-(E / V)^(1/theta)) for each exponential E, with one positive stable V for all")
                .example("GumbelCopula(2)"));
    }

    @Override
    String rest() {
        return "the copula's stable draw";
    }

    @Override
    void couple(double theta, double[][] columns, int row, int dimension, Source source) {
        double alpha = 1 / theta;
        double logPower = theta == 1 ? 0 : logStablePower(alpha, source);
        for (int k = 0; k < dimension; k++) {
            columns[k][row] = Rank.ofDepth(Exp.of(alpha * Log.of(columns[k][row]) - logPower));
        }
    }

    /** ln V^alpha, by Kanter's formula for a positive stable V of index alpha. V itself overflows for a large theta. */
    private static double logStablePower(double alpha, Source source) {
        double angle = Math.PI * source.uniform();
        double exponential = -Log.of(source.uniform());
        return alpha * Log.of(Math.max(Double.MIN_NORMAL, StrictMath.sin(alpha * angle)))
                - Log.of(StrictMath.sin(angle))
                + (1 - alpha) * Log.of(StrictMath.sin((1 - alpha) * angle) / exponential);
    }

    @Override
    double logDensity(double theta, double[] depths) {
        double deepest = Arrays.stream(depths).max().orElseThrow();
        double scaled = 0;
        double sum = 0;
        for (double depth : depths) {
            double logPower = theta * StrictMath.log(depth / deepest);
            scaled += StrictMath.exp(logPower);
            sum += logPower + depth + StrictMath.log(theta) - StrictMath.log(depth);
        }
        double x = deepest * StrictMath.pow(scaled, 1 / theta);
        return sum - depths.length * StrictMath.log(scaled) - x + logPolynomial(1 / theta, x, depths.length);
    }

    /**
     * The d-th derivative of exp(-t^alpha) is that function times (-t)^-d P(x), with x = t^alpha. This is ln P(x), by the
     * recurrence that one more derivative gives; no term is negative, so nothing cancels.
     */
    private static double logPolynomial(double alpha, double x, int d) {
        double[] terms = new double[d + 1];
        terms[0] = 1;
        double log = 0;
        for (int n = 0; n < d; n++) {
            Cancelled.check();
            double total = 0;
            for (int k = n + 1; k >= 0; k--) {
                terms[k] = (n - alpha * k) * terms[k] + (k > 0 ? alpha * x * terms[k - 1] : 0);
                total += terms[k];
            }
            Arithmetic.divide(terms, total, terms, n + 2);
            log += StrictMath.log(total);
        }
        return log;
    }
}
