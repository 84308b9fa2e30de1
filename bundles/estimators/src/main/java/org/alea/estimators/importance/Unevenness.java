package org.alea.estimators.importance;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.alea.api.Warning;

/**
 * Decides on {@code uneven-weights}. It judges weight times output, and not the weights alone: a good proposal for a
 * rare event has very uneven weights where the event does not happen.
 *
 * @param ratio whether the estimate divides by the sum of the weights, which must then be even too
 */
record Unevenness(long n, Terms weights, boolean ratio) {
    static final String CODE = "uneven-weights";

    private static final double FEW_TERMS = 30;

    /** Weights up to this many times their mean are not to blame for a heavy tail. */
    private static final double MODEST = 20;

    /** Where the variance is infinite, the greatest square keeps a share of their sum however long the run. */
    private static final double DOMINANT = 0.02;

    private static final double FAR = 6;
    private static final int ENOUGH = 100;

    Optional<Warning> warning(List<String> names, List<Weighted> outputs) {
        if (weights.sum() == 0) {
            return warn("every weight is 0", "try a proposal nearer to the model's law");
        }
        for (int i = 0; i < outputs.size(); i++) {
            Optional<Warning> found = judge(outputs.get(i).terms(), "the mean of " + names.get(i));
            if (found.isPresent()) {
                return found;
            }
        }
        return ratio ? judge(weights, "the sum of the weights") : checkAverage();
    }

    private Optional<Warning> judge(Terms terms, String what) {
        if (terms.sum() == 0 || weights.greatest() <= MODEST * weights.sum() / n) {
            return terms.sum() > 0 && terms.effective() < Math.min(FEW_TERMS, n / 10.0) && weights.effective() < 0.9 * n
                    ? few(terms, what)
                    : Optional.empty();
        }
        if (terms.effective() < Math.min(FEW_TERMS, n / 10.0)) {
            return few(terms, what);
        }
        return terms.tailShape(n) > 0.5 && terms.dominance() > DOMINANT
                ? warn(
                        "a few very large weights dominate " + what,
                        "try a proposal with a heavier tail, or one nearer to where the output matters")
                : Optional.empty();
    }

    private Optional<Warning> few(Terms terms, String what) {
        return warn(
                what + " rests in effect on " + Math.round(terms.effective()) + " of " + n + " replications",
                "try a wider proposal, centred where the output matters, or a larger n");
    }

    /** Weights average 1. If they are even and do not, the proposal has so far missed a part of the model's law. */
    private Optional<Warning> checkAverage() {
        double mean = weights.sum() / n;
        double stdError = mean * Math.sqrt(Math.max(0, 1 / weights.effective() - 1.0 / n));
        boolean missed = n >= ENOUGH && weights.effective() > n / 4.0 && Math.abs(mean - 1) > FAR * stdError + FAR / n;
        return missed
                ? warn(
                        String.format(
                                Locale.ROOT,
                                "the weights average %.4g and not 1, as if the proposal missed a part of the model's law",
                                mean),
                        "try a wider proposal")
                : Optional.empty();
    }

    private static Optional<Warning> warn(String fault, String advice) {
        return Optional.of(
                new Warning(CODE, fault + ", so the estimate and its interval cannot be trusted; " + advice));
    }
}
