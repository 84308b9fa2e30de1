package org.alea.laws.aggregate;

import org.alea.api.Cancelled;

/**
 * Turns the survival function of an amount on a grid into that of the sum. Both have the generating function
 * (1 - E[z^X]) / (1 - z), which keeps the digits of small tails. It is taken on a circle of radius below 1, the
 * exponential tilt of Grübel and Hermesmeier, so that what wraps round from beyond the grid is damped by e^-TILT.
 */
final class Inversion {
    private final Count count;
    private final int size;
    private final double amountsFirst;
    private final double sumsFirst;
    private final double rate;
    private final Fourier fourier;
    private double noise;

    /** The amounts and the sums each start at their own node. */
    Inversion(Count count, int size, double amountsFirst, double sumsFirst) {
        this.count = count;
        this.size = size;
        this.amountsFirst = amountsFirst;
        this.sumsFirst = sumsFirst;
        rate = Grid.TILT / size;
        fourier = new Fourier(size);
    }

    /** The error of the results so far at the first node. It grows along the grid as the tilt is undone. */
    double noise() {
        return noise;
    }

    /** The sum's survival function at the first {@code kept} nodes. Overwrites its argument. */
    double[] survival(double[] re, int kept) {
        double[] im = new double[size];
        for (int j = 0; j < size; j++) {
            re[j] = re[j] == 0 ? 0 : re[j] * StrictMath.exp(-rate * j);
        }
        fourier.transform(re, im);
        double shrink = StrictMath.expm1(-rate);
        for (int k = 0; k <= size / 2; k++) {
            Cancelled.check();
            Complex zLessOne = fourier.rootLessOne(k).times(1 + shrink).plus(new Complex(shrink, 0));
            Complex sum = logOfSum(zLessOne.times(new Complex(re[k], im[k])), k)
                    .expm1()
                    .over(zLessOne);
            re[k] = sum.re();
            im[k] = sum.im();
            re[(size - k) % size] = sum.re();
            im[(size - k) % size] = -sum.im();
        }
        fourier.transform(im, re);
        // The tilt has left nothing at the far end but rounding, and whatever lay below the first node.
        for (int j = size - size / 16; j < size; j++) {
            noise = Math.max(noise, 2 * Math.abs(re[j]) / size);
        }
        double[] survival = new double[kept];
        for (int j = 0; j < kept; j++) {
            survival[j] = re[j] / size * StrictMath.exp(rate * j);
        }
        return survival;
    }

    /** ln E[z^S] from E[z^X] - 1, each counted from its first node. */
    private Complex logOfSum(Complex amount, int k) {
        Complex power =
                amountsFirst == 0 ? Complex.ZERO : logPower(amountsFirst, k).expm1();
        Complex rest = count.logRest(amount.plus(power).plus(amount.times(power)));
        Complex least = count.least() == 0 ? Complex.ZERO : amount.log1p().times(count.least());
        return rest.plus(least).plus(logPower(count.least() * amountsFirst - sumsFirst, k));
    }

    /** ln z^n at the k-th point of the circle. Whole turns are taken off exactly. */
    private Complex logPower(double n, int k) {
        long turn = ((Math.round(n) * k + size / 2) & (size - 1)) - size / 2;
        return new Complex(-rate * n, -2 * Math.PI * turn / size);
    }
}
