package org.alea.fitting.gof;

/** The law of the Cramér-von Mises statistic: the limit and the term in 1/n of Csörgő and Faraway (1996). */
final class CramerVonMises {
    /** From here the limit's tail is under 1e-8, and one minus its cdf runs out of digits. */
    private static final double FAR = 3.5;

    /** A term in 1/n that takes off more than this share is continued as an exponential, to stay positive. */
    private static final double LARGEST_LINEAR_CUT = 0.25;

    private static final int TERMS = 12;
    private static final double STEP = 0.1;

    private CramerVonMises() {}

    /** P(W^2 &ge; x). */
    static double survival(int n, double x) {
        if (x <= 1 / (12.0 * n)) {
            return 1;
        }
        if (x >= n / 3.0) {
            return 0;
        }
        double near = Math.min(x, FAR);
        double cdf = limit(near);
        // Far out, the relative correction grows as x^2, from the kurtosis of the first component.
        double cut = (cdf / 12 - correction(near)) / (n * (1 - cdf)) * (x / near) * (x / near);
        double factor = cut <= LARGEST_LINEAR_CUT
                ? 1 - cut
                : (1 - LARGEST_LINEAR_CUT) * StrictMath.exp(LARGEST_LINEAR_CUT - cut);
        return Math.min(1, (1 - cdf) * factor * (tailShape(x) / tailShape(near)));
    }

    /** The limit's tail but for a constant: that of its largest component, with the next term. */
    private static double tailShape(double x) {
        double z = Math.PI * Math.PI * x;
        return StrictMath.exp(-z / 2 - 5 / (8 * z)) / Math.sqrt(z);
    }

    /** Anderson and Darling's (1952) series for the limit's cdf. */
    private static double limit(double x) {
        double sum = 0;
        double weight = 1;
        for (int k = 0; k < TERMS; k++) {
            double y = 4 * k + 1;
            sum += weight * Math.sqrt(y) * dampedBessel(0.25, y * y / (16 * x));
            weight *= (k + 0.5) / (k + 1);
        }
        return sum / (Math.PI * Math.sqrt(x));
    }

    /** The series in the term in 1/n. */
    private static double correction(double x) {
        double unit = 1 / (2 * Math.sqrt(x));
        double sum = 0;
        double weight = 1;
        for (int k = 0; k < TERMS; k++) {
            double low = (4 * k + 1) * unit;
            double high = (4 * k + 5) * unit;
            double second = (2 * k + 1) * (16 * cylinder2(low + 2 * unit) + 7 * (cylinder2(low) + cylinder2(high)));
            double third = 2 * cylinder3(low) + 12 * (2 * k + 1) * (2 * k + 3) * cylinder3(high);
            sum += weight * (second + third / Math.sqrt(x));
            weight *= (k + 0.5) / (k + 1);
        }
        return sum / (144 * Math.PI * StrictMath.pow(x, 0.75));
    }

    /** The parabolic cylinder function of order 1/2, times sqrt(pi) exp(-y^2/4). */
    private static double cylinder2(double y) {
        double z = y * y / 4;
        return StrictMath.pow(y / 2, 1.5) * (dampedBessel(0.25, z) + dampedBessel(0.75, z));
    }

    /** The same of order 3/2. */
    private static double cylinder3(double y) {
        double z = y * y / 4;
        return StrictMath.pow(y / 2, 2.5)
                * (2 * dampedBessel(0.25, z) + 3 * dampedBessel(0.75, z) - dampedBessel(1.25, z));
    }

    /** exp(-z) K(order, z) by the trapezoid rule, which converges geometrically here. Under 1e-26 it is 0. */
    private static double dampedBessel(double order, double z) {
        double sum = 0;
        for (int i = 0; ; i++) {
            double exponent = z * (1 + StrictMath.cosh(i * STEP));
            if (exponent > 60) {
                return sum * STEP;
            }
            sum += (i == 0 ? 0.5 : 1) * StrictMath.exp(-exponent) * StrictMath.cosh(order * i * STEP);
        }
    }
}
