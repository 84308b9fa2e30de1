package org.alea.engines.battery;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** A statistic, and the chance that a perfect engine gives a larger one. */
record Score(double statistic, double p) {

    static Score chiSquared(double statistic, int degrees) {
        return new Score(statistic, RegularizedGamma.Q.value(degrees / 2.0, statistic / 2));
    }

    /** Pearson's test of counts against the chance of each. */
    static Score fit(int[] counts, IntToDoubleFunction chance) {
        long total = Arrays.stream(counts).asLongStream().sum();
        double sum = 0;
        for (int i = 0; i < counts.length; i++) {
            double expected = (double) total * chance.applyAsDouble(i);
            sum += (counts[i] - expected) * (counts[i] - expected) / expected;
        }
        return chiSquared(sum, counts.length - 1);
    }

    /** Half the chance of the count itself is included, so that p is near uniform and both ends are judged alike. */
    static Score poisson(int count, double mean) {
        double atLeast = count == 0 ? 1 : RegularizedGamma.P.value(count, mean);
        return new Score(count, (atLeast + RegularizedGamma.P.value(count + 1.0, mean)) / 2);
    }
}
