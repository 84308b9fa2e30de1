package org.alea.laws.copula;

import java.util.Arrays;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.engine.Source;
import org.alea.api.law.LawProvider;
import org.alea.api.value.Scalar;
import org.alea.kernels.Exp;
import org.alea.kernels.Log;
import org.osgi.service.component.annotations.Component;

/**
 * Clayton's copula, C(u) = S^(-1/theta) with S = 1 + the sum of (u^-theta - 1).
 *
 * <p>Given k coordinates, the next raises ln S by E / (1/theta + k), with E exponential. Unlike a gamma frailty, this
 * also serves a negative theta, and it can be worked in logarithms at any size of theta.
 */
@Component(service = LawProvider.class)
public final class ClaytonCopula extends Archimedean {
    /** No double tells a theta this small from independence. */
    private static final double NEGLIGIBLE = 1e-100;

    /** Beyond this exponent, adding 1 to the power changes nothing. */
    private static final double LARGE = 200;

    public ClaytonCopula() {
        super(Description.of(
                        "ClaytonCopula",
                        "Uniforms whose small values come together; Kendall's tau is theta / (theta + 2)",
                        Parameter.number(
                                "theta",
                                Range.atLeast(-1),
                                "the strength: 0 is independence, and a negative one must be at least -1 / (dimension - 1)"),
                        dimension())
                .method("conditional", "Each coordinate by inversion, given those before")
                .example("ClaytonCopula(2)"));
    }

    @Override
    void check(double theta, int dimension) {
        if (theta * (dimension - 1) < -1) {
            throw new Mistake("theta of a Clayton copula in " + dimension + " dimensions must be at least -1/"
                    + (dimension - 1) + ", but is " + Scalar.of(theta));
        }
    }

    @Override
    void couple(double theta, double[][] columns, int row, int dimension, Source source) {
        // This is ln S / theta, which stays finite where ln S does not.
        double level = columns[0][row];
        columns[0][row] = Rank.ofDepth(level);
        for (int k = 1; k < dimension; k++) {
            double depth = columns[k][row];
            if (Math.abs(theta) > NEGLIGIBLE) {
                double rise = Math.copySign(depth / (1 / theta + k), theta);
                depth = depth(theta, level, rise);
                level += rise / theta;
            }
            columns[k][row] = Rank.ofDepth(depth);
        }
    }

    /** -ln u, from u^-theta = 1 + S (exp(rise) - 1). */
    private static double depth(double theta, double level, double rise) {
        double logS = theta * level;
        if (logS > LARGE) {
            return level + Log.of(NearOne.expm1(rise)) / theta;
        }
        double excess = Exp.of(logS) * NearOne.expm1(rise);
        return (excess > -0.5 ? NearOne.log1p(excess) : Log.of(Exp.of(logS + rise) - NearOne.expm1(logS))) / theta;
    }

    @Override
    double logDensity(double theta, double[] depths) {
        int d = depths.length;
        if (theta * (d - 1) == -1) {
            throw new Mistake("there is no density at the least theta, where the draws lie on a surface");
        }
        if (Math.abs(theta) <= NEGLIGIBLE) {
            return 0;
        }
        // S is taken as a multiple of its largest power, where that could overflow.
        double deepest = Arrays.stream(depths).max().orElseThrow();
        double shift = theta * deepest > LARGE ? deepest : 0;
        double excess = shift > 0 ? d - 1 : 0;
        double sum = 0;
        for (int k = 0; k < d; k++) {
            excess += StrictMath.expm1(theta * (depths[k] - shift));
            sum += StrictMath.log1p(k * theta) + depths[k] + theta * (depths[k] - shift);
        }
        return excess <= -1 ? Double.NEGATIVE_INFINITY : sum - shift - (1 / theta + d) * StrictMath.log1p(excess);
    }
}
