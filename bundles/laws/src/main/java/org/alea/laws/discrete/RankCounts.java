package org.alea.laws.discrete;

import java.math.BigInteger;
import java.util.Arrays;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.value.Scalar;

/**
 * The masses and the cdf of the Mann-Whitney count. The numbers of orderings are the coefficients of the Gaussian
 * binomial, the product of (1 - x^(n + i)) / (1 - x^i). Its subtractions would ruin doubles, so they are exact.
 */
final class RankCounts {
    private static final double MAX_PAIRS = 1e6;
    private static final double MAX_WORK = 6.4e7;

    private final int pairs;

    /** Up to the middle; the law is symmetric. */
    private final double[] masses;

    private final double[] cdf;

    RankCounts(double m, double n) {
        if (!isPossible(m, n)) {
            throw new Mistake("the exact probabilities need m * n at most 1e6 and min(m, n) * m * n at most 6.4e7, as "
                    + "for two samples of 400, but m is " + Scalar.of(m) + " and n is " + Scalar.of(n)
                    + "; simulate can still draw from this law");
        }
        pairs = (int) (m * n);
        BigInteger[] counts = new BigInteger[pairs / 2 + 1];
        Arrays.fill(counts, BigInteger.ZERO);
        counts[0] = BigInteger.ONE;
        BigInteger orderings = BigInteger.ONE;
        int larger = (int) Math.max(m, n);
        for (int i = 1; i <= Math.min(m, n); i++) {
            Cancelled.check();
            int last = Math.min(counts.length - 1, i * larger);
            for (int k = last; k >= larger + i; k--) {
                counts[k] = counts[k].subtract(counts[k - larger - i]);
            }
            for (int k = i; k <= last; k++) {
                counts[k] = counts[k].add(counts[k - i]);
            }
            orderings =
                    orderings.multiply(BigInteger.valueOf((long) larger + i)).divide(BigInteger.valueOf(i));
        }
        masses = new double[counts.length];
        cdf = new double[counts.length];
        BigInteger below = BigInteger.ZERO;
        for (int k = 0; k < counts.length; k++) {
            below = below.add(counts[k]);
            masses[k] = counts[k].doubleValue() / orderings.doubleValue();
            cdf[k] = below.doubleValue() / orderings.doubleValue();
        }
    }

    /** Within these limits counting takes seconds at most, and the number of orderings fits a double. */
    static boolean isPossible(double m, double n) {
        return m * n <= MAX_PAIRS && Math.min(m, n) * m * n <= MAX_WORK;
    }

    double mass(int k) {
        return masses[Math.min(k, pairs - k)];
    }

    /** For k below the greatest count. */
    double cdf(int k) {
        return k < cdf.length ? cdf[k] : 1 - cdf[pairs - k - 1];
    }
}
