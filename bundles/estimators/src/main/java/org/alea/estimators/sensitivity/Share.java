package org.alea.estimators.sensitivity;

/**
 * The sums from which a ratio of two means, of x over v, gets its value and its standard error.
 *
 * @param cross the sum of x times v
 */
record Share(double sum, double squares, double cross) {
    static Share of(double[] x, double[] v, int count) {
        double sum = 0;
        double squares = 0;
        double cross = 0;
        for (int i = 0; i < count; i++) {
            sum += x[i];
            squares += x[i] * x[i];
            cross += x[i] * v[i];
        }
        return new Share(sum, squares, cross);
    }

    Share plus(Share other) {
        return new Share(sum + other.sum, squares + other.squares, cross + other.cross);
    }

    /** {@code whole} holds the sums of v itself. */
    double over(Share whole) {
        return sum / whole.sum;
    }

    /** By the delta method, from the spread of x - ratio * v over the n terms. */
    double stdError(Share whole, long n) {
        double ratio = over(whole);
        double residuals = Math.max(0, squares - 2 * ratio * cross + ratio * ratio * whole.squares);
        return Math.sqrt(residuals * n / (n - 1)) / whole.sum;
    }

    /** How many equal terms would weigh as these do. */
    double effectiveCount() {
        return sum * sum / squares;
    }
}
