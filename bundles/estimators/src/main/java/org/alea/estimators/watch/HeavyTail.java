package org.alea.estimators.watch;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.alea.api.Warning;

/**
 * An output whose variance looks infinite: the chance of a distance x from its centre falls as x^-index, with an index
 * of about 2 or less. The estimate is Hill's.
 *
 * @param shape 1 / index
 * @param used how many of the largest distances the estimate rests on
 */
record HeavyTail(String output, double shape, int used) {
    private static final int FEWEST_USED = 10;
    private static final int FEWEST_COMPARED = 4;

    /** Prizes of a few sizes are no power law, however far apart. */
    private static final int FEWEST_DISTINCT = 5;

    /**
     * The shape must pass SAFE_SHAPE + MARGIN / sqrt(used). These are set by trial, so that 200 values tell an index of
     * 1.5 from a log-normal law with sdlog 1, and 1,000 values tell an index of 2 from one of 2.5.
     */
    private static final double SAFE_SHAPE = 0.41;

    private static final double MARGIN = 1.75;

    /** In standard errors: how far the estimate from fewer values may stray before the tail counts as bent. */
    private static final double STRAY = 3.5;

    static Optional<HeavyTail> of(String output, Tail tail, long n, int capacity) {
        double[] rising = tail.distances(capacity);
        // Values at the centre, such as years without a claim, do nothing to put the others in the tail.
        double varied = Math.max(rising.length, tail.offCentre() * n);
        int most = (int) Math.min(rising.length - 1, Math.min(2 * Math.sqrt(varied), varied / 10));
        if (most < FEWEST_USED || isBounded(rising, most)) {
            return Optional.empty();
        }
        double[] shapes = hill(rising, most);
        for (int used = most; used >= FEWEST_USED; used /= 2) {
            if (isStraight(shapes, used)) {
                return shapes[used] > SAFE_SHAPE + MARGIN / Math.sqrt(used) && distinct(rising, used) >= FEWEST_DISTINCT
                        ? Optional.of(new HeavyTail(output, shapes[used], used))
                        : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** The one warning for these outputs, which tells of the heaviest. */
    static Optional<Warning> warning(List<HeavyTail> tails) {
        return tails.stream()
                .max(Comparator.comparingDouble(HeavyTail::shape))
                .map(heaviest -> new Warning("heavy-tail", heaviest.message(tails.size() - 1)));
    }

    private String message(int others) {
        double index = 1 / shape;
        double error = 2 * index / Math.sqrt(used);
        String verdict = index - error <= 1
                ? "so its variance looks infinite and even its mean " + (index + error < 1 ? "does" : "may be")
                        + ": trust neither the mean nor its interval"
                : "so its variance looks infinite and its interval is not to be trusted";
        return output + (others > 0 ? " (like " + others + " more of the outputs)" : "")
                + " has a heavy tail, of index about " + twoDigits(index) + " (" + twoDigits(index - error) + " to "
                + twoDigits(index + error) + "), " + verdict
                + "; try --quantiles, a limit such as min(X, limit), or the Importance estimator with a heavier tail";
    }

    private static String twoDigits(double x) {
        return new BigDecimal(x).round(new MathContext(2)).toPlainString();
    }

    /** Element k is the mean log of the k largest, over the next. */
    private static double[] hill(double[] rising, int most) {
        double[] shapes = new double[most + 1];
        double sum = StrictMath.log(rising[rising.length - 1]);
        for (int k = 1; k <= most; k++) {
            double next = StrictMath.log(rising[rising.length - 1 - k]);
            shapes[k] = sum / k - next;
            sum += next;
        }
        return shapes;
    }

    /**
     * Whether the estimates from half as many values, a quarter and so on agree with this one, as they do under a power
     * law. There each is a gamma variable, whose cube root is nearly normal (Wilson and Hilferty).
     */
    private static boolean isStraight(double[] shapes, int used) {
        for (int fewer = used / 2; fewer >= FEWEST_COMPARED; fewer /= 2) {
            double variance = (1.0 / fewer - 1.0 / used) / 9;
            double gap = StrictMath.cbrt(shapes[fewer] / shapes[used]) - (1 - variance);
            if (!(Math.abs(gap) <= STRAY * Math.sqrt(variance))) {
                return false;
            }
        }
        return true;
    }

    /** Whether the largest is a limit: it came more than once, among values that otherwise hardly repeat. */
    private static boolean isBounded(double[] rising, int most) {
        int atLimit = 1;
        while (atLimit < most && rising[rising.length - 1 - atLimit] == rising[rising.length - 1]) {
            atLimit++;
        }
        return atLimit > 1 && distinct(rising, most) > 0.75 * (most - atLimit);
    }

    private static int distinct(double[] rising, int largest) {
        int distinct = 1;
        for (int i = rising.length - largest + 1; i < rising.length; i++) {
            distinct += rising[i] > rising[i - 1] ? 1 : 0;
        }
        return distinct;
    }
}
