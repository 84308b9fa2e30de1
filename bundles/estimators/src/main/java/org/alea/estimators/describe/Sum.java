package org.alea.estimators.describe;

/** A sum of finite terms that keeps what each addition rounds away (Neumaier, 1974). */
final class Sum {
    private double rounded;
    private double lost;

    void add(double x) {
        double next = rounded + x;
        lost += Math.abs(rounded) >= Math.abs(x) ? (rounded - next) + x : (x - next) + rounded;
        rounded = next;
    }

    double value() {
        return rounded + lost;
    }
}
