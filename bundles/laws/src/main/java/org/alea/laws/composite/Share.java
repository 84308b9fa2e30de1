package org.alea.laws.composite;

/**
 * A probability of {@code value} e^{@code logUnit}, which may be too small for a double.
 *
 * @param summed whether it was summed from the density, because the law's tails underflow or cancel
 */
record Share(double value, double logUnit, boolean summed) {
    static final Share NONE = of(0);
    static final Share ALL = of(1);

    static Share of(double probability) {
        return new Share(probability, 0, false);
    }

    double probability() {
        return over(ALL);
    }

    double log() {
        return StrictMath.log(value) + logUnit;
    }

    double over(Share whole) {
        if (logUnit == whole.logUnit) {
            return value / whole.value;
        }
        return StrictMath.exp(log() - whole.log());
    }

    Share times(double factor) {
        return value * factor >= Double.MIN_NORMAL
                ? new Share(value * factor, logUnit, summed)
                : new Share(factor, log(), summed);
    }
}
