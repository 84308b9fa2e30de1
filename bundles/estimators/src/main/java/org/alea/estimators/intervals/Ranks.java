package org.alea.estimators.intervals;

/**
 * The places, counted from 1 in a sorted sample of n, of a quantile and of the ends of its interval. The interval holds
 * for any law, since the number of values below the true quantile is binomial. A {@code low} of 0 or a {@code high} of
 * n + 1 says that the sample is too small to bound that side.
 */
public record Ranks(long low, long value, long high) {
    /** Above this variance the binomial's quantile comes from the normal law, corrected for skew. */
    private static final double LARGE_VARIANCE = 1e6;

    /** Masses this far below the greatest cannot matter. */
    private static final double NEGLIGIBLE = 1e-30;

    /** The ranks for the quantile at {@code p}, whose interval misses with at most {@code tail} on each side. */
    public static Ranks of(long n, double p, double tail) {
        long value = rank(n, p);
        long low = binomialQuantile(n, p, 1 - p, tail);
        long high = n + 1 - binomialQuantile(n, 1 - p, p, tail);
        return new Ranks(Math.min(low, value), value, Math.max(high, value));
    }

    /** The least k with k / n >= p. Dividing settles it: 100 * 0.07 rounds to above 7, while 7 / 100 is 0.07. */
    private static long rank(long n, double p) {
        long k = Math.max(1, (long) (n * p) - 1);
        while ((double) k / n < p) {
            k++;
        }
        return k;
    }

    /** The least k with P(Binomial(n, p) <= k) > tail, for a tail under 1/2; q is 1 - p, with its own precision. */
    private static long binomialQuantile(long n, double p, double q, double tail) {
        double variance = n * p * q;
        if (variance > LARGE_VARIANCE) {
            double z = CriticalValues.normal(tail);
            return (long) Math.ceil(n * p - z * Math.sqrt(variance) + (q - p) * (z * z - 1) / 6 - 0.5);
        }
        // Masses are relative to that at the mode, so each comes from its neighbour by one ratio.
        long mode = Math.min(n, (long) ((n + 1) * p));
        double total = 1;
        double mass = 1;
        for (long k = mode; k < n && mass > NEGLIGIBLE; k++) {
            mass *= (n - k) * p / ((k + 1) * q);
            total += mass;
        }
        long k = mode;
        mass = 1;
        while (k > 0) {
            double lower = mass * k * q / ((n - k + 1) * p);
            if (lower < NEGLIGIBLE) {
                break;
            }
            mass = lower;
            total += mass;
            k--;
        }
        for (double sum = mass; sum <= tail * total && k < n; sum += mass) {
            mass *= (n - k) * p / ((k + 1) * q);
            k++;
        }
        return k;
    }
}
