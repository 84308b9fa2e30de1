package org.alea.estimators.intervals;

/** Intervals for the probability of an event: Wilson's, or Clopper and Pearson's where hits or misses are few. */
public final class Proportions {
    /** Wilson's interval rests on the normal law, and covers too seldom with no more hits than this. */
    private static final int FEW = 10;

    private final double tail;
    private final double z;

    public Proportions(double level) {
        this.tail = (1 - level) / 2;
        this.z = CriticalValues.normal(tail);
    }

    public Interval interval(long hits, long n) {
        if (hits > n - hits) {
            Interval misses = interval(n - hits, n);
            return new Interval(1 - misses.high(), 1 - misses.low());
        }
        return hits <= FEW ? exact((int) hits, n) : wilson(hits, n);
    }

    private Interval exact(int hits, long n) {
        double low = hits == 0 ? 0 : Bisection.least(0, 1, p -> 1 - atMost(hits - 1, n, p) >= tail);
        return new Interval(low, Bisection.least(0, 1, p -> atMost(hits, n, p) <= tail));
    }

    private Interval wilson(long hits, long n) {
        double centre = hits + z * z / 2;
        double half = z * Math.sqrt((double) hits * (n - hits) / n + z * z / 4);
        return new Interval((centre - half) / (n + z * z), (centre + half) / (n + z * z));
    }

    private static double atMost(int hits, long n, double p) {
        double mass = StrictMath.exp(n * StrictMath.log1p(-p));
        double sum = mass;
        for (int k = 0; k < hits; k++) {
            mass *= (double) (n - k) / (k + 1) * p / (1 - p);
            sum += mass;
        }
        return sum;
    }
}
