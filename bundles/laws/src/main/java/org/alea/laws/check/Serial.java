package org.alea.laws.check;

import java.util.Arrays;
import java.util.Optional;
import org.alea.api.value.BlockFunction;

/**
 * Whether a draw tells anything of a later one. Take two pairs of draws, each a lag apart. Among independent draws, of any
 * law, the pair with the larger first member is as likely as not to have the larger second one (the idea of Kendall's
 * tau). Pairs share no draws, so Hoeffding's bound for fair coins holds exactly.
 */
final class Serial {
    private static final int[] LAGS = {1, 2, 3, 4, 8, 16, 512, BlockFunction.MAX_ROWS};
    private static final int PILOT = 256;

    private Serial() {}

    static Outcome judge(double[] draws) {
        if (draws.length < 2 * PILOT) {
            return Outcome.skipped("too few draws");
        }
        double centre = Arrays.stream(draws, 0, PILOT).sorted().toArray()[PILOT / 2];
        double[] distances = Arrays.stream(draws).map(x -> Math.abs(x - centre)).toArray();
        for (int lag : LAGS) {
            for (int start : new int[] {PILOT, PILOT + lag}) {
                Optional<String> fault = fault(draws, "draws ", lag, start)
                        .or(() -> fault(distances, "the distances from the median of draws ", lag, start));
                if (fault.isPresent()) {
                    return Outcome.failed(fault.get());
                }
            }
        }
        return Outcome.passed("no rank correlation at " + LAGS.length + " lags from 1 to " + BlockFunction.MAX_ROWS);
    }

    private static Optional<String> fault(double[] x, String what, int lag, int start) {
        long sum = 0;
        long untied = 0;
        for (int group = start; group + 4 * lag <= x.length; group += 4 * lag) {
            for (int i = group; i < group + lag; i++) {
                int sign = (int) (Math.signum(x[i] - x[i + 2 * lag]) * Math.signum(x[i + lag] - x[i + 3 * lag]));
                sum += sign;
                untied += sign & 1;
            }
        }
        double limit = Math.sqrt(2 * untied * StrictMath.log(8 * LAGS.length / Bins.FALSE_ALARM));
        return Math.abs(sum) <= limit
                ? Optional.empty()
                : Optional.of(what + lag + " apart have a rank correlation of "
                        + Figures.rounded((double) sum / untied, 2) + ", where independent draws stay within "
                        + Figures.rounded(limit / untied, 2) + " of 0");
    }
}
