package org.alea.fitting.gof;

import org.alea.api.Cancelled;

/** The law of the two-sided Kolmogorov-Smirnov distance between n values and their own continuous law. */
final class Kolmogorov {
    /** The exact recursion costs n^1.5. */
    private static final int MOST_FOR_RECURSION = 5000;

    /** Beyond this n d^2, the chance of crossing both sides is under 4e-11 of that of crossing one. */
    private static final double ONE_SIDE_ONLY = 4;

    /** More points than this between two steps have a chance under 1e-32. */
    private static final int LONGEST_JUMP = 30;

    private Kolmogorov() {}

    /** P(D &ge; d). */
    static double survival(int n, double d) {
        if (d <= 0.5 / n) {
            return 1;
        }
        if (d >= 1) {
            return 0;
        }
        if (d >= 0.5 || n * d * d > ONE_SIDE_ONLY) {
            return Math.min(1, 2 * oneSided(n, d));
        }
        return Math.max(0, Math.min(1, n <= MOST_FOR_RECURSION ? 1 - withinBand(n, d) : nearLimit(n, d)));
    }

    /** Birnbaum and Tingey's (1951) sum, whose terms are all positive. */
    private static double oneSided(int n, double d) {
        double logChoose = 0;
        double sum = 0;
        for (int j = 0; d + (double) j / n < 1; j++) {
            double at = d + (double) j / n;
            sum += StrictMath.exp(logChoose + (n - j) * StrictMath.log1p(-at) + (j - 1) * StrictMath.log(at));
            logChoose += StrictMath.log((n - j) / (j + 1.0));
            if (j % 65_536 == 0) {
                Cancelled.check();
            }
        }
        return d * sum;
    }

    /** Durbin's (1973) formula, n!/n^n times the middle of the n-th power of a matrix, applied here to one vector. */
    private static double withinBand(int n, double d) {
        int middle = (int) (n * d);
        int size = 2 * middle + 1;
        double h = middle + 1 - n * d;
        double[] inside = new double[LONGEST_JUMP + 1];
        double[] border = new double[LONGEST_JUMP + 1];
        inside[0] = 1;
        for (int jump = 1; jump <= LONGEST_JUMP; jump++) {
            inside[jump] = inside[jump - 1] / jump;
            border[jump] = inside[jump] * (1 - StrictMath.pow(h, jump));
        }
        double corner = size > LONGEST_JUMP
                ? 0
                : inside[size] * (1 - 2 * StrictMath.pow(h, size) + StrictMath.pow(Math.max(0, 2 * h - 1), size));
        double[] state = new double[size];
        state[middle] = 1;
        double logScale = 0;
        for (int step = 1; step <= n; step++) {
            double[] next = new double[size];
            for (int to = 0; to < size; to++) {
                boolean last = to == size - 1;
                for (int from = Math.max(0, to + 1 - LONGEST_JUMP); from <= Math.min(to + 1, size - 1); from++) {
                    double[] weights = last || from == 0 ? border : inside;
                    next[to] += state[from] * (last && from == 0 ? corner : weights[to + 1 - from]);
                }
            }
            double scale = next[middle];
            for (int i = 0; i < size; i++) {
                state[i] = next[i] / scale;
            }
            logScale += StrictMath.log(scale * step / n);
        }
        return StrictMath.exp(logScale);
    }

    /** Kolmogorov's limit, at an argument shifted to take up the terms in 1/sqrt(n) and most of those in 1/n. */
    private static double nearLimit(int n, double d) {
        double root = Math.sqrt(n);
        double x = root * d + 1 / (6 * root) + (root * d - 1) / (4.0 * n);
        if (x < 0.15) {
            return 1;
        }
        double sum = 0;
        for (int k = 40; k >= 1; k--) {
            sum = StrictMath.exp(-2 * k * k * x * x) - sum;
        }
        return 2 * sum;
    }
}
