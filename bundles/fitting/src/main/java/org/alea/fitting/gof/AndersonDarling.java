package org.alea.fitting.gof;

/** The law of the Anderson-Darling statistic, from the polynomials of Marsaglia and Marsaglia (2004). */
final class AndersonDarling {
    /** The polynomials bound the absolute error only: further out, their p would never fall under 0.0006/n. */
    private static final double FAR = 5;

    private static final double[] LOW_LIMIT = {2.00012, 0.247105, -0.0649821, 0.0347962, -0.011672, 0.00168691};
    private static final double[] HIGH_LIMIT = {1.0776, -2.30695, 0.43424, -0.082433, 0.008056, -0.0003146};
    private static final double[] MIDDLE_FIX = {-0.00022633, 6.54034, -14.6538, 14.458, -8.259, 1.91864};
    private static final double[] HIGH_FIX = {-130.2137, 745.2337, -1705.091, 1950.646, -1116.360, 255.7844};

    private AndersonDarling() {}

    /** P(A^2 &ge; z). */
    static double survival(int n, double z) {
        if (z == Double.POSITIVE_INFINITY) {
            return 0;
        }
        double near = Math.min(z, FAR);
        double cdf = near < 2
                ? StrictMath.exp(-1.2337141 / near) / Math.sqrt(near) * polynomial(LOW_LIMIT, near)
                : StrictMath.exp(-StrictMath.exp(polynomial(HIGH_LIMIT, near)));
        return Math.min(1, (1 - cdf - correction(n, cdf)) * (tailShape(n, z) / tailShape(n, near)));
    }

    /**
     * The tail but for a constant. It joins the limit's, exp(-z) sqrt(3 / (pi z)) with its next terms, to that of a
     * sample which lies wholly at one end, exp(-z) sqrt(2 / (pi n)).
     */
    private static double tailShape(int n, double z) {
        return StrictMath.exp(-z - 7 / (36 * (z + 2))) * Math.sqrt(3 / z + 2.0 / n);
    }

    private static double correction(int n, double cdf) {
        double knot = 0.01265 + 0.1757 / n;
        if (cdf > 0.8) {
            return polynomial(HIGH_FIX, cdf) / n;
        }
        if (cdf >= knot) {
            return polynomial(MIDDLE_FIX, (cdf - knot) / (0.8 - knot)) * (0.04213 + 0.01365 / n) / n;
        }
        double t = cdf / knot;
        return Math.sqrt(t) * (1 - t) * (49 * t - 102) * ((0.0037 / n + 0.00078) / n + 0.00006) / n;
    }

    private static double polynomial(double[] coefficients, double x) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * x + coefficients[i];
        }
        return sum;
    }
}
