package org.alea.kernels;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector twin of {@link Sums}. It works on two vectors of lanes at once, to hide the latency of each. */
final class VectorSums {
    /** At most 512 bits, so that two vectors fit in the 16 lanes. */
    private static final VectorSpecies<Double> DOUBLES =
            DoubleVector.SPECIES_PREFERRED.length() > 8 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;

    private VectorSums() {}

    static void addRounds(double[] lanes, double shift, double[] x, int from, int to) {
        for (int a = 0; a < Sums.LANES; a += 2 * DOUBLES.length()) {
            int b = a + DOUBLES.length();
            DoubleVector sumA = DoubleVector.fromArray(DOUBLES, lanes, Sums.SUM + a);
            DoubleVector squaresA = DoubleVector.fromArray(DOUBLES, lanes, Sums.SQUARES + a);
            DoubleVector minA = DoubleVector.fromArray(DOUBLES, lanes, Sums.MIN + a);
            DoubleVector maxA = DoubleVector.fromArray(DOUBLES, lanes, Sums.MAX + a);
            DoubleVector sumB = DoubleVector.fromArray(DOUBLES, lanes, Sums.SUM + b);
            DoubleVector squaresB = DoubleVector.fromArray(DOUBLES, lanes, Sums.SQUARES + b);
            DoubleVector minB = DoubleVector.fromArray(DOUBLES, lanes, Sums.MIN + b);
            DoubleVector maxB = DoubleVector.fromArray(DOUBLES, lanes, Sums.MAX + b);
            for (int i = from; i < to; i += Sums.LANES) {
                DoubleVector xA = DoubleVector.fromArray(DOUBLES, x, i + a);
                DoubleVector deviationA = xA.sub(shift);
                sumA = sumA.add(deviationA);
                squaresA = squaresA.add(deviationA.mul(deviationA));
                minA = minA.blend(xA, xA.lt(minA));
                maxA = maxA.blend(xA, maxA.lt(xA));
                DoubleVector xB = DoubleVector.fromArray(DOUBLES, x, i + b);
                DoubleVector deviationB = xB.sub(shift);
                sumB = sumB.add(deviationB);
                squaresB = squaresB.add(deviationB.mul(deviationB));
                minB = minB.blend(xB, xB.lt(minB));
                maxB = maxB.blend(xB, maxB.lt(xB));
            }
            sumA.intoArray(lanes, Sums.SUM + a);
            squaresA.intoArray(lanes, Sums.SQUARES + a);
            minA.intoArray(lanes, Sums.MIN + a);
            maxA.intoArray(lanes, Sums.MAX + a);
            sumB.intoArray(lanes, Sums.SUM + b);
            squaresB.intoArray(lanes, Sums.SQUARES + b);
            minB.intoArray(lanes, Sums.MIN + b);
            maxB.intoArray(lanes, Sums.MAX + b);
        }
    }
}
