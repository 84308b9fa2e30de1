package org.alea.laws.aggregate;

/** A complex number, with the functions that keep their digits near 0, and the same bits on every JDK. */
record Complex(double re, double im) {
    static final Complex ZERO = new Complex(0, 0);

    Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Complex over(Complex other) {
        return times(new Complex(other.re, -other.im)).times(1 / (other.re * other.re + other.im * other.im));
    }

    /** ln(1 + z). */
    Complex log1p() {
        double excess = re * (2 + re) + im * im;
        double logSquare = excess > -0.5 ? StrictMath.log1p(excess) : StrictMath.log((1 + re) * (1 + re) + im * im);
        return new Complex(logSquare / 2, StrictMath.atan2(im, 1 + re));
    }

    /** e^z - 1. */
    Complex expm1() {
        if (re < -50) {
            return new Complex(-1, 0);
        }
        double grown = StrictMath.expm1(re);
        double sin = StrictMath.sin(im / 2);
        double cos = StrictMath.cos(im / 2);
        return new Complex(grown - 2 * sin * sin * (1 + grown), 2 * sin * cos * (1 + grown));
    }
}
