package org.alea.laws.numeric;

/** A stretch of a density whose integrals are known. */
sealed interface Piece {
    double low();

    double high();

    double mass();

    double error();

    /** The mass of the piece below a point of it. */
    double below(double x);

    double above(double x);

    /** A polynomial, kept as its antiderivative. It is {@code ragged} if it is 0 at some points only. */
    @SuppressWarnings("ArrayRecordComponent")
    record Panel(double low, double high, double mass, double error, double[] series, boolean ragged, int extraCuts)
            implements Piece {
        @Override
        public double below(double x) {
            return integral(0, (x - low) / (high - low));
        }

        @Override
        public double above(double x) {
            return integral((x - low) / (high - low), 1);
        }

        private double integral(double from, double to) {
            return Doubles.clamp((Chebyshev.sum(series, to) - Chebyshev.sum(series, from)) * (high - low), 0, mass);
        }
    }

    /**
     * Where the formula cannot be evaluated: beside a pole, or beyond the horizon. The mass between the open end and a
     * point goes as a power of the point's distance from {@code origin}: positive at a pole, negative in a tail.
     */
    record Power(double origin, double edge, double power, double mass, double error) implements Piece {
        /** Through the density at three points, each {@code ratio} times as far from the origin as the last. */
        static Power fit(Curve density, double origin, double reach, double ratio) {
            double[] x = {origin + reach, origin + reach * ratio, origin + reach * ratio * ratio};
            double[] f = density.at(x);
            double[] powers = new double[2];
            for (int i = 0; i < 2; i++) {
                powers[i] = 1 + StrictMath.log(f[i + 1] / f[i]) / StrictMath.log((x[i + 1] - origin) / (x[i] - origin));
            }
            double mass = f[0] * Math.abs((x[0] - origin) / powers[0]);
            return new Power(origin, x[0], powers[0], mass, mass * Math.abs(powers[1] / powers[0] - 1));
        }

        /** The point with this much of the piece's mass below it. */
        double reaching(double below) {
            return origin + (edge - origin) * StrictMath.pow((end() < edge ? below : mass - below) / mass, 1 / power);
        }

        @Override
        public double low() {
            return Math.min(edge, end());
        }

        @Override
        public double high() {
            return Math.max(edge, end());
        }

        @Override
        public double below(double x) {
            return end() < edge ? outer(x) : mass - outer(x);
        }

        @Override
        public double above(double x) {
            return end() < edge ? mass - outer(x) : outer(x);
        }

        private double end() {
            return power > 0 ? origin : edge * Double.POSITIVE_INFINITY;
        }

        private double outer(double x) {
            return mass * StrictMath.pow(Math.abs((x - origin) / (edge - origin)), power);
        }
    }
}
