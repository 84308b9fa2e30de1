package org.alea.laws.numeric;

import java.util.function.DoubleUnaryOperator;
import org.alea.api.Cancelled;
import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.apache.commons.numbers.core.Sum;

/**
 * Sums g(x) P(X = x) for a discrete law. A long run of whole numbers over which the terms are smooth is integrated
 * instead: the broken line through the terms has the same area as they have, less half of each end.
 */
final class Summation {
    static final int MAX_TERMS = 10_000_000;

    private static final int SHORT_RUN = 512;
    private static final double TARGET = 1e-12;

    private final Law law;
    private final DoubleUnaryOperator g;
    private final Sum sum = Sum.create();
    private double size;
    private double error;
    private int terms;

    private Summation(Law law, DoubleUnaryOperator g) {
        this.law = law;
        this.g = g;
    }

    /** The sum from the first of the increasing {@code points} to the last, both included. */
    static Integral of(Law law, DoubleUnaryOperator g, double[] points) {
        Summation summation = new Summation(law, g);
        for (int i = 0; i < points.length; i++) {
            summation.add(i == 0 ? Math.nextDown(points[0]) : points[i - 1], points[i]);
        }
        double value = summation.sum.getAsDouble();
        return summation.terms > MAX_TERMS || Double.isNaN(value)
                ? Integral.UNKNOWN
                : new Integral(value, summation.error, summation.size);
    }

    /** Adds the terms of (low, high]. */
    private void add(double low, double high) {
        double first = Math.floor(low) + 1;
        double last = Math.floor(high);
        double middle = Math.floor(Doubles.cut(first, last));
        boolean isLongRun = law.support().kind() == Support.Kind.WHOLE
                && last - first > SHORT_RUN
                && middle > first
                && middle < last
                && law.mass(middle) > 0;
        if (terms > MAX_TERMS) {
            return;
        }
        if (!isLongRun) {
            for (double x = AtomWalk.after(law, low); x <= high && terms++ <= MAX_TERMS; x = AtomWalk.after(law, x)) {
                double term = term(x);
                sum.add(term);
                size += Math.abs(term);
            }
        } else if (!addSmooth(first, last)) {
            add(low, middle);
            add(middle, high);
        }
    }

    private boolean addSmooth(double first, double last) {
        Cancelled.check();
        terms += 4 * Chebyshev.POINTS;
        double width = last - first;
        Chebyshev fit = brokenLine(this::term, first, width);
        if (!(fit.error() * width <= TARGET * (fit.size() * width + size / 64))) {
            return false;
        }
        // The law's own cdf shows any value with a large probability that lies between the points.
        double mass = brokenLine(law::mass, first, width).mean() * width + (law.mass(last) - law.mass(first)) / 2;
        boolean lower = law.cdf(first) < 0.5;
        double outer = lower ? law.cdf(last) : law.survival(first);
        if (!(Math.abs(outer - (lower ? law.cdf(first) : law.survival(last)) - mass) <= 1e-10 * outer)) {
            return false;
        }
        sum.add(fit.mean() * width + (term(first) + term(last)) / 2);
        size += fit.size() * width;
        error += fit.error() * width;
        return true;
    }

    private static Chebyshev brokenLine(DoubleUnaryOperator terms, double first, double width) {
        return Chebyshev.of(
                offset -> {
                    double whole = Math.floor(offset);
                    double left = terms.applyAsDouble(first + whole);
                    return offset == whole
                            ? left
                            : left + (offset - whole) * (terms.applyAsDouble(first + whole + 1) - left);
                },
                0,
                width);
    }

    private double term(double x) {
        double mass = law.mass(x);
        return mass == 0 ? 0 : mass * g.applyAsDouble(x);
    }
}
