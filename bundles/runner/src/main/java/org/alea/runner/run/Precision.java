package org.alea.runner.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Optional;
import org.alea.api.Warning;
import org.alea.api.estimator.Estimate;
import org.alea.api.estimator.Report;

/**
 * The half-width that every output's interval must come down to, judged from any estimator's report.
 *
 * @param relative whether {@code wanted} is a share of the mean
 */
record Precision(double wanted, boolean relative) {
    /** With fewer replications, the width of an interval is itself too uncertain to stop on. */
    private static final double FEWEST = 1000;

    /** An output that has not varied may yet do so, rarely, and so must hold still for this long. */
    private static final double FEWEST_UNVARIED = 1_000_000;

    /** The first count of chunks above this one at which a run is judged: 1 to 8, then four in each doubling. */
    static long nextCheck(long chunks) {
        long step = Math.max(1, Long.highestOneBit(chunks) / 4);
        return (chunks / step + 1) * step;
    }

    /** Whether a run of n replications may end: it is precise enough, or no more can make it so. */
    boolean ends(Report report, long n) {
        return spoilt(report).isPresent() || needed(report, n) <= n;
    }

    /** About how many replications it takes, if errors fall as their square root; infinite if there is no telling. */
    double needed(Report report, long n) {
        return report.outputs().stream()
                .mapToDouble(output -> needed(output, report, n))
                .max()
                .orElse(0);
    }

    /** The warning for a run that ended with an interval too wide. */
    Optional<Warning> shortfall(Report report, long n, boolean capped) {
        Optional<String> why = spoilt(report)
                .map(output -> output.name() + " has no finite mean to be precise about, so the run was stopped at n = "
                        + n + "; mend that first")
                .or(() -> report.outputs().stream()
                        .filter(output -> !(excess(output, report) <= 1))
                        .max(Comparator.comparingDouble(output -> excess(output, report)))
                        .map(output -> tooWide(output, report, n, capped)));
        return why.map(message -> new Warning("precision-not-reached", message));
    }

    private double needed(Estimate output, Report report, long n) {
        double excess = excess(output, report);
        return Math.max(output.min() == output.max() ? FEWEST_UNVARIED : FEWEST, n * excess * excess);
    }

    /** The half-width over the one wanted. */
    private double excess(Estimate output, Report report) {
        double half = halfWidth(output);
        if (half == 0) {
            return output.mean() == 0 && warns(report, "no-hits") ? Double.POSITIVE_INFINITY : 0;
        }
        double excess = half / (relative ? wanted * Math.abs(output.mean()) : wanted);
        return Double.isNaN(excess) ? Double.POSITIVE_INFINITY : excess;
    }

    private String tooWide(Estimate output, Report report, long n, boolean capped) {
        String where = (capped ? "at the cap of n = " : "when time ran out at n = ") + n + ", ";
        String more = capped ? "raise -n" : "allow more --time";
        double needed = needed(output, report, n);
        if (output.mean() == 0 && warns(report, "no-hits")) {
            return where + output.name() + " has never been hit; " + more + ", or try the Importance estimator";
        }
        if (!Double.isFinite(halfWidth(output))) {
            return where + output.name() + " has no bounded interval yet; " + more;
        }
        if (relative && output.low() <= 0 && output.high() >= 0) {
            return where + "the mean of " + output.name() + " cannot be told from 0, so a relative precision may"
                    + " never be reached; give an absolute one, without %";
        }
        String reached = relative ? 100 * halfWidth(output) / Math.abs(output.mean()) + "" : halfWidth(output) + "";
        String unit = relative ? "%" : "";
        String outlook = warns(report, "heavy-tail") || Double.isInfinite(needed)
                ? "no n can be promised to reach it; ask for less"
                : "that needs n of about " + text(new BigDecimal(needed), 2) + ": " + more
                        + ", ask for less, or try another estimator";
        return where + "the half-width for " + output.name() + " is " + text(new BigDecimal(reached), 2) + unit
                + ", not " + text(BigDecimal.valueOf(wanted).movePointRight(relative ? 2 : 0), 15) + unit + "; "
                + outlook;
    }

    /** Rounded up, and written as the options take it. */
    private static String text(BigDecimal x, int digits) {
        return x.round(new MathContext(digits, RoundingMode.UP))
                .stripTrailingZeros()
                .toString()
                .replace("E+", "e")
                .replace('E', 'e');
    }

    private static double halfWidth(Estimate output) {
        return output.high() / 2 - output.low() / 2;
    }

    private static Optional<Estimate> spoilt(Report report) {
        return warns(report, "non-finite")
                ? report.outputs().stream()
                        .filter(output -> !Double.isFinite(output.mean()))
                        .findFirst()
                : Optional.empty();
    }

    private static boolean warns(Report report, String code) {
        return report.warnings().stream().anyMatch(warning -> warning.code().equals(code));
    }
}
