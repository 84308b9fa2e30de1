package org.alea.laws.aggregate;

import java.util.Arrays;
import org.alea.api.Cancelled;
import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.contracts.Completed;
import org.alea.laws.family.PanjerCount;
import org.apache.commons.numbers.core.Sum;

/** The generating function E[z^N] of the number of amounts, in logarithms, so that no mean makes it underflow. */
sealed interface Count {

    /** The function is z to this power, times the rest. */
    double least();

    /** The logarithm of the rest, at z = 1 + offset. */
    Complex logRest(Complex offset);

    /** The probability of the counts that are left out. */
    double neglected();

    /** ln E[z^N], from ln z. */
    default double log(double logZ) {
        return (least() == 0 ? 0 : least() * logZ)
                + logRest(new Complex(StrictMath.expm1(logZ), 0)).re();
    }

    static Count of(Law law) {
        double least = law.support().min();
        if (least == law.support().max()) {
            return new Closed(least, 0, 0);
        }
        if (Completed.asWritten(law) instanceof PanjerCount closed) {
            return new Closed(least, law.mean() - least, closed.overdispersion());
        }
        try {
            return Listed.of(law, 1e-17);
        } catch (NoFormula tooFar) {
            return Listed.of(law, 1e-9);
        }
    }

    /** See {@link PanjerCount}. */
    record Closed(double least, double mean, double overdispersion) implements Count {
        @Override
        public Complex logRest(Complex offset) {
            if (overdispersion == 0 || mean == 0) {
                return offset.times(mean);
            }
            // Past its pole the series diverges, though the formula has a value.
            return overdispersion > 0 && overdispersion * offset.re() >= 1
                    ? new Complex(Double.POSITIVE_INFINITY, 0)
                    : offset.times(-overdispersion).log1p().times(-mean / overdispersion);
        }

        @Override
        public double neglected() {
            return 0;
        }
    }

    /** Any other count, as a polynomial. */
    final class Listed implements Count {
        private static final int MAX_TERMS = 100_000;

        private final double least;
        private final double[] masses;
        private final double neglected;

        private Listed(double least, double[] masses, double neglected) {
            this.least = least;
            this.masses = masses;
            this.neglected = neglected;
        }

        static Listed of(Law law, double neglected) {
            double least = law.mass(law.support().min()) > 0 && law.quantile(0.5) < 100
                    ? law.support().min()
                    : law.quantile(neglected);
            double terms = law.inverseSurvival(neglected) - least + 1;
            if (!(terms <= MAX_TERMS)) {
                throw new NoFormula("functions, since its count takes over 100,000 values");
            }
            double[] masses = new double[(int) terms];
            for (int k = 0; k < masses.length; k++) {
                Cancelled.check();
                masses[k] = law.mass(least + k);
            }
            double total = Sum.of(masses).getAsDouble();
            return new Listed(least, Arrays.stream(masses).map(m -> m / total).toArray(), 2 * neglected);
        }

        @Override
        public double least() {
            return least;
        }

        @Override
        public double neglected() {
            return neglected;
        }

        @Override
        public Complex logRest(Complex offset) {
            double x = 1 + offset.re();
            double y = offset.im();
            double re = 0;
            double im = 0;
            double powerRe = 1;
            double powerIm = 0;
            for (int k = 0; k < masses.length && Math.abs(powerRe) + Math.abs(powerIm) > 1e-40; k++) {
                re += masses[k] * powerRe;
                im += masses[k] * powerIm;
                double next = powerRe * x - powerIm * y;
                powerIm = powerRe * y + powerIm * x;
                powerRe = next;
            }
            return new Complex(StrictMath.log(StrictMath.hypot(re, im)), StrictMath.atan2(im, re));
        }
    }
}
