package org.alea.estimators.intervals;

/**
 * How many standard errors make the half-width of an interval. Formula numbers are those of Abramowitz and Stegun,
 * Handbook of Mathematical Functions.
 */
public final class CriticalValues {
    /** From here on the expansion in 1/df is good to about 12 digits at the usual levels. */
    private static final int MANY_DEGREES = 1000;

    private static final int TERMS = 200;

    private CriticalValues() {}

    /** The z that a standard normal exceeds with probability {@code tail}, which is at most 1/2. */
    public static double normal(double tail) {
        return Bisection.least(0, 40, z -> normalTail(z) <= tail);
    }

    /** The t that Student's law exceeds with probability {@code tail}, which is at most 1/2. */
    public static double student(double tail, long df) {
        if (df < MANY_DEGREES) {
            return Bisection.least(0, 1e18, t -> studentTail(t, (int) df) <= tail);
        }
        // 26.7.5
        double z = normal(tail);
        double s = z * z;
        double g1 = (s + 1) / 4;
        double g2 = ((5 * s + 16) * s + 3) / 96;
        double g3 = (((3 * s + 19) * s + 17) * s - 15) / 384;
        double g4 = ((((79 * s + 776) * s + 1482) * s - 1920) * s - 945) / 92160;
        return z * (1 + (g1 + (g2 + (g3 + g4 / df) / df) / df) / df);
    }

    /** P(Z &gt; z) for z &ge; 0: the series 26.2.11 near 0, and the continued fraction 26.2.14 where that would cancel. */
    public static double normalTail(double z) {
        double density = StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
        double nested = z < 2 ? 1 : z;
        for (int k = TERMS; k >= 1; k--) {
            nested = z < 2 ? 1 + nested * z * z / (2 * k + 1) : z + k / nested;
        }
        return z < 2 ? 0.5 - density * z * nested : density / nested;
    }

    /** The finite sums 26.7.3 and 26.7.4, good to about 1e-15 in absolute terms. */
    private static double studentTail(double t, int df) {
        double cosineSquared = df / (df + t * t);
        double sine = t / Math.sqrt(df + t * t);
        boolean odd = df % 2 == 1;
        double term = odd ? Math.sqrt(cosineSquared) : 1;
        double sum = 0;
        for (int power = df % 2; power <= df - 2; power += 2) {
            sum += term;
            term *= cosineSquared * (power + 1) / (power + 2);
        }
        return odd ? (StrictMath.atan2(Math.sqrt(df), t) - sine * sum) / Math.PI : (1 - sine * sum) / 2;
    }
}
