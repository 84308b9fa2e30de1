package org.alea.laws.check;

import java.util.stream.DoubleStream;
import org.alea.api.law.NoFormula;
import org.alea.api.law.VectorLaw;

/**
 * The stated mean and variance of each element against draws, for a law that has no cdf to integrate. A heavy tail makes
 * draws understate both a variance and its error, so too small a spread counts only where no one draw carries weight.
 */
final class DrawnMoments {
    /** Standard errors. A normal deviate exceeds this with a chance of 1e-15, which leaves room for skewness. */
    private static final double SCORE = 8;

    private static final double HEAVY_SHARE = 0.005;
    private static final double LARGEST_TERMS = 30;

    private final double[] means;
    private final double[] variances;
    private final double[] sums;
    private final double[] squares;
    private final double[] fourths;
    private final double[] largest;

    /** Throws {@link NoFormula} for a law with no mean. */
    DrawnMoments(VectorLaw law) {
        means = law.mean().toArray();
        variances = variances(law);
        sums = new double[means.length];
        squares = new double[means.length];
        fourths = new double[means.length];
        largest = new double[means.length];
    }

    void add(double[][] draws, int count) {
        for (int element = 0; element < means.length; element++) {
            for (int i = 0; i < count; i++) {
                double deviation = draws[element][i] - means[element];
                double square = deviation * deviation;
                sums[element] += deviation;
                squares[element] += square;
                fourths[element] += square * square;
                largest[element] = Math.max(largest[element], square);
            }
        }
    }

    Outcome judge(long n, String draws) {
        int tested = 0;
        int spreads = 0;
        for (int i = 0; i < means.length; i++) {
            boolean heavy = !(largest[i] <= HEAVY_SHARE * squares[i]);
            if (!Double.isFinite(means[i])
                    || Double.isInfinite(variances[i])
                    || (heavy && Double.isNaN(variances[i]))) {
                continue;
            }
            tested++;
            String of = means.length == 1 ? "" : " of element " + (i + 1);
            double spread = squares[i] / n;
            double rounding = 1e-12 * Math.abs(means[i]);
            double error = Math.sqrt((variances[i] > spread ? variances[i] : spread) / n);
            if (Math.abs(sums[i] / n) > SCORE * error + rounding) {
                return mismatch("mean" + of, means[i], draws, means[i] + sums[i] / n);
            }
            double allowed = SCORE * Math.sqrt(fourths[i]) / n + rounding * (rounding + Math.sqrt(spread));
            // Draws that all miss a rare value lie equally far from the mean, and say nothing of the variance.
            boolean light = !heavy && spread > 2 * (sums[i] / n) * (sums[i] / n);
            if (spread > variances[i] + allowed
                    || (light && spread < variances[i] - allowed - LARGEST_TERMS * largest[i] / n)) {
                return mismatch("variance" + of, variances[i], draws, spread);
            }
            spreads += light && !Double.isNaN(variances[i]) ? 1 : 0;
        }
        return tested == 0
                ? Outcome.skipped("the law has no cdf, and no finite variance by which to judge the mean of draws")
                : Outcome.passed(draws + " fit the mean" + (spreads == tested ? " and variance" : "")
                        + (means.length == 1 ? "" : " of " + tested + " elements"));
    }

    private static Outcome mismatch(String figure, double stated, String draws, double found) {
        return Outcome.failed("the " + figure + " is given as " + Figures.of(stated) + ", but " + draws + " give "
                + Figures.of(found));
    }

    private static double[] variances(VectorLaw law) {
        try {
            return law.variance().toArray();
        } catch (NoFormula unknown) {
            return DoubleStream.generate(() -> Double.NaN)
                    .limit(law.shape().size())
                    .toArray();
        }
    }
}
