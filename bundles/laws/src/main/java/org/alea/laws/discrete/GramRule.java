package org.alea.laws.discrete;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Gauss's rule for a sum over 0, 1, ..., length - 1: twelve weighted points that sum a polynomial of degree 23 exactly.
 * The points are the roots of Gram's (the discrete Chebyshev) polynomial.
 */
final class GramRule {
    /** Below this length, the roots are too far from Legendre's for Newton's method to start there. */
    static final int SHORTEST = 64;

    private static final int POINTS = 12;
    private static final int NEWTON_STEPS = 10;

    /** Past 2^40 terms, a sum is an integral to the last digit, and one rule serves. */
    private static final int LAST_POWER = 40;

    private static final List<GramRule> RULES = IntStream.rangeClosed(Math.getExponent(SHORTEST), LAST_POWER)
            .mapToObj(power -> new GramRule(Math.scalb(1.0, power)))
            .toList();

    private final double[] points = new double[POINTS];
    private final double[] weights = new double[POINTS];

    /** Works on (-1, 1), where the monic polynomials obey p(j + 1) = x p(j) - beta(j) p(j - 1). */
    private GramRule(double length) {
        for (int i = 0; i < POINTS; i++) {
            double x = StrictMath.cos(Math.PI * (i + 0.75) / (POINTS + 0.5));
            for (int step = 0; step < NEWTON_STEPS; step++) {
                double value = x;
                double before = 1;
                double slope = 1;
                double slopeBefore = 0;
                double norm = 1;
                for (int j = 1; j < POINTS; j++) {
                    double beta = j * j * (1 - j * j / (length * length)) / (4 * j * j - 1);
                    double next = x * value - beta * before;
                    double nextSlope = value + x * slope - beta * slopeBefore;
                    before = value;
                    value = next;
                    slopeBefore = slope;
                    slope = nextSlope;
                    norm *= beta;
                }
                x -= value / slope;
                weights[i] = norm / (before * slope);
            }
            points[i] = x;
        }
    }

    /** The sum of a smooth term, over a length that is a power of two. */
    static double sum(DoubleUnaryOperator term, double length) {
        GramRule rule = RULES.get(Math.min(Math.getExponent(length), LAST_POWER) - Math.getExponent(SHORTEST));
        double sum = 0;
        for (int i = 0; i < POINTS; i++) {
            sum += rule.weights[i] * term.applyAsDouble(0.5 * (length * (1 + rule.points[i]) - 1));
        }
        return sum * length;
    }
}
