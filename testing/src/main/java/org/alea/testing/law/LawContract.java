package org.alea.testing.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.alea.api.law.Law;
import org.alea.api.law.Support;

/** What must hold of every law of numbers. A function that a law has no formula for is not asked about. */
public final class LawContract {
    private static final double NINE_DIGITS = 1e-9;
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double[] PROBABILITIES = {1e-300, 1e-30, 1e-12, 1e-9, 1e-6, 1e-3, 0.1, 0.3, 0.5, 0.7, 0.999};

    private LawContract() {}

    public static void assertMatches(Law law, Reference reference) {
        assertClose("min", law.support().min(), reference.moments()[0]);
        assertClose("max", law.support().max(), reference.moments()[1]);
        assertClose("mean", law.mean(), reference.moments()[2]);
        assertClose("variance", law.variance(), reference.moments()[3]);
        for (double[] point : reference.points()) {
            double x = point[0];
            assertThat(law.logDensity(x)).as("logDensity(%s)", x).isCloseTo(point[1], within(NINE_DIGITS));
            assertClose("density(" + x + ")", law.density(x), Math.exp(point[1]));
            assertClose("cdf(" + x + ")", law.cdf(x), point[2]);
            assertClose("survival(" + x + ")", law.survival(x), point[3]);
        }
    }

    /** Each quantile must be where its tail crosses p: to nine digits of p, or else to a few units in the last place. */
    public static void assertQuantilesInvert(Law law) {
        Support support = law.support();
        for (double p : PROBABILITIES) {
            double low = p * (1 - NINE_DIGITS);
            double high = p * (1 + NINE_DIGITS);
            double x = law.quantile(p);
            assertThat(law.cdf(after(x, support)))
                    .as("cdf at quantile(%s) = %s", p, x)
                    .isGreaterThanOrEqualTo(low);
            assertThat(law.cdf(before(x, support)))
                    .as("cdf before quantile(%s) = %s", p, x)
                    .isLessThanOrEqualTo(high);
            x = law.inverseSurvival(p);
            assertThat(law.survival(after(x, support)))
                    .as("survival at its inverse(%s) = %s", p, x)
                    .isLessThanOrEqualTo(high);
            assertThat(law.survival(before(x, support)))
                    .as("survival before its inverse(%s) = %s", p, x)
                    .isGreaterThanOrEqualTo(low);
        }
        assertThat(new double[] {law.quantile(0), law.inverseSurvival(1), law.quantile(1), law.inverseSurvival(0)})
                .containsExactly(support.min(), support.min(), support.max(), support.max());
    }

    /** No number, however far out, gives NaN or a probability out of order. */
    public static void assertSoundEverywhere(Law law) {
        double max = Double.MAX_VALUE;
        double previous = 0;
        for (double x :
                new double[] {-INFINITY, -max, -1e30, -1.5, 0, Double.MIN_VALUE, 1e-300, 0.5, 1, 1e30, max, INFINITY}) {
            assertThat(law.cdf(x)).as("cdf(%s)", x).isBetween(previous * (1 - NINE_DIGITS), 1.0);
            assertThat(law.cdf(x) + law.survival(x)).as("both tails at %s", x).isCloseTo(1, within(1e-12));
            assertThat(law.logDensity(x)).as("logDensity(%s)", x).isNotNaN();
            boolean outside = x < law.support().min() || x > law.support().max() || Double.isInfinite(x);
            assertThat(law.density(x)).as("density(%s)", x).isBetween(0.0, outside ? 0 : INFINITY);
            previous = law.cdf(x);
        }
    }

    private static double slack(double x, Support support) {
        return support.isDiscrete() || Double.isInfinite(x) ? 0 : 4 * Math.ulp(x);
    }

    /** A quantile of minus infinity stands for one below the least double. */
    private static double after(double x, Support support) {
        return Math.max(-Double.MAX_VALUE, x + slack(x, support));
    }

    private static double before(double x, Support support) {
        return Math.nextDown(x - slack(x, support));
    }

    private static void assertClose(String name, double actual, double expected) {
        assertThat(actual)
                .as(name)
                .isCloseTo(expected, within(Double.isFinite(expected) ? NINE_DIGITS * Math.abs(expected) : 0));
    }
}
