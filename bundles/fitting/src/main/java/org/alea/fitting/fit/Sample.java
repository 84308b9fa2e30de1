package org.alea.fitting.fit;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.law.Law;
import org.alea.api.value.Numbers;
import org.alea.api.value.Scalar;
import org.alea.contracts.Fitter;

/**
 * Observations as a likelihood needs them.
 *
 * @param censored the limits that values reached
 * @param deductibles the deductible of each value that had one
 * @param cutAlike whether all values had the same deductible and the same limit
 */
record Sample(Tally exact, Tally censored, Tally deductibles, boolean cutAlike) {
    /** Below this a tail probability nears the subnormal numbers, and its logarithm loses digits. */
    private static final double LEAST_TAIL = 1e-280;

    static Sample of(double[] values, double deductible) {
        return of(new Fitter.Losses(Scalar.of(0), Scalar.of(deductible), Scalar.of(Double.POSITIVE_INFINITY)), values);
    }

    static Sample of(Fitter.Losses data) {
        return of(data, data.values().toArray());
    }

    private static Sample of(Fitter.Losses cuts, double[] values) {
        double[] lows = perValue(cuts.deductibles(), "deductibles", values.length);
        double[] highs = perValue(cuts.limits(), "limits", values.length);
        DoubleStream.Builder exact = DoubleStream.builder();
        DoubleStream.Builder censored = DoubleStream.builder();
        DoubleStream.Builder deductibles = DoubleStream.builder();
        boolean alike = true;
        for (int i = 0; i < values.length; i++) {
            double low = lows[i % lows.length];
            double high = highs[i % highs.length];
            check(values[i], low, high, i + 1);
            alike &= low == lows[0] && high == highs[0];
            (values[i] < high ? exact : censored).add(Math.min(values[i], high));
            if (low > Double.NEGATIVE_INFINITY) {
                deductibles.add(low);
            }
        }
        Sample sample = new Sample(
                Tally.of(exact.build().toArray()),
                Tally.of(censored.build().toArray()),
                Tally.of(deductibles.build().toArray()),
                alike);
        if (sample.exact.size() == 0) {
            throw new Mistake(
                    values.length == 0
                            ? "there are no values to fit"
                            : "every value is at or above its limit; a fit needs some that are below");
        }
        return sample;
    }

    private static double[] perValue(Numbers cuts, String noun, int n) {
        double[] all = cuts.toArray();
        if (all.length != 1 && all.length != n) {
            throw new Mistake("there are " + n + " values but " + all.length + " " + noun
                    + "; give one for all, or one for each");
        }
        return all;
    }

    private static void check(double value, double deductible, double limit, int position) {
        if (!Double.isFinite(value)) {
            throw new Mistake("value number " + position + " is " + Scalar.of(value) + "; a fit needs finite numbers");
        }
        if (!(deductible < limit)) {
            throw new Mistake("a limit must be above its deductible, but " + Scalar.of(limit) + " is not above "
                    + Scalar.of(deductible));
        }
        if (value < deductible) {
            throw new Mistake("value number " + position + ", " + Scalar.of(value) + ", is below its deductible of "
                    + Scalar.of(deductible)
                    + "; give whole losses, with the deductible not taken off, and leave out those below it");
        }
    }

    double n() {
        return exact.total + censored.total;
    }

    boolean isCut() {
        return censored.size() + deductibles.size() > 0;
    }

    Sample thinned(int most) {
        return new Sample(exact.thinned(most), censored.thinned(most), deductibles.thinned(most), cutAlike);
    }

    /** Minus infinity where the law cannot hold the data, and also where a density is infinite. */
    double logLikelihood(Law law) {
        double sum =
                exact.sum(law::logDensity) + censored.sum(x -> logTail(law, x)) - deductibles.sum(x -> logTail(law, x));
        return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
    }

    /** The values to which the law gives no finite log-likelihood. */
    double[] outside(Law law) {
        return DoubleStream.concat(
                        Arrays.stream(exact.values).filter(x -> !Double.isFinite(law.logDensity(x))),
                        Arrays.stream(censored.values).filter(x -> !Double.isFinite(logTail(law, x))))
                .toArray();
    }

    /** The least probability that the law gives to a loss being recorded. */
    double recorded(Law law) {
        return deductibles.size() == 0 ? 1 : atLeast(law, deductibles.max());
    }

    /** The Kolmogorov-Smirnov distance below the limit, from the law of a loss that reaches the deductible. */
    double distance(Law law) {
        double recorded = recorded(law);
        double above = n();
        double distance = 0;
        for (int i = 0; i < exact.size(); i++) {
            Cancelled.check();
            double survival = law.survival(exact.values[i]);
            distance = Math.max(distance, Math.abs(above / n() - (survival + law.mass(exact.values[i])) / recorded));
            above -= exact.counts[i];
            distance = Math.max(distance, Math.abs(above / n() - survival / recorded));
        }
        return censored.size() == 0
                ? distance
                : Math.max(distance, Math.abs(above / n() - atLeast(law, censored.min()) / recorded));
    }

    private static double atLeast(Law law, double x) {
        return law.survival(x) + law.mass(x);
    }

    private static double logTail(Law law, double x) {
        double tail = atLeast(law, x);
        return tail < LEAST_TAIL ? Double.NEGATIVE_INFINITY : StrictMath.log(tail);
    }
}
