package org.alea.laws.composite;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.alea.api.Cancelled;
import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.alea.laws.numeric.Integral;

/**
 * Sums a law's density or masses over an interval (low, high] where its tails are of no use: one so narrow that they
 * cancel, or so far out that they underflow. The sum starts at the denser end and stops once the rest is negligible,
 * so it supposes that the density does not rise again. A sum that cannot be done is NaN.
 */
final class DensitySum {
    private static final int MAX_TERMS = 1_000_000;
    private static final int MAX_STEPS = 20_000;

    /** The most that the log density changes over a panel. */
    private static final double STEP = 4;

    /** How far the logarithm of a term falls before the sum stops. */
    private static final double DEPTH = 45;

    private final Law law;
    private final boolean whole;
    private final double start;
    private final double direction;
    private final double length;
    private final double logUnit;

    DensitySum(Law law, double low, double high) {
        this.law = law;
        whole = law.support().kind() == Support.Kind.WHOLE;
        double first = whole ? Math.floor(low) + 1 : low;
        double last = whole ? Math.floor(high) : high;
        double atFirst = law.logDensity(first);
        double atLast = law.logDensity(last);
        start = atFirst >= atLast ? first : last;
        direction = atFirst >= atLast ? 1 : -1;
        logUnit = Math.max(atFirst, atLast);
        length = last - first;
    }

    static boolean suits(Law law) {
        return law.support().kind() == Support.Kind.WHOLE || law.support().kind() == Support.Kind.CONTINUOUS;
    }

    /** The log density at the denser end, in whose unit the sums are. */
    double logUnit() {
        return logUnit;
    }

    Share share() {
        return new Share(moment(0, 0), logUnit, true);
    }

    double mean() {
        return start + direction * meanDistance();
    }

    double variance() {
        return moment(2, meanDistance()) / moment(0, 0);
    }

    private double meanDistance() {
        return moment(1, 0) / moment(0, 0);
    }

    /** The sum of (t - centre)^power over distances t from the start, which keep digits that x itself has not. */
    private double moment(int power, double centre) {
        if (!Double.isFinite(logUnit)) {
            return Double.NaN;
        }
        DoubleUnaryOperator term = t -> StrictMath.exp(logHeight(t)) * StrictMath.pow(t - centre, power);
        return whole ? terms(term) : integral(term, power);
    }

    private double logHeight(double t) {
        return law.logDensity(start + direction * t) - logUnit;
    }

    private double terms(DoubleUnaryOperator term) {
        double sum = 0;
        for (int t = 0; t <= length; t++) {
            Cancelled.check();
            sum += term.applyAsDouble(t);
            double logHeight = t > 1 && t % 8 == 0 ? logHeight(t) : 0;
            if (logHeight < -DEPTH && Double.isFinite(logHeight)) {
                break;
            }
            if (t == MAX_TERMS) {
                return Double.NaN;
            }
        }
        return sum;
    }

    private double integral(DoubleUnaryOperator term, int power) {
        double[] edges = edges(power);
        if (edges.length < 2) {
            return Double.NaN;
        }
        double noise = 0x1p-49 * Math.abs(logUnit) + Math.abs(logHeight(edges[1])) * (4 * Math.ulp(start) / edges[1]);
        Integral integral = Integral.of(term, edges, t -> noise);
        return Double.isFinite(integral.error()) ? integral.value() : Double.NaN;
    }

    /** The ends of the panels, or none if the integrand has not died away when the doubles run out. */
    private double[] edges(int power) {
        DoubleStream.Builder edges = DoubleStream.builder().add(0);
        double t = 0;
        double here = 0;
        double largest = Double.NEGATIVE_INFINITY;
        double width = Math.min(length, Math.max(1, Math.abs(start)));
        for (int step = 0; step < MAX_STEPS && Double.isFinite(Math.abs(start) + t + width); step++) {
            double next = Math.min(length, t + width);
            double there = logHeight(next);
            if (!(Math.abs(there - here) <= STEP) && width > 2 * Math.ulp(start + direction * t)) {
                width /= 2;
                continue;
            }
            edges.add(next);
            double logTerm = there + (power + 1) * StrictMath.log(next);
            largest = Math.max(largest, logTerm);
            if (next == length || logTerm <= largest - DEPTH) {
                return edges.build().toArray();
            }
            t = next;
            here = there;
            width *= 2;
        }
        return new double[0];
    }
}
